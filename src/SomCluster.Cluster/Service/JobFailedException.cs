namespace SomCluster.Cluster;

/// <summary>A job could not go on, because a piece of its work kept crashing. The message names the cause.</summary>
public sealed class JobFailedException : Exception
{
    internal JobFailedException(string message)
        : base(message)
    {
    }
}
