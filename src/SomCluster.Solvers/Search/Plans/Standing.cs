namespace SomCluster.Solvers.Search;

/// <summary>What a working plan is judged by.</summary>
/// <param name="Cost">The costs of the routes, and the penalties.</param>
/// <param name="Dropped">How many required stops are left out.</param>
/// <param name="LostPriority">The sum of the priorities of all stops that are left out.</param>
/// <param name="Used">How many vehicles have a route.</param>
internal readonly record struct Standing(double Cost, int Dropped, long LostPriority, int Used);
