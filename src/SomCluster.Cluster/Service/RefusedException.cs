namespace SomCluster.Cluster.Service;

/// <summary>The cluster did not do what was asked. The message is fit for the caller.</summary>
internal sealed class RefusedException(Refusal reason, string message) : Exception(message)
{
    public Refusal Reason => reason;
}
