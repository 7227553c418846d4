using System.Runtime.CompilerServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// All that a route takes out of its depot, of the first kind of load, fits the vehicle. It is the one rule that the
/// vector scans know, through each route's <see cref="SearchRoute.Room"/>.
/// </summary>
internal readonly struct CapacityRule(SearchModel model) : IRule<CapacityRule>
{
    private readonly double[] demand = model.Demand;

    public static CapacityRule For(SearchModel model) => new(model);

    /// <summary>
    /// What each place adds to <see cref="SearchRoute.Load"/>: nothing where a vehicle can fetch more. The amounts lose
    /// their last bits, so that their sums are exact and a running total never drifts.
    /// </summary>
    public static double[] Demands(Problem problem)
    {
        var demands = new double[problem.PlaceCount + 1];
        if (problem.Has(Features.Capacity) && !problem.Has(Features.Reloads))
        {
            var largest = problem.Fleet.Select(type => type.CapacityFor(0)).Where(double.IsFinite).Append(1e-9).Max();
            var grain = Math.ScaleB(1, Math.ILogB(largest) - 51);
            foreach (var stop in problem.Stops)
            {
                demands[stop] = Math.Round(problem.Demand(stop) / grain) * grain;
            }
        }

        return demands;
    }

    public static bool Holds(in CapacityRule rule, SearchRoute route) => route.Load <= route.Vehicle.Capacity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LeastPrice(in CapacityRule rule, SearchRoute route, int stop) =>
        FreeIf(route.Load + rule.demand[stop] <= route.Vehicle.Capacity);
}
