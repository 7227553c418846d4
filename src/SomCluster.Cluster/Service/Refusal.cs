namespace SomCluster.Cluster.Service;

/// <summary>Why the cluster did not do what was asked. The numbers go over the wire.</summary>
internal enum Refusal
{
    /// <summary>There is no coordinator just now, or it cannot reach its store.</summary>
    Unavailable = 0,

    /// <summary>There is no such job.</summary>
    NotFound = 1,

    /// <summary>The job is not in a state for this.</summary>
    Conflict = 2,

    /// <summary>The queue holds as many jobs as it may.</summary>
    QueueFull = 3,

    /// <summary>The idempotency key was used for a different request.</summary>
    KeyReused = 4,
}
