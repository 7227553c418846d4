namespace SomCluster.Routing.Checking;

/// <summary>When a route leaves, and when it reaches each stop.</summary>
internal static class Schedule
{
    /// <summary>The earliest departure that gives the shortest duration without making any stop late.</summary>
    public static double Departure(Problem problem, Route route)
    {
        var type = problem.Fleet[route.Type];
        var earliest = problem.EarliestDeparture(type);
        if (!problem.Has(Features.TimeWindows))
        {
            return earliest;
        }

        var waited = 0.0;
        var slack = double.PositiveInfinity;
        foreach (var visit in Visits(problem, route, earliest).TakeWhile(visit => double.IsFinite(visit.Arrival)))
        {
            waited += visit.Wait;
            slack = Math.Min(slack, waited + problem.Closes(visit.Place) - visit.Arrival - visit.Wait);
        }

        return earliest + Math.Max(0, Math.Min(waited, slack));
    }

    public static Visit[] Visits(Problem problem, Route route, double departure)
    {
        var visits = new Visit[route.Stops.Length];
        var at = problem.Fleet[route.Type].Start;
        for (var order = 0; order < visits.Length; order++)
        {
            var stop = route.Stops[order];
            var arrival = departure + problem.TravelTime(at, stop);
            var wait = Math.Max(0, problem.Opens(stop) - arrival);
            departure = arrival + wait + problem.Service(stop);
            visits[order] = new Visit
            {
                Place = stop,
                Id = problem.Data.Ids[stop],
                Arrival = arrival,
                Wait = wait,
                Departure = departure,
            };
            at = stop;
        }

        return visits;
    }
}
