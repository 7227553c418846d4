namespace SomCluster.Routing.Checking;

/// <summary>Proves that some stops together ask more than the vehicles that may serve them have.</summary>
/// <param name="problem">The problem.</param>
/// <param name="stops">Stops that must be served.</param>
/// <param name="types">The only types that may serve them, each with at least one vehicle.</param>
/// <param name="horizon">As <see cref="RouteBounds.Horizon"/>.</param>
internal sealed class Shortages(Problem problem, int[] stops, int[] types, double horizon)
{
    private readonly VehicleType[] fleet = Array.ConvertAll(types, type => problem.Fleet[type]);

    private bool Reloads => fleet.Any(type => type.MaxReloads > 0);

    private long Vehicles => Math.Min(problem.MaxVehicles, fleet.Sum(type => (long)type.Count));

    public IEnumerable<string> Find() => fleet.Length == 0 ? [] : Enumerable.Range(0, problem.LoadKinds)
        .Select(kind => OfLoad("demand", problem.Data.Demands, kind)
            ?? OfLoad("collection", problem.Data.Collections, kind))
        .Append(TooMuchService())
        .Append(TooManyStops())
        .OfType<string>();

    private static double Trips(VehicleType type) => type.MaxReloads + 1.0;

    private string? OfLoad(string what, double[][] loads, int kind) =>
        loads.Length == 0 ? null : TooMuchLoad(what, loads[kind], kind) ?? TooManyLargeLoads(what, loads[kind], kind);

    private string? TooMuchLoad(string what, double[] loads, int kind)
    {
        var load = CompensatedSum.Of(stops.Select(stop => loads[stop]));
        if (!Bar.Exceeds(load, Total(type => Trips(type) * Limits.WithSlack(type.CapacityFor(kind)))))
        {
            return null;
        }

        var largest = fleet.Max(type => type.CapacityFor(kind));
        var needed = Math.Max(Vehicles + 1, Math.Ceiling(load / Limits.WithSlack(largest)));
        var total = $"The total {what} of {AmountText.Of(load)}{problem.LoadLabel(kind)}";
        return largest > 0 && !Reloads && fleet.All(type => type.CapacityFor(kind) == largest)
            ? $"{total} needs at least {needed} vehicles of capacity {AmountText.Of(largest)}, "
                + $"and the limit is {Vehicles}."
            : $"{total} is above the {AmountText.Of(Total(type => Trips(type) * type.CapacityFor(kind)))} "
                + $"that the fleet can carry{(Reloads ? " with all its reloads" : "")}.";
    }

    /// <summary>No two loads above half the largest capacity share a trip.</summary>
    private string? TooManyLargeLoads(string what, double[] loads, int kind)
    {
        var largest = fleet.Max(type => type.CapacityFor(kind));
        var large = stops.Count(stop => Bar.Exceeds(2 * loads[stop], largest));
        return large > Total(Trips)
            ? $"{large:N0} stops each need a {(Reloads ? "trip" : "vehicle")} of their own, with {what}s"
                + $"{problem.LoadLabel(kind)} above half the capacity of {AmountText.Of(largest)}, "
                + $"and the limit is {Total(Trips)}."
            : null;
    }

    private string? TooMuchService()
    {
        double[][] columns = [.. types.Select(type => problem.TravelBy(type).ServiceTimes).Distinct()];
        double Least(int stop) => columns is [var only] ? only[stop] : columns.Min(times => times[stop]);
        double Day(VehicleType type) =>
            Math.Min(type.MaxDuration, problem.LatestEnd(type) - problem.EarliestDeparture(type));
        double Hours(VehicleType type) => Math.Max(0, Day(type) - type.Breaks.Sum(rest => rest.Duration));
        var service = columns.Any(times => times.Length == 0) ? 0 : CompensatedSum.Of(stops.Select(Least));
        return Bar.Exceeds(service, Total(type => Limits.WithSlack(Hours(type), 2 * (horizon + Day(type)))))
            ? $"Service at the stops takes {TimeText.Span(problem, service)} in all, before any driving, "
                + $"and the fleet can work {TimeText.Span(problem, Total(Hours))}."
            : null;
    }

    private string? TooManyStops() => Total(type => type.MaxStops) is var most && stops.Length > most
        ? $"There are {stops.Length:N0} stops to serve, and the fleet may make {most:N0}."
        : null;

    /// <summary>The sum over the best vehicles that one plan may use together.</summary>
    private double Total(Func<VehicleType, double> amount)
    {
        var (total, vehicles) = (default(CompensatedSum), 0L);
        foreach (var type in fleet.OrderByDescending(amount))
        {
            var count = Math.Min(type.Count, problem.MaxVehicles - vehicles);
            total += count == 0 ? 0 : count * amount(type);
            vehicles += count;
        }

        return total.Value;
    }
}
