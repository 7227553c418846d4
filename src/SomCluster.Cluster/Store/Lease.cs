namespace SomCluster.Cluster.Store;

/// <summary>What the store knows of the cluster that uses it. It lets coordinator nodes find each other.</summary>
/// <param name="Beat">Rises twice a second while a coordinator is alive, so that no two clocks need to agree.</param>
/// <param name="Coordinators">The cluster's coordinator nodes at the last beat, as HOST:PORT.</param>
internal sealed record Lease(long Beat, string[] Coordinators);
