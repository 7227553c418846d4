using Serilog;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Coordination;

/// <summary>A job's lines in the log, which read the same in a local solve, on a node and in a client.</summary>
internal static class JobLog
{
    public static void NewBest(ILogger log, SolveProgress progress) =>
        log.Information(
            "New best {Cost:#,0.##} at {Seconds:0.0} s, vehicles {Vehicles:N0}, from {Source:l}",
            progress.BestCost, progress.Elapsed.TotalSeconds, progress.Vehicles, progress.BestSource);

    /// <summary>One line with the parts that this job has, each of them a property as well.</summary>
    public static void State(ILogger log, SolveProgress progress)
    {
        var counts = progress.Counts;
        var template = "";
        List<object> values = [];

        // The share stays at 0 during a long first replication, and for good when the only budget is a stall.
        var measured = progress.Fraction >= 0.01;
        Add(measured, "{Percent:0}% done", progress.Fraction * 100);
        Add(!measured, "Running for {Seconds:0} s", progress.Elapsed.TotalSeconds);
        Add(progress.TimeLeft is not null, ", {SecondsLeft:0} s left", progress.TimeLeft?.TotalSeconds ?? 0);
        Add(progress.BestCost is not null, ": best {Cost:#,0.##}", progress.BestCost ?? 0);
        Add(progress.BestCost is null, ": no feasible plan yet");
        Add(counts.Replications > 0, ", replications {Replications:N0}", counts.Replications);
        Add(counts.Replications > 0, " ({Feasible:N0} feasible)", counts.Feasible);
        Add(counts.Iterations > 0, ", iterations {Iterations:N0}", counts.Iterations);
        var state = string.Join(" ", progress.Controller.Select(pair => $"{Symbol(pair.Key)}={pair.Value:G3}"));
        Add(state.Length > 0, "; {Controller:l}", state);
        log.ForContext("Percent", progress.Fraction * 100).ForContext("Summary", Summary(progress))
            .Information(template, [.. values]);

        void Add(bool present, string part, params object[] value)
        {
            if (present)
            {
                template += part;
                values.AddRange(value);
            }
        }
    }

    public static void Finished(ILogger log, SolveProgress progress, WorkTally tally) =>
        log.ForContext("Cost", progress.BestCost).Information(
            "Finished in {Seconds:0.0#} s: {Summary:l}. Work by node: {Shares:l}",
            progress.Elapsed.TotalSeconds, Summary(progress), tally.Shares.Length > 0 ? tally.Describe() : "none");

    /// <summary>Such as "best 524.61, replications 100 (81 feasible)".</summary>
    private static string Summary(SolveProgress progress)
    {
        var (replications, feasible, _, iterations) = progress.Counts;
        return (progress.BestCost is { } cost ? $"best {cost:#,0.##}" : "no feasible plan")
            + (replications > 0 ? $", replications {replications:N0} ({feasible:N0} feasible)" : "")
            + (iterations > 0 ? $", iterations {iterations:N0}" : "");
    }

    private static string Symbol(string column) => column switch
    {
        "alpha" => "α",
        "delta" => "δ",
        "nu" => "ν",
        "theta" => "θ",
        _ => column,
    };
}
