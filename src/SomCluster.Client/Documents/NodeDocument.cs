using SomCluster.Cluster.Service;

namespace SomCluster.Client.Documents;

/// <summary>A node as the API shows it.</summary>
internal sealed record NodeDocument(
    string Address, string State, bool MayCoordinate, bool Coordinating, int Threads, int Busy, long Items)
{
    public static NodeDocument Of(NodeStatus node) =>
        new(node.Address, node.State, node.MayCoordinate, node.Coordinating, node.Threads, node.Busy, node.Items);
}
