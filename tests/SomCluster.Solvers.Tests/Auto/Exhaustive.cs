using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Solvers.Tests;

/// <summary>The best plan of a tiny problem, from every order of every set of stops on every vehicle.</summary>
internal sealed class Exhaustive
{
    private readonly Problem problem;

    /// <summary>For each set of stops and vehicle type, the shortest route that keeps the rules.</summary>
    private readonly Dictionary<(int Set, int Type), (double Distance, Route Route)> shortest = [];
    private CheckedPlan best;

    private Exhaustive(Problem problem) => this.problem = problem;

    /// <summary>The optimum, or null when there is no plan.</summary>
    public static CheckedPlan Solve(Problem problem)
    {
        var search = new Exhaustive(problem);
        search.TryOrders([], 0);
        search.TrySplits(problem.Stops.Sum(stop => 1 << stop), []);
        return search.best;
    }

    private void TryOrders(int[] stops, int set)
    {
        for (var type = 0; type < problem.Fleet.Length && set != 0; type++)
        {
            var (distance, route) = (problem.RouteDistance(problem.Fleet[type], stops), new Route(type, stops));
            if ((!shortest.TryGetValue((set, type), out var known) || distance < known.Distance)
                && PlanChecker.Excess(problem, route) == 0)
            {
                shortest[(set, type)] = (distance, route);
            }
        }

        foreach (var stop in problem.Stops.Where(stop => (set & (1 << stop)) == 0))
        {
            TryOrders([.. stops, stop], set | (1 << stop));
        }
    }

    private void TrySplits(int left, Route[] routes)
    {
        if (left == 0)
        {
            var plan = PlanChecker.Check(problem, new Plan(routes));
            best = plan.Feasible && (best is null || plan.Score.Beats(best.Score)) ? plan : best;
            return;
        }

        var lowest = left & -left;
        if (problem.Data.AllowUnserved || double.IsFinite(problem.Penalty(int.TrailingZeroCount(lowest))))
        {
            TrySplits(left - lowest, routes);
        }

        for (var set = left; set > 0 && routes.Length < problem.MaxVehicles; set = (set - 1) & left)
        {
            for (var type = 0; type < problem.Fleet.Length && (set & lowest) != 0; type++)
            {
                if (shortest.TryGetValue((set, type), out var found)
                    && routes.Count(route => route.Type == type) < problem.Fleet[type].Count)
                {
                    TrySplits(left - set, [.. routes, found.Route]);
                }
            }
        }
    }
}
