using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Som;

/// <summary>The stops of one training, and the vehicles whose rings compete for them.</summary>
internal sealed class TrainingSet(Problem problem)
{
    /// <summary>Keeps the fullness of a ring that has no room a number.</summary>
    private const double LeastRoom = 1e-12;

    private readonly List<int> stops = [];
    private readonly List<RingVehicle> vehicles = [];
    private readonly List<double> room = [];

    public ReadOnlySpan<int> Stops => CollectionsMarshal.AsSpan(stops);

    public ReadOnlySpan<RingVehicle> Vehicles => CollectionsMarshal.AsSpan(vehicles);

    /// <summary>Whether every ring ends where it starts.</summary>
    public bool AllReturn => vehicles.TrueForAll(vehicle => vehicle.From == vehicle.To);

    /// <summary>Whole routes of these types, for these stops.</summary>
    public static TrainingSet Of(Problem problem, ReadOnlySpan<int> stops, IEnumerable<int> types)
    {
        var set = new TrainingSet(problem);
        set.AddStops(stops);
        foreach (var type in types)
        {
            set.AddVehicle(type);
        }

        return set;
    }

    /// <summary>What a ring may carry, with the checker's slack.</summary>
    public double Room(int ring, int kind) => room[ring * problem.LoadKinds + kind];

    public void Clear()
    {
        stops.Clear();
        vehicles.Clear();
        room.Clear();
    }

    public void AddStops(ReadOnlySpan<int> places) => stops.AddRange(places);

    public void AddVehicle(int type) => AddVehicle(type, [], []);

    /// <summary>Adds a ring for the middle of a route, whose stops before and after it stay as they are.</summary>
    public void AddVehicle(int type, ReadOnlySpan<int> before, ReadOnlySpan<int> after)
    {
        var vehicle = problem.Fleet[type];
        vehicles.Add(new RingVehicle(
            type,
            before.IsEmpty ? vehicle.Start : before[^1],
            after.IsEmpty ? vehicle.EndPlace : after[0],
            before.IsEmpty && after.IsEmpty));
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            var kept = RouteScore.Load(problem, before, kind) + RouteScore.Load(problem, after, kind);
            room.Add(Math.Max(LeastRoom, Limits.WithSlack(vehicle.CapacityFor(kind)) - kept));
        }
    }

    /// <summary>Whether the rings together have room for the stops.</summary>
    public bool HasRoom()
    {
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            var left = -RouteScore.Load(problem, Stops, kind);
            for (var ring = 0; ring < vehicles.Count; ring++)
            {
                left += Room(ring, kind);
            }

            if (left < 0)
            {
                return false;
            }
        }

        return true;
    }
}
