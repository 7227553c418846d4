using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Segments;

/// <summary>
/// Takes a plan's left-out stops through the cutter, as routes that have no vehicle. The ends of a shipment stay
/// together, and stops that only a certain vehicle may serve go where that vehicle goes.
/// </summary>
internal sealed class LeftOutStops
{
    private const int NoVehicle = -1;

    /// <summary>A stop that may have more vehicles than this is likely to find one in its own segment.</summary>
    private const int MostVehiclesToFollow = 3;

    /// <summary>For a type whose one vehicle has a route, the left-out stops that follow it.</summary>
    private readonly Dictionary<int, int[]> followers = [];

    public LeftOutStops(Problem problem, Plan plan, Rng rng)
    {
        List<Route> pieces = [.. plan.Routes.Where(route => SegmentCutter.StopsOf(problem, route).Length > 0)];
        var used = pieces.Select(route => route.Type).ToHashSet();
        foreach (var group in Units(problem, plan).GroupBy(unit => TypeToFollow(problem, unit, rng)))
        {
            if (group.Key == NoVehicle)
            {
                pieces.AddRange(group.Select(unit => new Route(NoVehicle, unit)));
            }
            else if (used.Contains(group.Key))
            {
                followers[group.Key] = [.. group.SelectMany(unit => unit)];
            }
            else
            {
                pieces.Add(new Route(NoVehicle, [.. group.SelectMany(unit => unit)]));
            }
        }

        Pieces = new Plan([.. pieces]);
    }

    /// <summary>What the cutter should cut.</summary>
    public Plan Pieces { get; }

    /// <summary>The real routes and the left-out stops of a group that the cutter has made.</summary>
    public (Plan Plan, int[] LeftOut) Separate(Plan group) => (
        new Plan(Array.FindAll(group.Routes, route => route.Type != NoVehicle)),
        [.. group.Routes.SelectMany(route =>
            route.Type == NoVehicle ? route.Stops : followers.Remove(route.Type, out var stops) ? stops : [])]);

    /// <summary>What is served as one: each left-out shipment's two ends, and each other left-out stop.</summary>
    private static IEnumerable<int[]> Units(Problem problem, Plan plan) => plan.Missing(problem)
        .Where(stop => problem.ShipmentAt(stop)?.Delivery != stop)
        .Select(int[] (stop) => problem.ShipmentAt(stop) is { } shipment ? [stop, shipment.Delivery] : [stop]);

    /// <summary>One of the single vehicles that the stops are pinned to, drawn anew for each cut.</summary>
    private static int TypeToFollow(Problem problem, int[] unit, Rng rng)
    {
        var pins = problem.Has(Features.Pins)
            ? unit.Select(problem.Pins).Where(types => types.Length > 0).MinBy(types => types.Length)
            : null;
        return pins is { Length: <= MostVehiclesToFollow } && pins.All(type => problem.Fleet[type].Count == 1)
            ? pins[rng.Next(pins.Length)]
            : NoVehicle;
    }
}
