using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Search;

/// <summary>A route's times where each place has one window, so that an insertion is checked in constant time.</summary>
internal sealed class Timetable(PlaceTimes times) : TimeBounds(times)
{
    private double[] travel = [];

    /// <summary>The time of each leg.</summary>
    public double[] Travel => travel;

    public bool IsOnTime { get; private set; }

    /// <summary>Copies the legs alone. The change that follows works out the rest.</summary>
    public void CopyFrom(Timetable other, SearchRoute route) => route.Copy(other.travel, ref travel);

    /// <summary>One loop runs forwards and backwards at once, since neither chain of sums waits for the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route, Splice splice)
    {
        Reserve(route);
        splice.Shift(route, ref travel);
        var (places, count, clock) = (route.Places, route.Count, route.Vehicle.Clock);
        var (legs, ready, latest) = (travel, Ready, Latest);
        for (var leg = splice.First - 1; leg < splice.End; leg++)
        {
            legs[leg] = clock[places[leg], places[leg + 1]];
        }

        var calls = clock.Calls;
        var time = ready[0] = clock.EarliestDeparture;
        var limit = latest[count + 1] = clock.LatestEnd;
        var lateness = double.NegativeInfinity;
        for (int ahead = 1, behind = count; behind > 0; ahead++, behind--)
        {
            ref readonly var next = ref At(calls, At(places, ahead));
            At(ready, ahead) = time = double.MaxNative(time + (At(legs, ahead - 1) + next.Service), next.EarliestEnd);
            lateness = double.MaxNative(lateness, time - next.Service - next.Closes);

            ref readonly var previous = ref At(calls, At(places, behind));
            At(latest, behind) = limit = double.MinNative(limit - (At(legs, behind) + previous.Service), previous.Closes);
        }

        IsOnTime = lateness <= 0 && time + legs[count] <= clock.LatestEnd;
    }

    /// <summary>
    /// Whether the stop can go on the leg; with the time to it, and that from its start to the next place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(SearchRoute route, int leg, int stop, out double there, out double onward)
    {
        var clock = route.Vehicle.Clock;
        there = clock[route.Places[leg], stop];
        onward = clock.Service[stop] + clock[stop, route.Places[leg + 1]];
        var start = double.MaxNative(Ready[leg] + there, Times.Opens[stop]);
        return start <= Times.Closes[stop] && start + onward <= Latest[leg + 1];
    }

    /// <summary>Whether the other route's tail is reached in time. Another vehicle's times tell nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayJoin(SearchRoute route, int leg, Timetable next, SearchRoute other, int otherLeg) =>
        route.Vehicle != other.Vehicle
        || Ready[leg] + route.Vehicle.Clock[route.Places[leg], other.Places[otherLeg + 1]] <= next.Latest[otherLeg + 1];

    /// <summary>
    /// With no bounds check: every array here is as long as the route's own, or has an entry for each place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] values, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)index);
}
