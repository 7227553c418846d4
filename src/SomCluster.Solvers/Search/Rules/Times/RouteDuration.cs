using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>A route's time from departure to end, and what that says about one more stop.</summary>
/// <param name="Driving">The part at the wheel, which is paid for with the legs.</param>
/// <param name="Busy">All but the waiting.</param>
/// <param name="Elapsed">The whole, from the best departure.</param>
internal readonly record struct RouteDuration(double Driving, double Busy, double Elapsed)
{
    private const double Generous = 1 + 1e-4;

    public bool Fits(SearchRoute route) => Elapsed <= route.Vehicle.Clock.MaxDuration;

    public double Cost(SearchRoute route) => route.Vehicle.Clock.DurationRate * (Elapsed - Driving);

    /// <summary>The price of becoming another.</summary>
    public double PriceOf(RouteDuration other, SearchRoute route) =>
        other.Fits(route) ? other.Cost(route) - Cost(route) : Barred;

    /// <summary>At best the stop and the way there fill all the waiting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastPrice(SearchRoute route, int stop) => LongestDetour(route, stop) < route.Table.LeastDetour
        ? Barred
        : route.Vehicle.Clock.DurationRate * (route.Vehicle.Clock.Service[stop] + Busy - Elapsed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Sift(SearchRoute route, int stop, in Detours detours) =>
        Vector256.LessThanOrEqual(detours.Added, Vector256.Create(LongestDetour(route, stop)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float LongestDetour(SearchRoute route, int stop)
    {
        var clock = route.Vehicle.Clock;
        return clock.DetourIn(clock.MaxDuration * Generous - Busy - clock.Service[stop]);
    }
}
