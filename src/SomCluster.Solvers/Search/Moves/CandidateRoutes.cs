using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Lists the routes that are worth trying for a stop.</summary>
internal sealed class CandidateRoutes<TRules>(SearchModel model, WorkingPlan<TRules> plan)
    where TRules : struct, IRule<TRules>
{
    /// <summary>A narrow scan keeps to the routes of so many neighbours.</summary>
    private const int NearStops = 24;

    private int[] slots = [];

    /// <summary>Whether to keep to the touched routes and those of the stop's neighbours.</summary>
    public bool Narrow { get; set; }

    /// <summary>The touched routes go first: they are near, so they soon give a bound that spares the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> For(int stop)
    {
        var room = plan.Room;
        if (slots.Length < room.Length)
        {
            slots = new int[room.Length];
        }

        var touched = CollectionsMarshal.AsSpan(plan.Touched);
        var count = 0;
        foreach (var slot in touched)
        {
            slots[count] = slot;
            count += room[slot] > float.NegativeInfinity ? 1 : 0;
        }

        var demand = Vector256.Create((float)model.Demand[stop]);
        for (var first = 0; first < room.Length; first += 64)
        {
            ulong bits = CapacityScan.SlotsWithRoom(room, first, demand);
            bits |= first + 32 < room.Length ? (ulong)CapacityScan.SlotsWithRoom(room, first + 32, demand) << 32 : 0;
            foreach (var slot in touched)
            {
                bits &= ~BitOf(slot - first);
            }

            for (bits &= Narrow && bits != 0 ? SlotsNear(stop, first) : ulong.MaxValue; bits != 0; bits &= bits - 1)
            {
                slots[count++] = first + BitOperations.TrailingZeroCount(bits);
            }
        }

        return slots.AsSpan(0, count);
    }

    /// <summary>A bit for each of 64 slots, from the first given, that holds one of the stop's near neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong SlotsNear(int stop, int first)
    {
        var near = model.Neighbours[stop];
        var (slotOf, bits) = (plan.SlotOf, 0UL);
        foreach (var other in near[..Math.Min(near.Length, NearStops)])
        {
            bits |= BitOf(slotOf[other] - first);
        }

        return bits;
    }

    /// <summary>No bit for an index outside 0 to 63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitOf(int index) => ((ulong)(uint)index - 64) >> 63 << index;
}
