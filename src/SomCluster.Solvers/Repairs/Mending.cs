using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Repairs;

/// <summary>Takes out of any plan what breaks a rule, and inserts the missing stops where they fit.</summary>
internal static class Mending
{
    /// <summary>Insertion tries every route, so a larger problem is built part by part.</summary>
    private const int PartStops = 1500;

    /// <summary>A plan that keeps every rule, though it may lack stops that found no place.</summary>
    public static Plan Of(Problem problem, Plan plan, Rng rng)
    {
        if (PlanChecker.Check(problem, plan) is { Feasible: true, UnservedPlaces: [] })
        {
            return new Plan([.. plan.Routes.Where(route => route.Stops.Length > 0)]);
        }

        if (problem.StopCount < 2 * PartStops)
        {
            return Complete(problem, plan, rng);
        }

        var parts = Segment.Cut(problem, WithinFleet(problem, plan), problem.StopCount / PartStops, rng);
        return new Plan([.. parts.SelectMany(part => part.Open(problem) is { } excerpt
            ? excerpt.InWhole(Complete(excerpt.Problem, excerpt.Plan, rng)).Routes
            : [])]);
    }

    private static Plan Complete(Problem problem, Plan plan, Rng rng)
    {
        var search = PlanSearch.From(new SearchModel(problem), plan, rng);
        search.PlaceAbsent();
        return search.Current;
    }

    /// <summary>
    /// The plan without repeated stops, and without the shortest routes where vehicles are too few. Only such a plan can
    /// be cut into parts that fit together again.
    /// </summary>
    private static Plan WithinFleet(Problem problem, Plan plan)
    {
        var seen = new HashSet<int>();
        var used = new int[problem.Fleet.Length];
        return new Plan([.. plan.Routes
            .OrderByDescending(route => route.Stops.Length)
            .Where(route => used[route.Type]++ < problem.Fleet[route.Type].Count)
            .Take(problem.MaxVehicles)
            .Select(route => route with { Stops = [.. route.Stops.Where(place => place < problem.DepotCount || seen.Add(place))] })]);
    }
}
