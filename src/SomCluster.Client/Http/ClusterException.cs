namespace SomCluster.Client;

/// <summary>The cluster stays out of reach, or refuses. The message names the cause.</summary>
public sealed class ClusterException : Exception
{
    internal ClusterException(string message)
        : base(message)
    {
    }

    /// <summary>The cluster is well, but the job is not in a state for what was asked.</summary>
    internal bool IsConflict { get; init; }
}
