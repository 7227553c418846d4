using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Coordination;

/// <summary>Asks the coordinator to run a job.</summary>
internal sealed record JobOrder(string Id, PackedProblem Problem, SolveOptions Options, IJobObserver Observer)
{
    /// <summary>The checkpoint to go on from, if there is one.</summary>
    public JobSnapshot? Checkpoint { get; init; }

    /// <summary>What workers did for the job before that checkpoint.</summary>
    public WorkTally WorkTally { get; init; } = WorkTally.None;

    public IRowSink? Rows { get; init; }
}
