using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Stops that lie together, and the vehicles that are meant for them.</summary>
/// <param name="Stops">The places.</param>
/// <param name="VehicleTypes">The type of each vehicle.</param>
internal sealed record Part(int[] Stops, int[] VehicleTypes)
{
    /// <summary>One more vehicle for so many, since a part that is cut a little too full costs a whole one.</summary>
    private const int VehiclesPerSpare = 50;

    /// <summary>All stops, with enough of the idle vehicles.</summary>
    public static Part Whole(Problem problem, IdleVehicles idle, Rng rng)
    {
        int[] stops = [.. problem.Stops];
        var types = VehicleChoice.Enough(problem, stops, idle, rng);
        VehicleChoice.FillUp(problem, stops, types, types.Count + types.Count / VehiclesPerSpare, idle, rng);
        return new Part(stops, [.. types]);
    }

    /// <summary>
    /// Cuts across the longer side of the stops' box. Each half gets half of the vehicles, those whose depots lie that
    /// way, and a share of the demand to match. A single vehicle is in both halves. It takes at least two stops.
    /// </summary>
    public (Part Low, Part High) Halve(Problem problem)
    {
        var (xs, ys) = problem.Plane;
        var along = Extent(xs) >= Extent(ys) ? xs : ys;
        var stops = (int[])Stops.Clone();
        Array.Sort(Array.ConvertAll(stops, stop => along[stop]), stops);
        int[] types = [.. VehicleTypes.OrderBy(type => along[problem.Fleet[type].Start])];
        var half = types.Length / 2;
        var (low, high) = half == 0 ? (types, types) : (types[..half], types[half..]);
        var cut = Math.Clamp(Cut(problem, stops, low, high), 1, stops.Length - 1);
        return (new Part(stops[..cut], low), new Part(stops[cut..], high));
    }

    /// <summary>How many stops go to the low half, by the kind of load of which the vehicles are fullest.</summary>
    private static int Cut(Problem problem, int[] stops, int[] low, int[] high)
    {
        double Room(int[] types, int kind) =>
            types.Sum(type => Limits.WithSlack(problem.Fleet[type].CapacityFor(kind)));
        var (fullness, kind) = Enumerable.Range(0, problem.LoadKinds)
            .Select(kind => (RouteScore.Load(problem, stops, kind) / (Room(low, kind) + Room(high, kind)), kind))
            .DefaultIfEmpty()
            .Max();
        if (fullness == 0 || low == high)
        {
            return (int)((long)stops.Length * low.Length / (low.Length + high.Length));
        }

        var cut = 0;
        for (var left = fullness * Room(low, kind); cut < stops.Length && left > problem.Demand(stops[cut], kind) / 2;)
        {
            left -= problem.Demand(stops[cut++], kind);
        }

        return cut;
    }

    private double Extent(double[] along) => Stops.Max(stop => along[stop]) - Stops.Min(stop => along[stop]);
}
