using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The best way to share a tiny problem's stops among its vehicles, given each one's cheapest route for each set. It
/// takes the vehicles one by one, and keeps the cheapest plan for each set of stops and number of routes.
/// </summary>
internal static class BestSharing
{
    /// <summary>The best plan, which leaves out as little as it can.</summary>
    public static Plan Of(SearchModel model, PricedRoute?[][] cheapest)
    {
        var balances = model.Problem.Objective == Objective.Longest;
        var longest = balances ? Best(model, cheapest, double.PositiveInfinity, Math.Max).Cost : double.PositiveInfinity;
        var routes = new List<(Vehicle, int[])>();
        for (var plan = Best(model, cheapest, longest, (a, b) => a + b); plan.Last is { } route; plan = plan.Before!)
        {
            routes.Add((route.Vehicle, route.Stops));
        }

        return model.ToPlan(Enumerable.Reverse(routes));
    }

    private static Partial Best(
        SearchModel model, PricedRoute?[][] cheapest, double dearest, Func<double, double, double> add)
    {
        var (problem, sets) = (model.Problem, 1 << model.Problem.StopCount);
        var plans = new Partial?[Math.Min(problem.MaxVehicles, problem.StopCount) + 1, sets];
        plans[0, 0] = new Partial(0, null, null);
        var fleet = model.Vehicles.SelectMany(kind => Enumerable.Repeat(kind, Math.Min(kind.Count, problem.StopCount)));
        foreach (var vehicle in fleet)
        {
            for (var count = plans.GetLength(0) - 1; count > 0; count--)
            {
                for (var set = 1; set < sets; set++)
                {
                    for (var part = set; part > 0; part = (part - 1) & set)
                    {
                        if (cheapest[vehicle.Index][part] is { } route && route.Cost <= dearest
                            && plans[count - 1, set ^ part] is { } before
                            && !(plans[count, set]?.Cost <= add(before.Cost, route.Cost)))
                        {
                            plans[count, set] = new Partial(add(before.Cost, route.Cost), route, before);
                        }
                    }
                }
            }
        }

        return Enumerable.Range(0, plans.Length)
            .Select(cell => (Count: cell / sets, Set: cell % sets, Plan: plans[cell / sets, cell % sets]))
            .Where(entry => entry.Plan is not null)
            .Select(entry => (Plan: entry.Plan!, Score: ScoreOf(problem, entry.Set, entry.Count, entry.Plan!.Cost)))
            .Aggregate((best, other) => other.Score.Beats(best.Score) ? other : best).Plan;
    }

    private static Score ScoreOf(Problem problem, int set, int routes, double cost)
    {
        var left = problem.Stops.Where(stop => (set >> (stop - problem.DepotCount) & 1) == 0).ToList();
        var dropped = left.Count(stop => double.IsInfinity(problem.Penalty(stop)));
        cost += left.Select(problem.Penalty).Where(double.IsFinite).Sum();
        var (first, second) = problem.Objective == Objective.Vehicles ? (routes, cost) : (cost, 0.0);
        return new Score(problem.Data.AllowUnserved ? 0 : dropped, dropped, first, second)
        {
            LostPriority = left.Sum(stop => (long)problem.Priority(stop)),
        };
    }

    /// <summary>Routes for some of the stops, as a list from the last backwards.</summary>
    private sealed record Partial(double Cost, PricedRoute? Last, Partial? Before);
}
