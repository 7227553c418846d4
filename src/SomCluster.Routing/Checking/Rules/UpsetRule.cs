namespace SomCluster.Routing.Checking;

/// <summary>What a route owes to the plan that the drivers already have: see <see cref="Upset"/>.</summary>
internal static class UpsetRule
{
    public static void Check(Itinerary route, Findings findings)
    {
        if (route.Reloads == 0 || route.Problem.Upset is not { } upset)
        {
            return;
        }

        foreach (var stop in route.Calls.Skip(route.TripEnd(0)).Where(stop => upset.Aboard[stop]))
        {
            findings.Blame("under-way", stop, $"reloads before stop {route.Id(stop)}, whose goods it has aboard");
        }
    }

    public static double Cost(Itinerary route)
    {
        if (route.Problem.Upset is not { } upset)
        {
            return 0;
        }

        int[] turns =
            [.. route.Calls.Where(stop => upset.Types[stop] == route.TypeIndex).Select(stop => upset.Turns[stop])];
        var strangers = route.Calls.Length - route.Reloads - turns.Length;
        var reordered = turns.Zip(turns.Skip(1)).Count(pair => pair.First > pair.Second);
        var overrun = route.Distance > upset.Allowances[route.TypeIndex]
            ? route.Distance - upset.Allowances[route.TypeIndex]
            : 0;
        return upset.Cost * (strangers + reordered) + Upset.Surcharge * overrun;
    }
}
