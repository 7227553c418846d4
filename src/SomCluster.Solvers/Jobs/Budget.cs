using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Jobs;

/// <summary>Reads the budgets in a job's options.</summary>
internal static class Budget
{
    public static bool IsSet(SolveOptions options) =>
        options is not { TimeLimit: null, Replications: null, Iterations: null, Stall: null };

    /// <summary>The used share of the budget that is nearest its end.</summary>
    public static double Used(SolveOptions options, double seconds, WorkCounts counts)
    {
        var time = options.TimeLimit is { } limit ? seconds / Math.Max(limit.TotalSeconds, 1e-9) : 0;
        var replications = (double)counts.Replications / options.Replications ?? 0;
        var iterations = (double)counts.Iterations / options.Iterations ?? 0;
        return Math.Min(1, Math.Max(time, Math.Max(replications, iterations)));
    }

    public static void Validate(SolveOptions options)
    {
        var error = options switch
        {
            { TimeLimit.Ticks: < 0 } => "The time limit must not be negative.",
            { Stall.Ticks: <= 0 } => "The stall time must be above 0.",
            { Replications: < 1 } => "The number of replications must be at least 1.",
            { Iterations: < 1 } => "The number of iterations must be at least 1.",
            { Threads: < 1 } => "The number of threads must be at least 1.",
            _ => null,
        };
        if (error is not null)
        {
            throw new InputException(error);
        }
    }
}
