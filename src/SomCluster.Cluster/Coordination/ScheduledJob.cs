using Akka.Actor;
using SomCluster.Cluster.Protocol;

namespace SomCluster.Cluster.Coordination;

/// <summary>What the coordinator knows of a running job.</summary>
internal sealed class ScheduledJob(string id, PackedProblem problem, IActorRef actor)
{
    public string Id => id;

    public PackedProblem Problem => problem;

    public IActorRef Actor => actor;

    /// <summary>It may have an item: it filled its last offer, or something has happened to it since.</summary>
    public bool WorkAvailable { get; set; } = true;

    /// <summary>The workers that are kept for it until it answers.</summary>
    public int Offered { get; set; }

    /// <summary>The workers that the next offer will name, while the coordinator divides the free ones.</summary>
    public int Allotted { get; set; }

    public int Running { get; set; }

    /// <summary>The workers' time that it has had. A new job starts level with the job that has had least.</summary>
    public double Served { get; set; }

    /// <summary>The job with the lowest rank gets the next free worker.</summary>
    public (int Workers, double Served) Rank => (Running + Allotted, Served);
}
