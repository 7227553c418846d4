using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>What is done or under way stays, and goods stay on the vehicle that carries them.</summary>
internal static class PastRule
{
    public const string Name = "under-way";

    /// <summary>
    /// Returns the past that each route goes on from, or null for one that does not begin with its own.
    /// </summary>
    public static RoutePast?[] Check(DayUnderWay day, Plan plan, Driver?[] drivers, string[] names, Findings findings)
    {
        var (problem, idle) = (day.Problem, new RoutePast(day.Now));
        var pasts = new RoutePast?[drivers.Length];
        var carriers = day.Drivers.SelectMany(driver => driver.Past.Aboard, KeyValuePair.Create)
            .ToDictionary(pair => pair.Value, pair => pair.Key);
        foreach (var (index, calls) in plan.Routes.Select(route => route.Stops).Index())
        {
            (findings.Route, findings.Vehicle) = (index, names[index]);
            var past = drivers[index]?.Past ?? idle;
            if (BeginsWith(problem, calls, past, findings))
            {
                pasts[index] = past;
                CheckGoods(problem, calls[past.Calls.Length..], drivers[index], carriers, findings);
            }
        }

        findings.Route = -1;
        foreach (var driver in day.Drivers.Except(drivers.OfType<Driver>()))
        {
            findings.Vehicle = driver.Name;
            BeginsWith(problem, [], driver.Past, findings);
        }

        return pasts;
    }

    private static bool BeginsWith(Problem problem, int[] calls, RoutePast past, Findings findings)
    {
        var kept = calls.AsSpan().CommonPrefixLength(past.Calls);
        if (kept < past.Calls.Length)
        {
            findings.Blame(Name, past.Calls[kept], $"has been to {Labels.Place(problem, past.Calls[kept])} or is on its "
                + $"way there by {TimeText.Of(problem, past.Now)}, so that stays call {kept + 1} of its route");
        }

        return kept == past.Calls.Length;
    }

    private static void CheckGoods(
        Problem problem, int[] rest, Driver? driver, Dictionary<int, Driver> carriers, Findings findings)
    {
        var onThisTrip = driver is { Past.HasLeft: true };
        foreach (var stop in rest)
        {
            onThisTrip &= stop >= problem.DepotCount;
            var (carrier, id) = (carriers.GetValueOrDefault(stop), problem.Data.Ids[stop]);
            var deed = carrier is null
                ? onThisTrip && Replay.HasGoods(problem, stop) ? $"has left without the goods of stop {id}" : null
                : !ReferenceEquals(carrier, driver) ? $"serves stop {id}, whose goods are on vehicle {carrier.Name}"
                : onThisTrip ? null : $"reloads before stop {id}, whose goods it has aboard";
            if (deed is not null)
            {
                findings.Blame(Name, stop, deed);
            }
        }
    }
}
