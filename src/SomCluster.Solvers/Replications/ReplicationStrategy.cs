using SomCluster.Routing.Checking;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Replications;

/// <summary>
/// Hands out replications in batches. A replication's seed comes from its own number, so the size of a batch can follow
/// the clock without changing the result.
/// </summary>
internal sealed class ReplicationStrategy(Problem problem, SolveOptions options, Ledger ledger) : IStrategy
{
    private const double BatchSeconds = 0.05;
    private const int LargestBatch = 1000;

    /// <summary>Outcomes wait for earlier ones, so this bounds the memory that one slow worker can tie up.</summary>
    private const int BatchesOutPerWorker = 32;

    private long handedOut;
    private int batchesOut;
    private double secondsEach;
    private bool repairing;

    public WorkItem? Next(Moment now)
    {
        var left = (options.Replications ?? long.MaxValue) - handedOut;
        var workers = Math.Max(1, now.Workers);
        if (left == 0 || (now.Ending && handedOut > 0))
        {
            return batchesOut == 0 ? RepairItem() : null;
        }

        if (batchesOut >= BatchesOutPerWorker * workers)
        {
            return null;
        }

        // Batches shrink towards the end, so that the workers finish together.
        var size = secondsEach > 0 ? Math.Min(LargestBatch, Math.Ceiling(BatchSeconds / secondsEach)) : 1;
        var count = Math.Clamp(left / (2 * workers), 1, (long)size);
        var item = new WorkItem(new Batch(handedOut, count)) { Essential = handedOut == 0 };
        handedOut += count;
        batchesOut++;
        return item;
    }

    public void Accept(WorkItem item, Outcome outcome, Moment now)
    {
        if (outcome.Answer is RepairAnswer(var repaired))
        {
            if (PlanChecker.Check(problem, repaired).Feasible)
            {
                ledger.Offer(repaired, "a repair", now);
                ledger.Note("No replication was feasible, so the plan is the best one's, repaired.");
            }

            return;
        }

        batchesOut--;
        if (outcome.Answer is not BatchAnswer(var plan))
        {
            return;
        }

        secondsEach = Math.Max(1e-9, outcome.Seconds / Math.Max(1, outcome.Counts.Replications));
        if (ledger.Offer(plan, $"replication {outcome.BestReplication}", now) == ledger.Best)
        {
            ledger.Show(outcome);
        }
    }

    public StrategyState Save() => new ReplicationState(handedOut, batchesOut, secondsEach, repairing);

    public void Restore(StrategyState state) =>
        (handedOut, batchesOut, secondsEach, repairing) = (ReplicationState)state;

    private WorkItem? RepairItem()
    {
        if (repairing || ledger.Best is not { Feasible: false } broken)
        {
            return null;
        }

        if (AsPrinted.In(options))
        {
            ledger.Note("No replication was feasible, and as printed nothing repairs a plan.");
            return null;
        }

        repairing = true;
        return new WorkItem(new RepairWork(broken.Plan)) { Essential = true };
    }
}
