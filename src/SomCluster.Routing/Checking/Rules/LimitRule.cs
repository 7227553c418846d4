namespace SomCluster.Routing.Checking;

/// <summary>A route keeps to roads that exist, and to its limits on distance, driving, duration and stops.</summary>
internal static class LimitRule
{
    public static void Check(Itinerary route, Schedule schedule, Findings findings)
    {
        var (problem, type) = (route.Problem, route.Type);
        for (var leg = 0; route.LacksRoad && leg <= route.Calls.Length; leg++)
        {
            var (from, to) = (route.From(leg), route.PlaceAt(leg));
            if (!route.Travel.HasRoad(from, to))
            {
                findings.Blame("road", to, $"goes from {route.Id(from)} to {route.Id(to)}, where there is no road");
            }
        }

        if (double.IsFinite(route.Distance) && Limits.Exceeds(route.Distance, type.MaxDistance))
        {
            findings.Blame("distance", route.Distance - type.MaxDistance, type.MaxDistance, -1,
                $"drives {AmountText.Of(route.Distance)}, and the limit is {AmountText.Of(type.MaxDistance)}");
        }

        if (Limits.Exceeds(route.DrivingTime, type.MaxDrivingTime))
        {
            TooLong("driving-time", "is at the wheel for", route.DrivingTime, type.MaxDrivingTime);
        }

        if (schedule.Duration > Limits.WithSlack(type.MaxDuration, schedule.Departure + schedule.Duration)
            && !TimeRule.IsSettled(route))
        {
            TooLong("duration", "has a duration of", schedule.Duration, type.MaxDuration);
        }

        if (route.Calls.Length - route.Reloads is var stops && stops > type.MaxStops)
        {
            findings.Blame("stops", stops - type.MaxStops, type.MaxStops, -1,
                $"makes {stops} {(stops == 1 ? "stop" : "stops")}, and the limit is {type.MaxStops}");
        }

        void TooLong(string rule, string verb, double time, double limit) => findings.Blame(
            rule,
            time - limit,
            limit,
            -1,
            $"{verb} {TimeText.Span(problem, time)}, and the limit is {TimeText.Span(problem, limit)}");
    }
}
