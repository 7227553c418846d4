using System.CommandLine;
using SomCluster.Routing.Results;
using static SomCluster.Benchmarks.SharedOptions;

namespace SomCluster.Benchmarks;

/// <summary>The work that this build does in a second on one thread, beside another build's, in one run.</summary>
internal static class SpeedCommand
{
    /// <summary>Fewer than any training needs to settle, so that every replication has exactly so many.</summary>
    private const int Epochs = 80;

    private static readonly SolveOptions Som = new()
    {
        Method = "fuzzy-som",
        Replications = int.MaxValue,
        Settings = Settings.Parse($"epochs={Epochs}", "close-enough=0"),
    };

    private static readonly Workload[] Workloads =
    [
        new("x12", "Iterations a second on X12", 3, new(), Set("x12", every: 1), counts => counts.Iterations),
        new(
            "solomon", "Iterations a second on every sixth of Solomon's files", 3, new(), Set("solomon", every: 6),
            counts => counts.Iterations),
        new(
            "som", "The SOM's epochs a second", 3, Som,
            folder => SomFiles.SelectMany(name => folder.BestKnown($"cvrp/{name}.vrp")),
            counts => counts.Replications * Epochs),
    ];

    private static readonly Option<string[]> On = Choice("--on", "The work.", Workloads.Select(work => work.Name));

    private static string[] SomFiles => ["CMT1", "CMT3", "CMT4", "CMT5"];

    public static Command Create()
    {
        var command = new Command("speed", "Iterations and epochs a second, as a ratio to those of another build.")
        {
            Instances, Beside, On, Seconds, Lanes, Seeds, Files, Executable,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed)
    {
        var protocol = ProtocolIn(parsed, defaultThreads: 1);
        var other = parsed.GetValue(Beside)?.FullName ?? throw new InputException("Name the other build with --beside.");
        string[] programs = [ExecutableIn(parsed), other];
        foreach (var work in Workloads.Where(work => parsed.GetRequiredValue(On).Contains(work.Name)))
        {
            Print(work with { Seconds = parsed.GetValue(Seconds) ?? work.Seconds }, protocol, programs);
        }
    }

    private static void Print(Workload work, Protocol protocol, string[] programs)
    {
        var options = work.Options with { Threads = 1, TimeLimit = TimeSpan.FromSeconds(work.Seconds) };
        ISolver[] builds = [.. programs.Select(program => new CommandSolver(program, program, options))];
        var table = new Table(
            $"{work.Caption}: {work.Seconds} s, {protocol}. The builds take turns to go first.",
            "file",
            new("this build", "N0"),
            new("the other", "N0"),
            new("ratio", "0.000"));
        foreach (var (row, instance) in protocol.Select(work.Files(protocol.Folder)).Index())
        {
            var first = row % 2;
            var runs = protocol.Run([instance], [builds[first], builds[1 - first]]).Single().Attempts;
            var (ours, theirs) = (Rate(runs[first]), Rate(runs[1 - first]));
            table.Row(instance.Label, ours, theirs, ours / theirs);
        }

        table.Mean();

        double Rate(Attempt[] runs) => runs.Average(run => work.Done(run.Counts) / run.JobSeconds);
    }

    private static Func<InstanceFolder, IEnumerable<Instance>> Set(string name, int every) =>
        folder => InstanceSet.Named(name).In(folder).Where((_, index) => index % every == 0);

    private sealed record Workload(
        string Name,
        string Caption,
        double Seconds,
        SolveOptions Options,
        Func<InstanceFolder, IEnumerable<Instance>> Files,
        Func<WorkCounts, long> Done);
}
