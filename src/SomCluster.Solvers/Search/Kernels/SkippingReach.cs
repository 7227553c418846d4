using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>A <see cref="PlaneReach"/> for long routes, most of whose legs lie far from any one stop.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct SkippingReach(LegTable table, int stop) : IReach<SkippingReach>
{
    /// <summary>Where routes have no more stops than this on average, measuring every leg is quicker.</summary>
    public const int ShortRoute = 30;

    /// <summary>Rounding three legs brings a stop no nearer than by this much.</summary>
    private const float RoundingSlack = 2;

    private readonly PlaneReach plane = new(table, stop);
    private readonly float scale = 1 / table.Unit;
    private readonly float slack = table.Rounds ? RoundingSlack : 0;

    public static bool Skips => true;

    public int Step => plane.Step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SkippingReach Of(LegTable table, int stop) => new(table, stop);

    /// <summary>A detour is at least twice the way to the stop less twice the leg, which takes no root to test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipFar(in SkippingReach reach, SearchRoute route, int leg, float bound)
    {
        var beyond = Vector256.Create(bound / 2 * reach.scale + reach.slack);
        for (var count = route.Count; leg <= count; leg += Vector256<float>.Count)
        {
            var radius = PlaneReach.Load(route.Legs, leg) * reach.scale + beyond;
            var near = Vector256.LessThanOrEqual(reach.plane.Squares(route, leg), radius * radius);
            if (near.ExtractMostSignificantBits() is not 0 and var lanes)
            {
                return leg + (int)uint.TrailingZeroCount(lanes);
            }
        }

        return leg;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<float> To, Vector256<float> From) Via(SearchRoute route, int leg) => plane.Via(route, leg);
}
