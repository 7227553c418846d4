using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Looks along the lanes of a vector of legs, towards the end of the route.</summary>
internal static class LaterLanes
{
    /// <summary>Each lane becomes the least of itself and those above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Least(Vector256<float> values)
    {
        values = Vector256.MinNative(values, Down(values, 1));
        values = Vector256.MinNative(values, Down(values, 2));
        return Vector256.MinNative(values, Down(values, 4));
    }

    /// <summary>Each lane takes the value of one so many above it, or infinity where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Down(Vector256<float> values, int count)
    {
        var from = Vector256<int>.Indices + Vector256.Create(count);
        var inside = Vector256.LessThan(from, Vector256.Create(Vector256<float>.Count)).AsSingle();
        return Vector256.ConditionalSelect(
            inside, Vector256.ShuffleNative(values, from & Vector256.Create(7)), Vector256.Create(float.PositiveInfinity));
    }
}
