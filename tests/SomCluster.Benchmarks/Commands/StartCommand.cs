using System.CommandLine;
using System.Text.Json;
using SomCluster.Testing;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>How much search the README's command gets out of its short default time.</summary>
internal static class StartCommand
{
    private const int Seeds = 5;
    private const string LongLimit = "6";

    private static readonly Option<FileInfo> Beside =
        new Option<FileInfo>("--beside") { Description = "Another somcluster to compare with, such as an earlier build." }
            .AcceptExistingOnly();

    public static Command Create()
    {
        var command = new Command("start", "The iterations of the README's command, and the time that it loses.")
        {
            Executable, Beside,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        (string Label, string Program)[] builds = parsed.GetValue(Beside) is { } other ? [("beside", other.FullName)] : [];
        builds = [.. builds, ("this build", parsed.GetValue(Executable)?.FullName ?? Repository.BuiltCommand)];

        // The builds take turns, so that a drift in the machine's speed falls on both.
        var runs = (from seed in Enumerable.Range(1, Seeds)
                    from build in builds
                    select (build.Label, Run: Solve(build.Program, "--seed", $"{seed}")))
            .ToLookup(each => each.Label, each => each.Run);
        var table = new Table(
            $"The README's command on {Environment.ProcessorCount} threads, the mean of {Seeds} seeds.",
            "build",
            new("iterations", "N0"),
            new("times the first"),
            new("job, s"),
            new("whole command, s"),
            new("warm iterations a second", "N0"),
            new("job's time lost, s"));
        foreach (var (label, program) in builds)
        {
            var (iterations, job) = (runs[label].Average(run => run.Iterations), runs[label].Average(run => run.Job));
            var longer = Solve(program, "--time-limit", LongLimit);
            var warmRate = (longer.Iterations - iterations) / (longer.Job - job);
            table.Row(
                label,
                iterations,
                iterations / runs[builds[0].Label].Average(run => run.Iterations),
                job,
                runs[label].Average(run => run.Whole),
                warmRate,
                job - iterations / warmRate);
        }
    }

    private static Timing Solve(string program, params string[] more)
    {
        using var scratch = new ScratchFolder();
        string[] arguments =
        [
            "solve", Repository.Sample("deliveries.csv"), "--capacity", "60", "--speed", "20",
            "--out", scratch.File("plan.csv"), "--out", scratch.File("plan.html"), "--json", .. more,
        ];
        var run = TimedProcess.Run(program, arguments).Expect(0);
        using var result = JsonDocument.Parse(run.Output);
        var root = result.RootElement;
        return new Timing(root.GetProperty("iterations").GetInt64(), root.GetProperty("seconds").GetDouble(), run.Seconds);
    }

    private sealed record Timing(long Iterations, double Job, double Whole);
}
