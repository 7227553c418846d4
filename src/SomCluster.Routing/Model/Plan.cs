namespace SomCluster.Routing.Model;

/// <summary>
/// Routes for a problem, not yet checked. An empty route keeps its vehicle's number and costs nothing.
/// </summary>
internal sealed record Plan(Route[] Routes)
{
    public static Plan Empty { get; } = new([]);

    /// <summary>A plan whose vehicles are all of the first type.</summary>
    public static Plan Of(IEnumerable<int[]> routes) =>
        new([.. routes.Where(stops => stops.Length > 0).Select(stops => new Route(0, stops))]);

    /// <summary>The stops that are on no route, in rising order.</summary>
    public int[] Missing(Problem problem)
    {
        var served = new bool[problem.PlaceCount];
        foreach (var route in Routes)
        {
            foreach (var stop in route.Stops)
            {
                served[stop] = true;
            }
        }

        return [.. problem.Stops.Where(stop => !served[stop])];
    }
}
