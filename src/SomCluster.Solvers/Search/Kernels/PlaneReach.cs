using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Legs worked out from the route's own copy of the coordinates, which is faster than any table.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PlaneReach(LegTable table, int stop) : IReach<PlaneReach>
{
    /// <summary>Rounding three legs brings a stop no nearer than by this much.</summary>
    private const float RoundingSlack = 2;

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

    /// <summary>A detour is at least twice the way to the stop less twice the leg, which takes no root to test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipFar(SearchRoute route, int leg, float bound)
    {
        var scale = 1 / unit.ToScalar();
        var slack = Vector256.Create(bound / 2 * scale + (rounds ? RoundingSlack : 0));
        for (var count = route.Count; leg <= count; leg += Vector256<float>.Count)
        {
            var radius = Load(route.Legs, leg) * scale + slack;
            var near = Vector256.LessThanOrEqual(Squares(route, leg), radius * radius).ExtractMostSignificantBits();
            if (near != 0)
            {
                return leg + (int)uint.TrailingZeroCount(near);
            }
        }

        return leg;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Load(float[] values, int first) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (uint)first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Squares(SearchRoute route, int first)
    {
        var (dx, dy) = (Load(route.X, first) - x, Load(route.Y, first) - y);
        return dx * dx + dy * dy;
    }
}
