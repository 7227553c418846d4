namespace SomCluster.Solvers.Jobs;

/// <summary>A strategy's memory, in a shape that the store can hold without knowing the strategy.</summary>
/// <param name="Values">Its counters and measurements.</param>
/// <param name="Plans">The plans that it works on.</param>
/// <param name="Queued">Items that it has made but not yet handed out.</param>
internal sealed record StrategyState(double[] Values, Plan[] Plans, WorkItem[] Queued);
