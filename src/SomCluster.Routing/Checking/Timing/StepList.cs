namespace SomCluster.Routing.Checking;

/// <summary>Lays out a checked route for its readers.</summary>
internal static class StepList
{
    public static Visit[] Visits(Itinerary route, Schedule schedule) => Entries(route, schedule)
        .Where(entry => entry.Break < 0 && !route.IsReload(entry.Leg))
        .Select(entry => new Visit
        {
            Place = route.Calls[entry.Leg],
            Id = route.Id(route.Calls[entry.Leg]),
            Arrival = entry.Arrival,
            Wait = Wait(entry),
            Setup = route.Setup(entry.Leg),
            Service = route.Service(entry.Leg),
            Departure = entry.Departure,
            Slack = Slack(route, entry),
            Fixed = entry.Leg < route.Past?.Calls.Length,
        })
        .ToArray();

    public static RouteStep[] Steps(Itinerary route, Schedule schedule)
    {
        var (steps, loads) = (new List<RouteStep>(), LoadRule.ByLeg(route));
        var stranded = route.Past is { Calls.Length: var settled } past && past.Stranded.Any(load => load > 0)
            ? (From: settled, To: route.TripEnd(settled))
            : (From: 0, To: -1);
        CompensatedSum distance = default, driving = default;
        foreach (var entry in Entries(route, schedule))
        {
            var (leg, before, from) = (entry.Leg, route.PlaceAt(entry.Leg - 1), route.From(entry.Leg));
            var time = route.Travel.Time(before, from) + route.LegTime(leg);
            var length = route.Travel.Distance(before, from) + route.Travel.Distance(from, route.PlaceAt(leg));
            var rest = entry.Break < 0 ? null : route.Type.Breaks[entry.Break];
            var share = rest is null ? 1 : time > 0 ? 1 - entry.DrivingLeft / time : 0;
            var nextLeg = rest is null ? leg + 1 : leg;
            steps.Add(new RouteStep
            {
                Kind = rest is not null ? StepKind.Break : route.IsReload(leg) ? StepKind.Reload : StepKind.Stop,
                Id = rest?.Name ?? route.Id(route.Calls[leg]),
                Place = rest is null ? route.Calls[leg] : -1,
                Break = entry.Break,
                Arrival = entry.Arrival,
                Wait = Wait(entry),
                Setup = rest is null ? route.Setup(leg) : 0,
                Service = rest?.Duration ?? route.Service(leg),
                Departure = entry.Departure,
                Load = Array.ConvertAll(loads, kind => kind[nextLeg]),
                Stranded = stranded.From <= nextLeg && nextLeg <= stranded.To,
                Distance = (distance + (share > 0 ? share * length : 0)).Value,
                DrivingTime = (driving + (time - entry.DrivingLeft)).Value,
                LegShare = share,
                Slack = Slack(route, entry),
                Fixed = steps.Count < route.Past?.Entries.Length,
                Via = rest is null && from != before && from != route.Calls[leg] ? route.Id(from) : "",
            });
            (distance, driving) = rest is null ? (distance + length, driving + time) : (distance, driving);
        }

        return [.. steps];
    }

    private static double Slack(Itinerary route, Timeline.Entry entry)
    {
        if (entry.Break >= 0 || route.IsReload(entry.Leg))
        {
            return double.PositiveInfinity;
        }

        var closes = Timeline.FirstOpen(route.Problem.Windows(route.Calls[entry.Leg]), entry.Start).Closes;
        return double.IsInfinity(closes) ? closes
            : Limits.Exceeds(entry.Start, closes) ? closes - entry.Start
            : Math.Max(0, closes - entry.Start);
    }

    private static double Wait(Timeline.Entry entry) => entry.Start > entry.Arrival ? entry.Start - entry.Arrival : 0;

    /// <summary>All but the end. What lies past a missing road is never reached.</summary>
    private static IEnumerable<Timeline.Entry> Entries(Itinerary route, Schedule schedule)
    {
        const double Never = double.PositiveInfinity;
        var stuck = false;
        foreach (var entry in Timeline.Of(route, schedule).SkipLast(1))
        {
            stuck |= route.LacksRoad && !route.Travel.HasRoad(route.From(entry.Leg), route.PlaceAt(entry.Leg));
            yield return stuck ? entry with { Arrival = Never, Start = Never, Departure = Never } : entry;
        }
    }
}
