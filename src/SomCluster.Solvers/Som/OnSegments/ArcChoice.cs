using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Chooses what is retrained next: two to four neighbouring routes, or an arc of each.</summary>
internal sealed class ArcChoice(Problem problem)
{
    private const int FewestRoutes = 2;
    private const int MostRoutes = 4;
    private const int ShortestArc = 3;
    private const int LongestArc = 14;

    /// <summary>Routes with this many stops in all are taken whole; with twice as many, one time in four.</summary>
    private const double WholeStops = 25;

    private const double ChanceOfDepotLegs = 0.5;

    /// <summary>A light route is the likeliest to be saved, so it is tried more often.</summary>
    private const double ChanceOfLightRoute = 0.25;
    private const int DrawsForLightRoute = 6;

    private readonly NearRoutes near = new(problem);

    /// <summary>Fills in the arcs, nearest first, and gives the random stop around which they lie.</summary>
    /// <param name="routes">At least one route, and none that is empty.</param>
    /// <param name="cuts">Whether an arc may be less than a whole route.</param>
    /// <param name="rng">The generator.</param>
    /// <param name="arcs">Each arc's route, its first position, and the position after its last.</param>
    public int Choose(List<Route> routes, bool cuts, Rng rng, List<(int Route, int First, int End)> arcs)
    {
        var stop = RandomStop(routes, rng);
        var wanted = Math.Min(routes.Count, FewestRoutes + rng.Next(MostRoutes - FewestRoutes + 1));
        Span<(int Route, int Position)> nearest = stackalloc (int, int)[wanted];
        near.Find(routes, stop, rng.NextDouble() < ChanceOfDepotLegs, rng, nearest);
        var total = 0.0;
        foreach (var (route, _) in nearest)
        {
            total += routes[route].Stops.Length;
        }

        var whole = !cuts || rng.NextDouble() * total * total < WholeStops * WholeStops;
        arcs.Clear();
        foreach (var (route, position) in nearest)
        {
            var length = routes[route].Stops.Length;
            var count = whole ? length : Math.Min(length, ShortestArc + rng.Next(LongestArc - ShortestArc + 1));
            var first = Math.Clamp(position - (rng.Next(count) + rng.Next(count + 1)) / 2, 0, length - count);
            arcs.Add((route, first, first + count));
        }

        return stop;
    }

    private int RandomStop(List<Route> routes, Rng rng)
    {
        var stops = routes[rng.Next(routes.Count)].Stops;
        var light = rng.NextDouble() < ChanceOfLightRoute;
        for (var draw = 1; draw < (light ? DrawsForLightRoute : 2); draw++)
        {
            // Otherwise the longer of two routes is taken, so that its many stops get their turn.
            var other = routes[rng.Next(routes.Count)].Stops;
            var better = light
                ? RouteScore.Load(problem, other, 0) < RouteScore.Load(problem, stops, 0)
                : other.Length > stops.Length;
            stops = better ? other : stops;
        }

        return stops[rng.Next(stops.Length)];
    }
}
