using Akka.Actor;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Coordination;

/// <summary>What the coordinator knows of a node's workers.</summary>
internal sealed class WorkerNode(string name, int threads, IActorRef actor)
{
    public string Name => name;

    public int Threads => threads;

    public IActorRef Actor => actor;

    public long ItemsDone { get; set; }

    /// <summary>The jobs that it has been told of.</summary>
    public HashSet<string> OpenJobs { get; } = [];

    public Dictionary<(string Job, long Number), WorkItem> Running { get; } = [];
}
