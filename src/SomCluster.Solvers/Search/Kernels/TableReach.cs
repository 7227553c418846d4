using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Legs gathered from the stop's two rows of the route's table.</summary>
internal readonly struct TableReach(LegTable table, int stop) : IReach<TableReach>
{
    private readonly bool twoWay = table.Inward == table.Outward;
    private readonly int row = stop * table.Size;

    public int Step => twoWay ? TwoWay.Step : Vector256<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TableReach Of(LegTable table, int stop) => new(table, stop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg)
    {
        var to = Gather(ref route.Table.Inward[row], route, leg);
        return (to, twoWay ? TwoWay.Onward(to) : Gather(ref route.Table.Outward[row], route, leg + 1));
    }

    /// <summary>Positions past the route's end hold stale places, which are still within the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Gather(ref float legs, SearchRoute route, int position)
    {
        ref var places = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(route.Places), position);
        return Vector256.Create(
            Unsafe.Add(ref legs, places),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 1)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 2)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 3)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 4)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 5)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 6)),
            Unsafe.Add(ref legs, Unsafe.Add(ref places, 7)));
    }
}
