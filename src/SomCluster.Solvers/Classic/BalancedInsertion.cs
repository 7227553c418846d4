namespace SomCluster.Solvers.Classic;

/// <summary>
/// Nearest and farthest insertion for several vehicles (after Frederickson, Hecht and Kim). The stop nearest to, or
/// farthest from, the places already served goes where the longest route grows least, and then the total.
/// </summary>
internal static class BalancedInsertion
{
    public static Plan Build(Problem problem, bool farthest)
    {
        var routes = new List<List<int>>();
        var lengths = new List<double>();
        var waiting = problem.Stops.ToList();
        var gaps = waiting.ConvertAll(stop => problem.Distance(problem.Fleet[0].Start, stop));
        while (waiting.Count > 0)
        {
            if (routes.Count < problem.MaxVehicles && routes is not [.., []])
            {
                routes.Add([]);
                lengths.Add(0);
            }

            var chosen = gaps.IndexOf(farthest ? gaps.Max() : gaps.Min());
            var stop = waiting[chosen];
            waiting.RemoveAt(chosen);
            gaps.RemoveAt(chosen);
            Insert(problem, routes, lengths, stop);
            for (var index = 0; index < waiting.Count; index++)
            {
                gaps[index] = Math.Min(gaps[index], problem.Distance(stop, waiting[index]));
            }
        }

        return Plan.Of(routes.Select(route => route.ToArray()));
    }

    private static void Insert(Problem problem, List<List<int>> routes, List<double> lengths, int stop)
    {
        var longest = lengths.Max();
        var (route, insertion) = routes
            .Select((stops, index) => (Route: index, Insertion: Insertion.Cheapest(problem, stops, stop)))
            .MinBy(way => (Math.Max(longest, lengths[way.Route] + way.Insertion.Detour), way.Insertion.Detour));
        routes[route].Insert(insertion.Order, stop);
        lengths[route] += insertion.Detour;
    }
}
