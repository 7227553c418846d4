using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// A route as flat arrays that vectors can scan. Position 0 is the start, 1 to <see cref="Count"/> are the stops and
/// reloads, and leg i runs from position i to i + 1. The arrays have room for whole vectors past the end.
/// </summary>
internal abstract class SearchRoute
{
    private const int Lanes = 8;
    private const int Padding = 2 + 2 * Lanes;

    private readonly double[] demand;
    private readonly int depots;

    protected SearchRoute(SearchModel model)
    {
        (demand, depots) = (model.Demand, model.Problem.DepotCount);
        (Vehicle, Table) = (model.Vehicles[0], model.Legs);
        MakeRoomFor(Lanes);
    }

    public int[] Places { get; private set; } = [];

    public float[] X { get; private set; } = [];

    public float[] Y { get; private set; } = [];

    public float[] Legs { get; private set; } = [];

    public int Count { get; private set; }

    /// <summary>How many of its places are reloads.</summary>
    public int Reloads { get; private set; }

    public Vehicle Vehicle { get; private set; }

    /// <summary>The vehicle's legs.</summary>
    public LegTable Table { get; private set; }

    /// <summary>The sum of the legs.</summary>
    public double Distance { get; private set; }

    /// <summary>The sum of the stops' <see cref="SearchModel.Demand"/>.</summary>
    public double Load { get; private set; }

    /// <summary>What it can still take of that; minus infinity while it is empty.</summary>
    public float Room
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Count == 0 ? float.NegativeInfinity : (float)(Vehicle.Capacity - Load);
    }

    /// <summary>What the plan last counted for this route.</summary>
    public double Cost { get; set; }

    public ReadOnlySpan<int> Stops => Places.AsSpan(1, Count);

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

    /// <summary>Grows a rule's array, with so many entries for each position, to the size of the route's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve<T>(ref T[] entries, int width = 1)
    {
        if (entries.Length < Places.Length * width)
        {
            Array.Resize(ref entries, Places.Length * width);
        }
    }

    /// <summary>Copies such an array's entries for the route's positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Copy<T>(T[] source, ref T[] target, int width = 1)
    {
        Reserve(ref target, width);
        source.AsSpan(0, (Count + 2) * width).CopyTo(target);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void AssignPlaces(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        MakeRoomFor(stops.Length);
        var (places, table) = (Places, vehicle.Legs);
        var (count, reloads, load, distance) = (0, 0, 0.0, 0.0);
        places[0] = vehicle.Start;
        foreach (var place in stops)
        {
            // A trip needs a stop, so a reload is dropped where none comes before it, or none after.
            if (place >= depots || (count > 0 && places[count] >= depots))
            {
                (places[++count], reloads, load) = (place, reloads + (place < depots ? 1 : 0), load + demand[place]);
            }
        }

        (count, reloads) = count > 0 && places[count] < depots ? (count - 1, reloads - 1) : (count, reloads);
        places[count + 1] = vehicle.End;
        for (var position = 0; position <= count + 1; position++)
        {
            (X[position], Y[position]) = (table.X[places[position]], table.Y[places[position]]);
        }

        for (var leg = 0; leg <= count; leg++)
        {
            distance += Legs[leg] = table[places[leg], places[leg + 1]];
        }

        (Vehicle, Table, Count, Reloads, Load, Distance) = (vehicle, table, count, reloads, load, distance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CopyPlaces(SearchRoute other)
    {
        MakeRoomFor(other.Count);
        (Count, Distance, Load, Cost) = (other.Count, other.Distance, other.Load, other.Cost);
        for (var position = 0; position <= other.Count + 1; position += Lanes)
        {
            Move(other, position, position);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void CopyVehicle(SearchRoute other)
    {
        Reloads = other.Reloads;
        if (Vehicle != other.Vehicle)
        {
            (Vehicle, Table) = (other.Vehicle, other.Table);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void InsertPlace(int leg, int stop)
    {
        MakeRoomFor(Count + 1);
        var table = Table;
        var (before, after) = (table[Places[leg], stop], table[stop, Places[leg + 1]]);
        Distance += (double)before + after - Legs[leg];
        for (var position = leg + 1 + ((Count - leg) & -Lanes); position > leg; position -= Lanes)
        {
            Move(this, position, position + 1);
        }

        (Places[leg + 1], X[leg + 1], Y[leg + 1]) = (stop, table.X[stop], table.Y[stop]);
        (Legs[leg], Legs[leg + 1]) = (before, after);
        Count++;
        Load += demand[stop];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void RemovePlaces(int first, int length)
    {
        var bridge = Table[Places[first - 1], Places[first + length]];
        var (saved, load) = ((double)Legs[first - 1] - bridge, Load);
        for (var position = first; position < first + length; position++)
        {
            saved += Legs[position];
            load -= demand[Places[position]];
        }

        (Distance, Load, Count, Legs[first - 1]) = (Distance - saved, load, Count - length, bridge);
        for (var position = first; position <= Count + 1; position += Lanes)
        {
            Move(this, position + length, position);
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
    private void MakeRoomFor(int stops)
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
    }
}
