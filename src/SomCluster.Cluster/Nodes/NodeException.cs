namespace SomCluster.Cluster.Nodes;

/// <summary>
/// The node cannot run: the cluster refuses it, or its actors do not start. The message is fit for the operator.
/// </summary>
internal sealed class NodeException(string message, Exception? cause = null) : Exception(message, cause);
