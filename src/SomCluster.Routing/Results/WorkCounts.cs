namespace SomCluster.Routing.Results;

/// <summary>How much work was done.</summary>
/// <param name="Replications">Replications run.</param>
/// <param name="Feasible">Those that had a feasible plan at any epoch.</param>
/// <param name="FeasibleAtEnd">Those whose last epoch's plan was feasible.</param>
/// <param name="Iterations">Search iterations or segment trainings.</param>
internal readonly record struct WorkCounts(long Replications, long Feasible, long FeasibleAtEnd, long Iterations)
{
    public static WorkCounts operator +(WorkCounts a, WorkCounts b) => new(
        a.Replications + b.Replications,
        a.Feasible + b.Feasible,
        a.FeasibleAtEnd + b.FeasibleAtEnd,
        a.Iterations + b.Iterations);
}
