using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary>The replication of a method that draws no random numbers.</summary>
internal sealed class FixedReplicator(Func<Deadline, Plan> build) : IReplicator
{
    public Replication Run(long number, Rng rng, Deadline deadline) => new(build(deadline));
}
