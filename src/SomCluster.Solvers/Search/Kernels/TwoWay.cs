using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>Where distances are the same both ways, those to eight positions give the detours of seven legs.</summary>
internal static class TwoWay
{
    public const int Step = 7;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Onward(Vector256<float> to) =>
        Vector256.Shuffle(to, Vector256.Create(1, 2, 3, 4, 5, 6, 7, 7))
        + Vector256.Create(0, 0, 0, 0, 0, 0, 0, float.PositiveInfinity);
}
