using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Repairs;

/// <summary>
/// Puts the stops that fit nowhere where they break the rules least. When the search finds no plan, the checker can then
/// say which rule stands in the way and by how much, and not just that a stop is missing.
/// </summary>
internal static class ForcedInsertion
{
    private const double MostSteps = 2e6;

    public static Plan Complete(Problem problem, Plan plan)
    {
        int[] missing = [.. plan.Missing(problem).Where(stop => double.IsInfinity(problem.Penalty(stop)))];
        var routes = plan.Routes.ToArray();
        var stepsEach = routes.Sum(route => Math.Pow(route.Stops.Length + 1, 2));
        if (routes.Length == 0 || missing.Length * stepsEach > MostSteps)
        {
            return plan;
        }

        foreach (var stop in missing)
        {
            var (index, route, _) = routes.Index()
                .SelectMany(old => Insertions(problem, old.Item, stop).Select(one => (old.Index, one.Route, one.Harm)))
                .MinBy(tried => tried.Harm);
            routes[index] = route;
        }

        return new Plan(routes);
    }

    private static IEnumerable<(Route Route, (double, double) Harm)> Insertions(Problem problem, Route route, int stop)
    {
        var type = problem.Fleet[route.Type];
        var (excess, distance) = (PlanChecker.Excess(problem, route), problem.RouteDistance(type, route.Stops));
        for (var position = 0; position <= route.Stops.Length; position++)
        {
            var tried = route with { Stops = [.. route.Stops[..position], stop, .. route.Stops[position..]] };
            var detour = problem.RouteDistance(type, tried.Stops) - distance;
            yield return (tried, (PlanChecker.Excess(problem, tried) - excess, detour));
        }
    }
}
