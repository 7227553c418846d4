using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// What a route costs the search. To shorten the longest route, distance past a target costs extra: that is a sum over
/// routes, which gives every move a gradient and lets ring segments be searched apart.
/// </summary>
/// <param name="Target">The distance from which the surcharge applies.</param>
/// <param name="Surcharge">The extra cost of each unit past it.</param>
internal readonly record struct RoutePricing(double Target, double Surcharge)
{
    public static RoutePricing Plain => new(double.MaxValue, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(Vehicle vehicle, double distance) =>
        vehicle.FixedCost + vehicle.Rate * distance + Surcharge * Past(distance);

    /// <summary>What an addition to a route comes to. Where there is a surcharge, every cost is a distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WithSurcharge(SearchRoute route, double added) =>
        added + Surcharge * (Past(route.Distance + added) - Past(route.Distance));

    private double Past(double distance) => double.MaxNative(0, distance - Target);
}
