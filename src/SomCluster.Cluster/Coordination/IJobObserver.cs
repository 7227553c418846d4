using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Coordination;

/// <summary>
/// Hears from a job's actor, on that actor's thread. If a call throws, the job fails with that cause.
/// </summary>
internal interface IJobObserver
{
    /// <summary>Called a few times a second, from when the job first has a worker.</summary>
    void Progressed(SolveProgress progress, WorkTally tally);

    /// <summary>The last call for a job that has run to its end, or was stopped.</summary>
    void Finished(SolveResult result, SolveProgress progress, WorkTally tally);

    /// <summary>The last call for a job that cannot go on.</summary>
    void Failed(Exception cause);
}
