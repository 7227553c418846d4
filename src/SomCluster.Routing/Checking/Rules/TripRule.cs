namespace SomCluster.Routing.Checking;

/// <summary>Where reloads may cut a route into trips, and the order of deliveries and collections on each.</summary>
internal static class TripRule
{
    public static void Check(Itinerary route, Findings findings)
    {
        if (route.Reloads > 0)
        {
            CheckReloads(route, findings);
        }

        if (route.Problem.Has(Features.Backhauls))
        {
            foreach (var (first, end) in route.Trips)
            {
                CheckBackhauls(route, route.Calls.AsSpan(first..end), findings);
            }
        }
    }

    private static void CheckReloads(Itinerary route, Findings findings)
    {
        var (reloads, most) = (route.Reloads, route.Type.MaxReloads);
        if (reloads > most)
        {
            var often = reloads == 1 ? "once" : $"{reloads} times";
            var limit = most == 0 ? "may not reload at all" : $"the limit is {most}";
            findings.Blame("reload", reloads - most, 1, -1, $"reloads {often}, and {limit}");
        }

        foreach (var (first, end) in route.Trips.SkipLast(1))
        {
            var depot = route.Calls[end];
            if (most > 0 && !route.Type.ReloadPlaces.Contains(depot))
            {
                findings.Blame("reload", depot, $"reloads at depot {route.Id(depot)}, where it may not");
            }

            if (first == end || end == route.Calls.Length - 1)
            {
                findings.Blame("reload", depot,
                    $"reloads at depot {route.Id(depot)} with no stop just {(first == end ? "before" : "after")} that");
            }
        }
    }

    private static void CheckBackhauls(Itinerary route, ReadOnlySpan<int> trip, Findings findings)
    {
        var (problem, collection, delivers) = (route.Problem, -1, false);
        foreach (var stop in trip)
        {
            if (problem.HasDemand(stop))
            {
                delivers = true;
                if (collection >= 0)
                {
                    findings.Blame("backhaul", stop,
                        $"delivers to stop {route.Id(stop)} after it has collected at stop {route.Id(collection)}, "
                        + "and deliveries must come first");
                }
            }

            collection = collection < 0 && problem.HasCollection(stop) ? stop : collection;
        }

        if (collection >= 0 && !delivers && problem.Data.Backhauls == Backhauls.LastAndNeverAlone)
        {
            findings.Blame("backhaul", collection,
                $"collects at stop {route.Id(collection)} on a trip with no delivery");
        }
    }
}
