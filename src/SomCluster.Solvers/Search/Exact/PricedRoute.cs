namespace SomCluster.Solvers.Search;

/// <summary>A route that keeps the rules, and its cost; under the objective 'longest', its distance.</summary>
internal sealed record PricedRoute(Vehicle Vehicle, int[] Stops, double Cost);
