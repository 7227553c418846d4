namespace SomCluster.Cluster.Service;

/// <summary>A node as the coordinator sees it.</summary>
/// <param name="Address">Its HOST:PORT.</param>
/// <param name="State">"joining", "up", "leaving", "down" or "unreachable".</param>
/// <param name="MayCoordinate">Whether it has the store, and so may host the coordinator.</param>
/// <param name="Coordinating">Whether it hosts the coordinator now.</param>
/// <param name="Threads">The workers that it offers; 0 while it has no link to the coordinator.</param>
/// <param name="Busy">How many of those have an item.</param>
/// <param name="Items">The items that it has done since it was linked.</param>
internal sealed record NodeStatus(
    string Address, string State, bool MayCoordinate, bool Coordinating, int Threads, int Busy, long Items);
