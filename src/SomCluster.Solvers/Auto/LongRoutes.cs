using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// Reorders each long route with the tour search. String removal moves a few stops at a time and slows down as a route
/// grows, so it leaves detours in a long route that Lin-Kernighan takes out quickly.
/// </summary>
internal static class LongRoutes
{
    /// <summary>Under these rules the shortest order is seldom one that a vehicle can drive, or can drive cheaply.</summary>
    private const Features OrderMatters = Features.TimeWindows | Features.MissingRoads | Features.Shipments
        | Features.Backhauls | Features.Reloads | Features.Profiles | Features.OpenStarts;

    /// <summary>Up to this length, string removal orders a route as well as the tour search does.</summary>
    private const double FewestStops = 80;

    /// <summary>The share grows by this much each time that routes are twice as long.</summary>
    private const double SharePerDoubling = 0.08;

    private const double LargestShare = 0.6;

    /// <summary>About how many iterations of the search take as long as one kick.</summary>
    private const double IterationsPerKick = 20;

    private const double MostKicksPerSecond = 1e5;

    /// <summary>The share of an item's effort that these routes are worth; 0 where the tour search cannot help.</summary>
    public static double ShareOf(Problem problem, Plan plan)
    {
        if (problem.Has(OrderMatters))
        {
            return 0;
        }

        var doublings = Long(plan).Sum(route => route.Stops.Length * Math.Log2(route.Stops.Length / FewestStops));
        return Math.Min(LargestShare, SharePerDoubling * doublings / problem.StopCount);
    }

    /// <summary>The plan with the same stops on each route. No route gets dearer or comes to break a rule.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="plan">A plan that keeps the rules.</param>
    /// <param name="iterations">The work to spend, in iterations of the search.</param>
    /// <param name="seconds">The time to spend, or infinity.</param>
    /// <param name="rng">The generator.</param>
    /// <param name="deadline">When to stop in any case.</param>
    public static Plan Reorder(Problem problem, Plan plan, double iterations, double seconds, Rng rng, Deadline deadline)
    {
        var candidates = new Candidates(problem);
        var stops = Long(plan).Sum(route => route.Stops.Length);
        Route Reordered(Route route)
        {
            var (type, share) = (problem.Fleet[route.Type], (double)route.Stops.Length / stops);
            var own = deadline.Within(seconds * share);
            var legs = new ArcLegs(problem, [type.Start, .. route.Stops, type.EndPlace], missingRoad: 0);
            if (own.Passed || candidates.Of(legs, own) is not { } lists)
            {
                return route;
            }

            // The clock paces the kicks only when they cannot all be made, so a generous time limit changes no plan.
            var kicks = (long)(iterations * share / IterationsPerKick);
            var pacedOver = kicks > MostKicksPerSecond * seconds * share ? seconds * share : double.PositiveInfinity;
            var tried = route with { Stops = legs.StopsOf(new ArcSearch(legs, lists, rng).Run(kicks, pacedOver, own)) };
            var dearer = problem.Has(Features.TimeCosts)
                && PlanChecker.Cost(problem, tried) > PlanChecker.Cost(problem, route);
            return !dearer && PlanChecker.Excess(problem, tried) == 0 ? tried : route;
        }

        return new Plan([.. plan.Routes.Select(route => IsLong(route) ? Reordered(route) : route)]);
    }

    private static IEnumerable<Route> Long(Plan plan) => plan.Routes.Where(IsLong);

    private static bool IsLong(Route route) => route.Stops.Length > FewestStops;
}
