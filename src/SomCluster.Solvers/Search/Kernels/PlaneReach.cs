using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Legs worked out from the route's own copy of the coordinates, which is faster than any table.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PlaneReach(LegTable table, int stop) : IReach<PlaneReach>
{
    private readonly Vector256<float> x = Vector256.Create(table.X[stop]);
    private readonly Vector256<float> y = Vector256.Create(table.Y[stop]);
    private readonly Vector256<float> offset = Vector256.Create(table.Offset);
    private readonly Vector256<float> unit = Vector256.Create(table.Unit);
    private readonly bool rounds = table.Rounds;

    public int Step => TwoWay.Step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneReach Of(LegTable table, int stop) => new(table, stop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg)
    {
        var length = Vector256.Sqrt(Squares(route, leg));
        length = rounds ? Vector256.Floor(length + offset) * unit : length;
        return (length, TwoWay.Onward(length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Load(float[] values, int first) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (uint)first);

    /// <summary>The squared distances to the positions from this one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Squares(SearchRoute route, int first)
    {
        var (dx, dy) = (Load(route.X, first) - x, Load(route.Y, first) - y);
        return dx * dx + dy * dy;
    }
}
