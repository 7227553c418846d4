using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Running;

/// <summary>All that a job needs to go on from where it was, on any coordinator.</summary>
/// <param name="Seconds">The time that it had used.</param>
/// <param name="NextNumber">The number of its next item.</param>
/// <param name="Out">The items whose outcomes it had not yet counted. They are handed out again.</param>
/// <param name="Strategy">The strategy's memory. Without one it starts afresh, with what is left of the budget.</param>
/// <param name="Ledger">What it had found.</param>
internal sealed record JobSnapshot(
    double Seconds, long NextNumber, WorkItem[] Out, StrategyState? Strategy, LedgerState Ledger)
{
    /// <summary>How many pages of runs and telemetry were stored up to here.</summary>
    public int RowPages { get; init; }
}
