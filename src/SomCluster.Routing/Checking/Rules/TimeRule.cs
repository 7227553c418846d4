namespace SomCluster.Routing.Checking;

/// <summary>When each thing on a route may start: windows, releases, breaks and the shift.</summary>
internal static class TimeRule
{
    private static readonly TimeWindow[] AnyTime = [new(0, double.PositiveInfinity)];

    public static double EarliestDeparture(Itinerary route) =>
        Math.Max(Math.Max(route.Problem.EarliestDeparture(route.Type), Release(route, 0)), route.Past?.Now ?? 0);

    /// <summary>Whether only the way home is left, so that no plan could make the route end sooner.</summary>
    public static bool IsSettled(Itinerary route) => route.Past?.Calls.Length == route.Calls.Length;

    /// <summary>From the first opening to the last closing, for a call or the end.</summary>
    public static TimeWindow Span(Itinerary route, int position)
    {
        var problem = route.Problem.Tightened;
        if (position == route.Calls.Length)
        {
            return new TimeWindow(0, problem.LatestEnd(route.Type));
        }

        var place = route.Calls[position];
        var loading = route.IsReload(position) ? Release(route, position + 1) - route.Type.ReloadTime : 0;
        return new TimeWindow(double.MaxNative(problem.Opens(place), loading), problem.Closes(place));
    }

    public static TimeWindow[] Windows(Itinerary route, int position) =>
        position == route.Calls.Length || route.IsReload(position)
            ? [Span(route, position)]
            : route.Problem.Tightened.Windows(route.Calls[position]);

    public static IReadOnlyList<TimeWindow> Windows(DriverBreak rest) =>
        rest.Windows.Count > 0 ? rest.Windows : AnyTime;

    public static void Check(Itinerary route, Schedule schedule, Findings findings)
    {
        if (schedule.Faultless || IsSettled(route))
        {
            return;
        }

        var origin = route.Problem.EarliestDeparture(route.Type);
        foreach (var entry in Timeline.Of(route, schedule).Where(entry => Limits.Exceeds(entry.Start, entry.Closes)))
        {
            var (rule, deed) = Describe(route, entry);
            var place = entry.Break < 0 ? route.PlaceAt(entry.Leg) : -1;
            var scale = entry.Closes > origin ? entry.Closes - origin : entry.Closes;
            findings.Blame(rule, entry.Start - entry.Closes, scale, place, deed);
        }
    }

    /// <summary>The latest release on the trip that begins at this position.</summary>
    private static double Release(Itinerary route, int first)
    {
        var release = 0.0;
        var end = route.Problem.Has(Features.ReleaseTimes) ? route.TripEnd(first) : first;
        foreach (var stop in route.Calls.AsSpan(first..end))
        {
            release = Math.Max(release, route.Problem.Release(stop));
        }

        return release;
    }

    private static (string Rule, string Deed) Describe(Itinerary route, Timeline.Entry entry)
    {
        var problem = route.Problem;
        if (entry.Break < 0 && route.PlaceAt(entry.Leg) is var stop && stop >= problem.DepotCount
            && problem.Data.Margin > 0)
        {
            entry = entry with { Closes = problem.Closes(stop) };
            if (!Limits.Exceeds(entry.Start, entry.Closes))
            {
                return ("margin",
                    $"reaches stop {route.Id(stop)} at {TimeText.Of(problem, entry.Start)}, which is within "
                    + $"the margin of {TimeText.Span(problem, problem.Data.Margin)} before it closes at "
                    + TimeText.Of(problem, entry.Closes));
            }
        }

        var when =
            $"at {TimeText.Of(problem, entry.Start)}, {TimeText.Span(problem, entry.Start - entry.Closes)} after";
        var closes = TimeText.Of(problem, entry.Closes);
        if (entry.Break >= 0)
        {
            return ("break", $"starts {Labels.Break(route.Type, entry.Break)} {when} its latest start at {closes}");
        }

        if (entry.Leg == route.Calls.Length)
        {
            return entry.Closes == route.Type.ShiftEnd
                ? ("shift", $"ends {when} its shift ends at {closes}")
                : ("time-window", $"ends {when} its depot closes at {closes}");
        }

        var place = route.Calls[entry.Leg];
        var window = problem.Windows(place).Length > 1 ? "last window" : "window";
        return ("time-window", route.IsReload(entry.Leg)
            ? $"starts to reload at depot {route.Id(place)} {when} it closes at {closes}"
            : $"reaches stop {route.Id(place)} {when} its {window} closes at {closes}");
    }
}
