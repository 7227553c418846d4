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
    private const int LaterPartStops = 500;
    private const int MostRounds = 6;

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

        // A part may lack the vehicles that its stops need, so what is left is cut again and dealt others.
        plan = InParts(problem, WithinFleet(problem, plan), rng, all: true);
        for (var (round, missing) = (1, int.MaxValue); round < MostRounds; round++)
        {
            (var before, missing) = (missing, plan.Missing(problem).Count(stop => double.IsInfinity(problem.Penalty(stop))));
            if (missing == 0 || missing >= before)
            {
                break;
            }

            plan = InParts(problem, plan, rng, all: false);
        }

        return plan;
    }

    /// <summary>Completes every part, or only those with stops that are left out.</summary>
    private static Plan InParts(Problem problem, Plan plan, Rng rng, bool all) =>
        new([.. Segment.Cut(problem, plan, problem.StopCount / (all ? PartStops : LaterPartStops), rng).SelectMany(part =>
            !all && part.LeftOut.Length == 0 ? part.Plan.Routes
            : part.Open(problem) is { } excerpt ? excerpt.InWhole(Complete(excerpt.Problem, excerpt.Plan, rng)).Routes
            : [])]);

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
        bool IsNew(int place) => place < problem.DepotCount || seen.Add(place);
        return new Plan([.. plan.Routes
            .OrderByDescending(route => route.Stops.Length)
            .Where(route => used[route.Type]++ < problem.Fleet[route.Type].Count)
            .Take(problem.MaxVehicles)
            .Select(route => route with { Stops = Array.FindAll(route.Stops, IsNew) })]);
    }
}
