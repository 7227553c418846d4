using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>For each position of a route, how early it can be left and how late it may be reached.</summary>
internal abstract class TimeBounds(PlaceTimes times)
{
    private double[] ready = [];
    private double[] latest = [];

    public PlaceTimes Times => times;

    public double[] Ready => ready;

    public double[] Latest => latest;

    /// <summary>The legs on which the stop may be in time, judged generously in single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Sift(SearchRoute route, int stop, in Detours detours)
    {
        var clock = route.Vehicle.Clock;
        ref readonly var call = ref clock.Calls[stop];
        var arrival = Narrow(ready, detours.FirstLeg) + detours.To * clock.Pace;
        var start = Vector256.MaxNative(arrival, Vector256.Create(call.RoughOpens));
        var next = start + Vector256.Create(call.RoughService) + detours.From * clock.Pace;
        return Vector256.LessThanOrEqual(start, Vector256.Create(call.RoughCloses))
            & Vector256.LessThanOrEqual(next, Narrow(latest, detours.FirstLeg + 1) * PlaceCall.Generous);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Reserve(SearchRoute route)
    {
        route.Reserve(ref ready);
        route.Reserve(ref latest);
    }

    protected void CopyBounds(TimeBounds other, SearchRoute route)
    {
        route.Copy(other.ready, ref ready);
        route.Copy(other.latest, ref latest);
    }

    protected void ShiftBounds(SearchRoute route, Splice splice)
    {
        route.Reserve(ref ready);
        splice.Shift(route, ref latest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Narrow(double[] values, int first)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), first);
        return Vector256.Narrow(Vector256.LoadUnsafe(ref start), Vector256.LoadUnsafe(ref start, 4));
    }
}
