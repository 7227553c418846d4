namespace SomCluster.Cluster.Service;

/// <summary>The items that one node did for a job, and the time that its workers spent on them.</summary>
internal sealed record NodeShare(string Node, long Items, double Seconds);
