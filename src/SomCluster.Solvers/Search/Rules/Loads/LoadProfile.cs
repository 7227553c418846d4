using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The load on each leg of a route, with the most before and after it on its trip, so that an insertion is checked in
/// constant time. A pickup whose delivery is not yet placed rides to the end.
/// </summary>
internal sealed class LoadProfile(Cargo cargo, int depots)
{
    private Leg[] legs = [];
    private Vector256<double> capacity;

    /// <summary>The least that any trip leaves with, and the least that any comes back with.</summary>
    private Vector256<double> lightestStart;
    private Vector256<double> lightestEnd;

    /// <summary>The first leg that is overloaded, or one past the last.</summary>
    private int firstOverloaded;

    public static LoadProfile[] For(SearchModel model) =>
        Array.ConvertAll(model.Shared(Cargo.Of), cargo => new LoadProfile(cargo, model.Problem.DepotCount));

    public Vector256<double> On(int leg) => legs[leg].Load;

    public bool Fits(SearchRoute route) => firstOverloaded > route.Count;

    /// <summary>Whether any trip has room for what the stop takes from the depot or sends there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTake(int stop)
    {
        ref readonly var call = ref cargo.Places[stop];
        return Within(call.Demand, lightestStart) && Within(call.Collection, lightestEnd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(int leg, int stop)
    {
        ref readonly var call = ref cargo.Places[stop];
        ref readonly var on = ref legs[leg];
        return leg < firstOverloaded
            && Within(call.Demand, on.MostBefore)
            && Within(call.Collection, on.MostAfter)
            && Within(call.Shipped, on.Load);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route)
    {
        route.Reserve(ref legs);
        (capacity, firstOverloaded) = (cargo.Capacities[route.Vehicle.Index], route.Count + 1);
        lightestStart = lightestEnd = Vector256.Create(double.PositiveInfinity);
        var shipped = Vector256<double>.Zero;
        for (int first = 0, last; first <= route.Count; first = last + 1)
        {
            last = UpdateTrip(route, first, ref shipped);
            lightestStart = Vector256.MinNative(lightestStart, legs[first].Load);
            lightestEnd = Vector256.MinNative(lightestEnd, legs[last].Load);
        }
    }

    /// <summary>Works out the trip that begins with this leg, and gives its last leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int UpdateTrip(SearchRoute route, int first, ref Vector256<double> shipped)
    {
        var (places, calls, changes, all) = (route.Places, cargo.Places, cargo.Changes, legs);
        var (last, load) = (route.Count, shipped);
        if (route.Reloads > 0)
        {
            for (last = first; last < route.Count && places[last + 1] >= depots; last++)
            {
                shipped += calls[places[last + 1]].Shipped;
            }
        }

        foreach (var stop in places.AsSpan(first + 1, cargo.Delivers ? last - first : 0))
        {
            load += calls[stop].Demand;
        }

        var most = all[first].Load = all[first].MostBefore = load;
        for (var leg = first + 1; leg <= last; leg++)
        {
            ref var on = ref all[leg];
            on.Load = load += changes[places[leg]];
            on.MostBefore = most = Vector256.MaxNative(most, load);
        }

        for (var leg = first; !Vector256.LessThanOrEqualAll(most, capacity) && leg < firstOverloaded; leg++)
        {
            firstOverloaded = Vector256.LessThanOrEqualAll(all[leg].Load, capacity) ? firstOverloaded : leg;
        }

        for (var leg = cargo.Collects ? last : -1; leg >= first; leg--)
        {
            all[leg].MostAfter = load = Vector256.MaxNative(load, all[leg].Load);
        }

        return last;
    }

    /// <summary>Whether more fits on top of a load. A kind of which nothing is added always fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Within(Vector256<double> more, Vector256<double> load) =>
        (Vector256.GreaterThan(load + more, capacity) & Vector256.GreaterThan(more, Vector256<double>.Zero))
            .ExtractMostSignificantBits() == 0;

    private struct Leg
    {
        public Vector256<double> Load;
        public Vector256<double> MostBefore;
        public Vector256<double> MostAfter;
    }
}
