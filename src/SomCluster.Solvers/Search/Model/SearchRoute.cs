using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// A route as flat arrays that vectors can scan. Position 0 is the start, 1 to <see cref="Count"/> are the stops, and
/// leg i runs from position i to i + 1. The arrays have room for whole vectors past the end.
/// </summary>
internal sealed class SearchRoute
{
    private const int Lanes = 8;
    private const int Padding = 2 + 2 * Lanes;

    private readonly SearchModel model;
    private readonly LegTable table;

    public SearchRoute(SearchModel model)
    {
        this.model = model;
        table = model.Legs;
        Vehicle = model.Vehicles[0];
        Times = model.HasWindows || model.HasDurationLimit ? new Timetable(model) : null;
        OtherLoads = new double[model.OtherLoads.Length];
        Reserve(Lanes);
    }

    public int[] Places { get; private set; } = [];

    public float[] X { get; private set; } = [];

    public float[] Y { get; private set; } = [];

    public float[] Legs { get; private set; } = [];

    public int Count { get; private set; }

    public Vehicle Vehicle { get; private set; }

    public double Distance { get; private set; }

    public double Load { get; private set; }

    public double[] OtherLoads { get; }

    public Timetable? Times { get; }

    /// <summary>What the plan last counted for this route.</summary>
    public double Cost { get; set; }

    public ReadOnlySpan<int> Stops => Places.AsSpan(1, Count);

    /// <summary>Makes this the given stops on the given vehicle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assign(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        Reserve(stops.Length);
        stops.CopyTo(Places.AsSpan(1));
        (Vehicle, Count, Distance, Load) = (vehicle, stops.Length, 0, 0);
        (Places[0], Places[Count + 1]) = (vehicle.Start, vehicle.End);
        Array.Clear(OtherLoads);
        for (var position = 0; position <= Count + 1; position++)
        {
            (X[position], Y[position]) = (table.X[Places[position]], table.Y[Places[position]]);
        }

        for (var leg = 0; leg <= Count; leg++)
        {
            Distance += Legs[leg] = table[Places[leg], Places[leg + 1]];
        }

        foreach (var stop in Stops)
        {
            Carry<IRules.All>(stop, 1);
        }

        Times?.Assign(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom<TRules>(SearchRoute other)
        where TRules : struct, IRules
    {
        Reserve(other.Count);
        (Count, Distance, Load, Cost) = (other.Count, other.Distance, other.Load, other.Cost);
        for (var position = 0; position <= other.Count + 1; position += Lanes)
        {
            Move(other, position, position);
        }

        if (TRules.General)
        {
            Vehicle = other.Vehicle;
            other.OtherLoads.AsSpan().CopyTo(OtherLoads);
            Times?.CopyFrom(other);
        }
    }

    /// <summary>Puts a stop on a leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert<TRules>(int leg, int stop)
        where TRules : struct, IRules
    {
        Reserve(Count + 1);
        var (before, after) = (table[Places[leg], stop], table[stop, Places[leg + 1]]);
        Distance += (double)before + after - Legs[leg];
        for (var position = leg + 1 + ((Count - leg) & -Lanes); position > leg; position -= Lanes)
        {
            Move(this, position, position + 1);
        }

        (Places[leg + 1], X[leg + 1], Y[leg + 1]) = (stop, table.X[stop], table.Y[stop]);
        (Legs[leg], Legs[leg + 1]) = (before, after);
        Count++;
        Carry<TRules>(stop, 1);
        if (TRules.General)
        {
            Times?.Inserted(this, leg);
        }
    }

    /// <summary>Takes out a string of stops, from this position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove<TRules>(int first, int length)
        where TRules : struct, IRules
    {
        var bridge = table[Places[first - 1], Places[first + length]];
        var saved = (double)Legs[first - 1] - bridge;
        for (var position = first; position < first + length; position++)
        {
            saved += Legs[position];
            Carry<TRules>(Places[position], -1);
        }

        (Distance, Count, Legs[first - 1]) = (Distance - saved, Count - length, bridge);
        for (var position = first; position <= Count + 1; position += Lanes)
        {
            Move(this, position + length, position);
        }

        if (TRules.General)
        {
            Times?.Removed(this, first, length);
        }
    }

    /// <summary>The stop must be on the route, which is what ends the loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PositionOf(int stop)
    {
        for (var first = 0; ; first += Lanes)
        {
            var places = Vector256.LoadUnsafe(ref Places[first]);
            if (Vector256.Equals(places, Vector256.Create(stop)).ExtractMostSignificantBits() is not 0 and var lanes)
            {
                return first + (int)uint.TrailingZeroCount(lanes);
            }
        }
    }

    /// <summary>Whether it keeps every rule. Even a removal can break one, where a detour is a short cut.</summary>
    public bool IsValid()
    {
        if (Count == 0)
        {
            return true;
        }

        for (var kind = 0; kind < OtherLoads.Length; kind++)
        {
            if (OtherLoads[kind] > Vehicle.Capacities[kind + 1])
            {
                return false;
            }
        }

        return Load <= Vehicle.Capacity && Times?.IsValid != false && (!model.HasDistanceLimit || IsShortEnough());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasOtherRoomFor(int stop)
    {
        for (var kind = 0; kind < OtherLoads.Length; kind++)
        {
            if (OtherLoads[kind] + model.OtherLoads[kind][stop] > Vehicle.Capacities[kind + 1])
            {
                return false;
            }
        }

        return true;
    }

    private bool IsShortEnough() =>
        Distance * (1 + 1e-4) < Vehicle.MaxDistance
        || model.Problem.RouteDistance(model.Problem.Fleet[Vehicle.Index], Stops) <= Vehicle.MaxDistance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Carry<TRules>(int stop, double sign)
        where TRules : struct, IRules
    {
        Load += sign * model.Demand[stop];
        for (var kind = 0; TRules.General && kind < OtherLoads.Length; kind++)
        {
            OtherLoads[kind] += sign * model.OtherLoads[kind][stop];
        }
    }

    /// <summary>Copies one vector of positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(SearchRoute source, int from, int to)
    {
        Move(source.Places, Places, from, to);
        Move(source.X, X, from, to);
        Move(source.Y, Y, from, to);
        Move(source.Legs, Legs, from, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Move<T>(T[] source, T[] target, int from, int to) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(source), (uint)from)
            .StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(target), (uint)to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int stops)
    {
        if (stops + Padding > Places.Length)
        {
            Grow(stops + stops / 2 + Padding);
        }
    }

    private void Grow(int size)
    {
        T[] Longer<T>(T[] values)
        {
            Array.Resize(ref values, size);
            return values;
        }

        (Places, X, Y, Legs) = (Longer(Places), Longer(X), Longer(Y), Longer(Legs));
        Times?.Grow(size);
    }
}
