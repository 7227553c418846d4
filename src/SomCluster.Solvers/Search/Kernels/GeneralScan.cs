using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The shortest detour for a stop on one route, under any rules. Vectors sift the legs by length and, generously, by
/// time; the few that pass are checked in full precision.
/// </summary>
internal readonly struct GeneralScan<TReach>
    where TReach : struct, IReach<TReach>
{
    private const float Generous = 1 + 1e-4f;

    private readonly SearchModel model;
    private readonly TReach reach;
    private readonly int stop;
    private readonly float pace;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GeneralScan(SearchModel model, int stop)
    {
        (this.model, this.stop, pace) = (model, stop, model.Pace);
        reach = TReach.Of(model.Legs, stop);
    }

    /// <summary>The leg with the shortest detour below the bound, or -1. The bound becomes that detour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Shortest(SearchRoute route, ref float bound, int exceptLeg)
    {
        if (model.HasDistanceLimit)
        {
            bound = float.MinNative(bound, (float)(route.Vehicle.MaxDistance * (1 + 1e-6) + 1e-30 - route.Distance));
        }

        if (model.HasDurationLimit && pace > 0)
        {
            var spare = route.Times!.SpareTravel(route, stop) + route.Vehicle.MaxDuration * 1e-4;
            bound = float.MinNative(bound, (float)spare / pace);
        }

        if (bound < model.LeastDetour)
        {
            return -1;
        }

        var best = -1;
        ref var lengths = ref MemoryMarshal.GetArrayDataReference(route.Legs);
        for (var first = 0; first <= route.Count; first += reach.Step)
        {
            var (to, from) = reach.Via(route, first);
            var detours = to + from - Vector256.LoadUnsafe(ref lengths, (uint)first);
            var passing = Vector256.LessThan(detours, Vector256.Create(bound));
            if (model.HasWindows)
            {
                passing &= InTime(route.Times!, first, to, from);
            }

            passing &= Vector256.LessThanOrEqual(Vector256<int>.Indices, Vector256.Create(route.Count - first)).AsSingle();
            while (passing.ExtractMostSignificantBits() != 0)
            {
                // The shortest goes first, since it is usually allowed and then spares the others their check.
                var left = Vector256.ConditionalSelect(passing, detours, Vector256.Create(float.PositiveInfinity));
                var (lane, detour) = LeastLane.Of(left);
                if (first + lane != exceptLeg && route.Times?.Allows(route, first + lane, stop) != false)
                {
                    (best, bound) = (first + lane, detour);
                    break;
                }

                passing &= ~Vector256.Equals(Vector256<int>.Indices, Vector256.Create(lane)).AsSingle();
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> InTime(Timetable times, int first, Vector256<float> to, Vector256<float> from)
    {
        var start = Vector256.MaxNative(Narrow(times.Ready, first) + to * pace, Vector256.Create((float)model.Opens[stop]));
        var next = start + Vector256.Create((float)model.Service[stop]) + from * pace;
        return Vector256.LessThanOrEqual(start, Vector256.Create((float)model.Closes[stop] * Generous))
            & Vector256.LessThanOrEqual(next, Narrow(times.Latest, first + 1) * Generous);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Narrow(double[] values, int first)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), first);
        return Vector256.Narrow(Vector256.LoadUnsafe(ref start), Vector256.LoadUnsafe(ref start, 4));
    }
}
