namespace SomCluster.Formats.Plans;

/// <summary>
/// CVRPLIB's plans: a line "Route #1: 5 3 8" for each route, then the cost. Route i is vehicle i, and a depot's number
/// inside a route is a reload.
/// </summary>
internal static class SolFormat
{
    /// <summary>The largest mixed fleet in which every vehicle gets a line, used or not.</summary>
    private const int LargestListedFleet = 10_000;

    public static void Write(Stream stream, SolveResult result)
    {
        var problem = result.Plan.Problem;
        var routes = result.Plan.Plan.Routes;
        var listed = problem.Fleet.Length > 1 ? OneForEachVehicle(problem, routes) : routes;
        var numbers = new PlaceNumbers(problem.Data.Ids);
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        foreach (var (index, route) in (listed ?? routes).Index())
        {
            writer.WriteLine($"Route #{index + 1}:{string.Concat(route.Stops.Select(stop => $" {numbers.Of(stop)}"))}");
        }

        if (listed is null && routes.Length > 0)
        {
            writer.WriteLine($"Types: {string.Join(' ', routes.Select(route => route.Type + 1))}");
        }

        writer.WriteLine(FormattableString.Invariant($"Cost {result.Plan.Cost:0.##########}"));
    }

    /// <summary>
    /// The routes in the order of the whole fleet, or null when numbers cannot say which type is meant.
    /// </summary>
    private static Route[]? OneForEachVehicle(Problem problem, Route[] routes)
    {
        var byType = routes.ToLookup(route => route.Type);
        var listed = new List<Route>();
        foreach (var (index, type) in problem.Fleet.Index())
        {
            if (byType[index].Count() > type.Count || type.Count > LargestListedFleet - listed.Count)
            {
                return null;
            }

            listed.AddRange(byType[index].Concat(Enumerable.Repeat(new Route(index, []), type.Count)).Take(type.Count));
        }

        return [.. listed];
    }
}
