namespace SomCluster.Solvers.Chaotic;

/// <summary>A place on a route, with what it takes to test a change next to it in constant time.</summary>
/// <param name="Place">The stop, or 0 for the depot.</param>
/// <param name="Leave">The earliest time at which the vehicle can leave.</param>
/// <param name="Latest">The latest arrival that keeps this window and all later ones.</param>
/// <param name="Leg">The distance to the next call.</param>
internal readonly record struct RouteCall(int Place, double Leave, double Latest, double Leg);
