namespace SomCluster.Cluster.Service;

/// <summary>Where a job is in its life. The numbers are stored.</summary>
internal enum JobPhase
{
    /// <summary>It waits for its turn, or for a first worker.</summary>
    Queued = 0,
    Running = 1,
    Finished = 2,
    Cancelled = 3,
    Failed = 4,
}
