namespace SomCluster.Routing.Checking;

/// <summary>The choices that give a route its least duration or, if none is on time, its fewest faults.</summary>
/// <param name="Departure">The earliest departure that does so.</param>
/// <param name="Busy">The time spent driving, at calls and on breaks.</param>
/// <param name="Waiting">The rest of the duration.</param>
/// <param name="BreakLegs">The leg on which each break falls.</param>
/// <param name="Faultless">Whether every window is kept, and every break's limit on the load.</param>
internal readonly record struct Schedule(double Departure, double Busy, double Waiting, int[] BreakLegs, bool Faultless)
{
    public double Duration => Busy + Waiting;

    public static Schedule Of(Itinerary route)
    {
        if (route.Past is { HasLeft: true } past)
        {
            return After(past, new ScheduleSearch(route, past.Resumes(route.Calls.Length)).Run());
        }

        var earliest = TimeRule.EarliestDeparture(route);
        if (route.Type.Breaks.Count > 0 || route.Problem.Has(Features.SeveralWindows))
        {
            return new ScheduleSearch(route, earliest).Run();
        }

        var (departures, busy) = (Departures.From(earliest), default(CompensatedSum));
        if (!route.Problem.Has(Features.TimeWindows))
        {
            var (setup, service) = route.TimeAtStops();
            var loading = route.Reloads * route.Type.ReloadTime;
            return Of(departures, earliest, route.DrivingTime + setup + service + loading, []);
        }

        for (var position = 0; position <= route.Calls.Length; position++)
        {
            busy += route.LegTime(position);
            departures = departures.Through(TimeRule.Span(route, position), busy.Value);
            busy += route.Setup(position) + route.Service(position);
        }

        return Of(departures, earliest, busy.Value, []);
    }

    public static Schedule Of(Departures departures, double earliest, double busy, int[] breakLegs)
    {
        var departure = departures.Best(earliest);
        return new Schedule(departure, busy, departures.Unhindered - departure, breakLegs, departures.Faults == 0);
    }

    /// <summary>The whole route's, from that of the part that is still to come.</summary>
    private static Schedule After(RoutePast past, Schedule rest)
    {
        var waited = past.Entries.Sum(entry => entry.Start - entry.Arrival) + (rest.Departure - past.Free);
        int[] taken = [.. past.Entries.Where(entry => entry.Break >= 0).Select(entry => entry.Leg)];
        return new Schedule(
            past.Departure,
            rest.Departure - past.Departure - waited + rest.Busy,
            waited + rest.Waiting,
            [.. taken, .. rest.BreakLegs[taken.Length..]],
            rest.Faultless);
    }
}
