using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Replications;

/// <summary>Runs a method's replications on one thread. It may keep buffers, but no result, between them.</summary>
internal interface IReplicator
{
    /// <summary>One seeded run on the whole problem. It returns a plan even when the deadline has passed.</summary>
    /// <param name="number">The replication, counted from 1.</param>
    /// <param name="rng">Its own generator.</param>
    /// <param name="deadline">When to stop early.</param>
    Replication Run(long number, Rng rng, Deadline deadline);
}
