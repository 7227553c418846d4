namespace SomCluster.Solvers.Jobs;

/// <summary>
/// Decides what a job does next. Outcomes arrive once each and in the order of their items, so a strategy needs no
/// care for timing or repeats. The job is over when <see cref="Next"/> gives nothing and no item is out.
/// </summary>
internal interface IStrategy
{
    /// <summary>The next item, or null when there is none until more outcomes are in.</summary>
    WorkItem? Next(Moment now);

    /// <summary>Takes an outcome. It has no answer when the job gave up waiting for the item.</summary>
    void Accept(WorkItem item, Outcome outcome, Moment now);

    /// <summary>Everything that it remembers. The items that are out are saved beside it.</summary>
    StrategyState Save();

    void Restore(StrategyState state);
}
