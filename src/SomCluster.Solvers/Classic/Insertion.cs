namespace SomCluster.Solvers.Classic;

/// <summary>The cheapest place for a stop on a route of the first vehicle type.</summary>
/// <param name="Order">How many of the route's stops come before it.</param>
/// <param name="Detour">The distance that it adds.</param>
internal readonly record struct Insertion(int Order, double Detour)
{
    public static Insertion Cheapest(Problem problem, List<int> route, int stop)
    {
        var type = problem.Fleet[0];
        var best = new Insertion(0, double.PositiveInfinity);
        for (var order = 0; order <= route.Count; order++)
        {
            var from = order == 0 ? type.Start : route[order - 1];
            var to = order == route.Count ? type.EndPlace : route[order];
            var detour = problem.Distance(from, stop) + problem.Distance(stop, to) - problem.Distance(from, to);
            if (detour < best.Detour)
            {
                best = new Insertion(order, detour);
            }
        }

        return best;
    }
}
