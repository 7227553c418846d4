using System.Text.Json;
using SomCluster.Formats;
using SomCluster.Routing.Results;

namespace SomCluster.Benchmarks;

/// <summary>SomCluster as a user runs it: a fresh <c>somcluster solve</c> for every run.</summary>
internal sealed record CommandSolver(string Name, string Program, SolveOptions Options) : ISolver
{
    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    /// <summary>The address of the cluster that does the work, if it is not done locally.</summary>
    public string? Cluster { get; init; }

    public bool WatchMemory { get; init; }

    public Attempt Solve(Instance instance, long seed)
    {
        using var scratch = new ScratchFolder();
        var planPath = scratch.File("plan.sol");
        string[] arguments =
            ["solve", instance.Path, "--json", "--quiet", "--out", planPath, .. Flags(instance.Reading, seed)];
        var run = TimedProcess.Run(Program, arguments, Variables, WatchMemory).Expect(0, 1);
        var problem = instance.Read();
        using var result = JsonDocument.Parse(run.Output);
        return Attempt.Check(problem, PlanFile.Read(planPath, problem).Plan, run.Seconds) with
        {
            JobSeconds = result.RootElement.GetProperty("seconds").GetDouble(),
            PeakMebibytes = run.PeakMebibytes,
            Counts = new WorkCounts
            {
                Replications = result.RootElement.GetProperty("replications").GetProperty("run").GetInt64(),
                Iterations = result.RootElement.GetProperty("iterations").GetInt64(),
            },
        };
    }

    private IEnumerable<string> Flags(ReadOptions reading, long seed)
    {
        (string Flag, object? Value)[] flags =
        [
            ("--vehicles", reading.Vehicles),
            ("--capacity", reading.Capacity is double.PositiveInfinity ? "none" : reading.Capacity),
            ("--objective", reading.Objective?.ToString().ToLowerInvariant()),
            ("--rounding", reading.Rounding?.ToString().ToLowerInvariant()),
            ("--method", Options.Method),
            ("--seed", seed),
            ("--threads", Options.Threads),
            ("--time-limit", Options.TimeLimit?.TotalSeconds),
            ("--replications", Options.Replications),
            ("--iterations", Options.Iterations),
            ("--cluster", Cluster),
            .. Options.Settings.Select(setting => ("--set", $"{setting.Key}={setting.Value}")),
        ];
        return flags.Where(flag => flag.Value is not null).SelectMany(flag => new[] { flag.Flag, $"{flag.Value}" });
    }
}
