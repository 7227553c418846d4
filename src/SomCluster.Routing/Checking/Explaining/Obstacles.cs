namespace SomCluster.Routing.Checking;

/// <summary>Cheap proofs that a problem has no feasible plan. Finding none does not mean that it has one.</summary>
internal static class Obstacles
{
    private const int MostStopsNamed = 10;

    /// <summary>Each proof as a sentence with its ids and numbers, and then the remedy; or nothing.</summary>
    public static string[] Of(Problem problem)
    {
        if (problem.Data.AllowUnserved)
        {
            return [];
        }

        int[] required = [.. problem.Stops.Where(stop => double.IsInfinity(problem.Penalty(stop)))];
        List<string> proofs = [.. BarredStops(problem, required)];
        if (problem.MaxVehicles < required.Length || problem.Fleet.Length > 1)
        {
            proofs.AddRange(Enumerable.Range(0, problem.LoadKinds)
                .Select(kind => TooMuchLoad(problem, required, kind) ?? TooManyLargeLoads(problem, required, kind))
                .Append(TooMuchService(problem, required))
                .OfType<string>());
        }

        return proofs.Count == 0
            ? []
            : [.. proofs, "Change the stops or the fleet, or use --allow-unserved to serve as many stops as fit."];
    }

    private static IEnumerable<string> BarredStops(Problem problem, int[] required)
    {
        var obstacles = new StopObstacles(problem);
        var barred = Array.FindAll(required, obstacles.Bars);
        var named = barred.Take(MostStopsNamed).Select(stop => obstacles.Explain(stop).Message);
        return barred.Length > MostStopsNamed
            ? named.Append($"In all, {barred.Length:N0} stops cannot be served.")
            : named;
    }

    private static string? TooMuchLoad(Problem problem, int[] required, int kind)
    {
        var demand = required.Sum(stop => problem.Demand(stop, kind));
        var (room, vehicles) = FleetTotal(problem, type => type.CapacityFor(kind));
        if (!Exceeds(demand, room, vehicles))
        {
            return null;
        }

        var largest = Largest(problem, kind);
        var needed = Math.Max(vehicles + 1, Math.Ceiling(demand / Limits.WithSlack(largest)));
        var total = $"The total demand of {demand:0.######}{problem.LoadLabel(kind)}";
        return largest > 0 && problem.Fleet.All(type => type.Count == 0 || type.CapacityFor(kind) == largest)
            ? $"{total} needs at least {needed} vehicles of capacity {largest:0.######}, and the limit is {vehicles}."
            : $"{total} is above the {room:0.######} that the fleet can carry.";
    }

    /// <summary>No two loads above half the largest capacity share a vehicle.</summary>
    private static string? TooManyLargeLoads(Problem problem, int[] required, int kind)
    {
        var largest = Largest(problem, kind);
        var large = required.Count(stop => Exceeds(2 * problem.Demand(stop, kind), largest, 1));
        return large > problem.MaxVehicles
            ? $"{large:N0} stops each need a vehicle of their own, with demands{problem.LoadLabel(kind)} above half the "
                + $"capacity of {largest:0.######}, and the limit is {problem.MaxVehicles}."
            : null;
    }

    private static string? TooMuchService(Problem problem, int[] required)
    {
        var service = required.Sum(problem.Service);
        var (hours, vehicles) = FleetTotal(problem, type => Math.Min(
            type.MaxDuration,
            Math.Max(0, Limits.WithSlack(problem.LatestEnd(type)) - problem.EarliestDeparture(type))));
        return Exceeds(service, hours, vehicles)
            ? $"Service at the stops takes {service:0.##} in all, before any driving, "
                + $"and the fleet can work {hours:0.##}."
            : null;
    }

    /// <summary>The sum over the best vehicles that one plan may use together, and how many those are.</summary>
    private static (double Total, long Vehicles) FleetTotal(Problem problem, Func<VehicleType, double> amount)
    {
        var (total, vehicles) = (0.0, 0L);
        foreach (var type in problem.Fleet.OrderByDescending(amount))
        {
            var count = Math.Min(type.Count, problem.MaxVehicles - vehicles);
            total += count == 0 ? 0 : count * amount(type);
            vehicles += count;
        }

        return (total, vehicles);
    }

    /// <summary>
    /// Whether a sum is past a limit that these vehicles share, with more than the checker's slack for each.
    /// </summary>
    private static bool Exceeds(double sum, double limit, long vehicles) =>
        sum > Limits.WithSlack(Limits.WithSlack(limit)) + vehicles * Limits.WithSlack(0);

    private static double Largest(Problem problem, int kind) =>
        problem.Fleet.Where(type => type.Count > 0).Max(type => type.CapacityFor(kind));
}
