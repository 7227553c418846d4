using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>The least of eight values, and the first lane that holds it.</summary>
internal static class LeastLane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Lane, float Value) Of(Vector256<float> values)
    {
        var half = Vector128.MinNative(values.GetLower(), values.GetUpper());
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(2, 3, 0, 1)));
        half = Vector128.MinNative(half, Vector128.Shuffle(half, Vector128.Create(1, 0, 3, 2)));
        var winners = Vector256.Equals(values, Vector256.Create(half)).ExtractMostSignificantBits();
        return (BitOperations.TrailingZeroCount(winners), half.ToScalar());
    }
}
