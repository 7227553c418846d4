using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The cheapest leg for a stop where capacity is the only rule: one running minimum over every route with room.
/// </summary>
internal static class CapacityScan
{
    /// <summary>A bit for each of 32 slots, from the first given, that has at least this much room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SlotsWithRoom(float[] room, int first, Vector256<float> demand)
    {
        ref var start = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(room), first);
        return AtLeast(ref start, 0, demand) | AtLeast(ref start, 8, demand)
            | AtLeast(ref start, 16, demand) | AtLeast(ref start, 24, demand);
    }

    /// <summary>Where no leg is within the limit, it may give any dearer one, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Placement Cheapest<TReach>(SearchModel model, SearchRoute[] routes, float[] room, int stop, float limit)
        where TReach : struct, IReach<TReach>
    {
        var reach = TReach.Of(model.Legs, stop);
        var demand = model.Demand[stop];
        var mostLoad = model.Vehicles[0].Capacity - demand;
        var wanted = Vector256.Create((float)demand);
        var least = Vector256.Create(float.PositiveInfinity);
        var (slots, legs) = (Vector256.Create(-1), Vector256<int>.Zero);
        for (var first = 0; first < room.Length; first += 32)
        {
            for (var bits = SlotsWithRoom(room, first, wanted); bits != 0; bits &= bits - 1)
            {
                var slot = first + BitOperations.TrailingZeroCount(bits);
                var route = routes[slot];
                if (route.Load > mostLoad)
                {
                    continue;
                }

                var (here, end, count) = (Vector256.Create(slot), Vector256.Create(route.Count + 1), route.Count);
                var numbers = Vector256<int>.Indices;
                ref var lengths = ref MemoryMarshal.GetArrayDataReference(route.Legs);
                for (var leg = 0; leg <= count; leg += reach.Step)
                {
                    if (TReach.Skips)
                    {
                        if ((leg = TReach.SkipFar(reach, route, leg, limit)) > count)
                        {
                            break;
                        }

                        numbers = Vector256<int>.Indices + Vector256.Create(leg);
                    }

                    var (to, from) = reach.Via(route, leg);
                    var detour = to + from - Vector256.LoadUnsafe(ref lengths, (uint)leg);
                    var better = Vector256.LessThan(detour, least).AsInt32() & Vector256.LessThan(numbers, end);
                    least = Vector256.ConditionalSelect(better.AsSingle(), detour, least);
                    slots = Vector256.ConditionalSelect(better, here, slots);
                    legs = Vector256.ConditionalSelect(better, numbers, legs);
                    numbers += Vector256.Create(reach.Step);
                }
            }
        }

        var (lane, cost) = LeastLane.Of(least);
        return new Placement(slots[lane], legs[lane], cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint AtLeast(ref float room, int first, Vector256<float> demand) =>
        Vector256.GreaterThanOrEqual(Vector256.LoadUnsafe(ref room, (uint)first), demand)
            .ExtractMostSignificantBits() << first;
}
