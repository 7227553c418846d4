using System.Numerics;
using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>
/// What a SOM is trained on: some of a problem's stops, numbered from 0, and a vehicle for each ring. The points are
/// scaled to one size, because the decay of the bias weight depends on the unit of length.
/// </summary>
internal sealed class SomInput(Problem problem)
{
    /// <summary>The mean distance of the stops from their depot, or in a segment from their own centre.</summary>
    public const float MeanDistance = 25;

    /// <summary>A segment's depot is drawn in to this distance from its centre.</summary>
    private const double FarthestDepot = 3 * MeanDistance;

    /// <summary>Keeps every point clear of 0, near which a converging neuron would meet denormal numbers.</summary>
    private const double Margin = 16;

    private double[] demands = [];
    private double[] capacities = [];
    private (double X, double Y) centre;
    private Vector2 shift;
    private double scale;

    public Problem Problem => problem;

    public int StopCount { get; private set; }

    public int RingCount { get; private set; }

    /// <summary>The length of one unit of the map on the problem's plane.</summary>
    public double Unit => 1 / scale;

    /// <summary>The kinds of load that count: none when no vehicle has a capacity.</summary>
    public int Kinds { get; } = problem.Has(Features.Capacity) ? problem.LoadKinds : 0;

    /// <summary>Each stop's place in the problem.</summary>
    public int[] Places { get; private set; } = [];

    public Vector2[] Points { get; private set; } = [];

    /// <summary>Each ring's vehicle.</summary>
    public RingVehicle[] Vehicles { get; private set; } = [];

    /// <summary>Where each ring's route starts.</summary>
    public Vector2[] Starts { get; private set; } = [];

    /// <summary>Where each ring's route ends, unless that is at its last stop.</summary>
    public Vector2?[] Ends { get; private set; } = [];

    /// <summary>The corners of the stops' bounding box.</summary>
    public (Vector2 Low, Vector2 High) Box { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Demand(int stop, int kind) => demands[stop * Kinds + kind];

    /// <summary>A ring's capacity, with the checker's slack; so it is never 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Capacity(int ring, int kind) => capacities[ring * Kinds + kind];

    /// <summary>Takes at least one stop and one vehicle.</summary>
    /// <param name="set">The stops, and the vehicle of each ring.</param>
    /// <param name="asSegment">Whether to scale by the stops' own centre, and to draw far depots in.</param>
    public void Load(TrainingSet set, bool asSegment)
    {
        var places = set.Stops;
        (StopCount, RingCount) = (places.Length, set.Vehicles.Length);
        (Places, Points) = (Places.AtLeast(StopCount), Points.AtLeast(StopCount));
        Vehicles = Vehicles.AtLeast(RingCount);
        (Starts, Ends) = (Starts.AtLeast(RingCount), Ends.AtLeast(RingCount));
        places.CopyTo(Places);
        set.Vehicles.CopyTo(Vehicles);
        ChooseScale(places, asSegment);
        PlacePoints(asSegment ? FarthestDepot : double.PositiveInfinity);
        (demands, capacities) = (demands.AtLeast(StopCount * Kinds), capacities.AtLeast(RingCount * Kinds));
        for (var kind = 0; kind < Kinds; kind++)
        {
            for (var stop = 0; stop < StopCount; stop++)
            {
                demands[stop * Kinds + kind] = problem.Demand(places[stop], kind);
            }

            for (var ring = 0; ring < RingCount; ring++)
            {
                capacities[ring * Kinds + kind] = set.Room(ring, kind);
            }
        }
    }

    /// <summary>A point of the map on the problem's plane, relative to the first depot.</summary>
    public Vector2 Unscale(float x, float y) => new(
        (float)((x - shift.X) / scale + (centre.X - problem.Plane.X[0])),
        (float)((y - shift.Y) / scale + (centre.Y - problem.Plane.Y[0])));

    private void ChooseScale(ReadOnlySpan<int> places, bool asSegment)
    {
        var (xs, ys) = problem.Plane;
        centre = (0, 0);
        foreach (var place in places)
        {
            centre = (centre.X + xs[place], centre.Y + ys[place]);
        }

        centre = (centre.X / places.Length, centre.Y / places.Length);
        var total = 0.0;
        foreach (var place in places)
        {
            total += asSegment ? Length(xs[place] - centre.X, ys[place] - centre.Y) : DepotDistance(place);
        }

        scale = total > 1e-100 ? MeanDistance * places.Length / total : 1;
    }

    /// <summary>The distance to the nearest depot at which a ring starts.</summary>
    private double DepotDistance(int place)
    {
        var (xs, ys) = problem.Plane;
        var least = double.PositiveInfinity;
        for (var ring = 0; ring < (problem.DepotCount == 1 ? 1 : RingCount); ring++)
        {
            var depot = Vehicles[ring].From;
            least = Math.Min(least, Length(xs[place] - xs[depot], ys[place] - ys[depot]));
        }

        return least;
    }

    private void PlacePoints(double farthestDepot)
    {
        var (low, high) = (new Vector2(float.MaxValue), new Vector2(float.MinValue));
        for (var stop = 0; stop < StopCount; stop++)
        {
            var point = Points[stop] = Scale(Places[stop], double.PositiveInfinity);
            (low, high) = (Vector2.MinNative(low, point), Vector2.MaxNative(high, point));
        }

        var lowest = low;
        for (var ring = 0; ring < RingCount; ring++)
        {
            var vehicle = Vehicles[ring];
            Starts[ring] = Scale(vehicle.From, farthestDepot);
            Ends[ring] = vehicle.To < 0 ? null : Scale(vehicle.To, farthestDepot);
            lowest = Vector2.Min(lowest, Vector2.Min(Starts[ring], Ends[ring] ?? lowest));
        }

        shift = new Vector2((float)Margin) - lowest;
        Box = (low + shift, high + shift);
        for (var stop = 0; stop < StopCount; stop++)
        {
            Points[stop] += shift;
        }

        for (var ring = 0; ring < RingCount; ring++)
        {
            Starts[ring] += shift;
            Ends[ring] += shift;
        }
    }

    private Vector2 Scale(int place, double farthest)
    {
        // However far apart the places are, squares of distances must fit a float.
        farthest = Math.Min(farthest, 1e9);
        var (x, y) = ((problem.Plane.X[place] - centre.X) * scale, (problem.Plane.Y[place] - centre.Y) * scale);
        var shrink = x * x + y * y > farthest * farthest ? farthest / Length(x, y) : 1;
        return new Vector2((float)(x * shrink), (float)(y * shrink));
    }

    private static double Length(double x, double y) => Math.Sqrt(x * x + y * y);
}
