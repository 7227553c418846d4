namespace SomCluster.Solvers.Search;

/// <summary>Tells the problems whose every route can be tried in a moment.</summary>
internal static class TinyProblem
{
    private const int MostStops = 9;
    private const double MostRoutes = 3e6;

    /// <summary>Past so many stops, the rules under which a route is slow to try allow a tenth of the routes.</summary>
    private const int FewStops = 7;
    private const Features SlowRules = Features.TimeCosts | Features.Breaks | Features.SeveralWindows | Features.ReleaseTimes;

    public static bool Is(Problem problem) =>
        problem.StopCount <= MostStops
        && AlikeTypes.Of(problem).Sum(types => RoutesOf(problem.Fleet[types[0]], problem.StopCount))
            <= (problem.StopCount > FewStops && problem.Has(SlowRules) ? MostRoutes / 10 : MostRoutes);

    private static double RoutesOf(VehicleType type, int stops)
    {
        var (routes, orders) = (0.0, 1.0);
        for (var length = 1; length <= stops; length++)
        {
            orders *= stops - length + 1;
            var ways = 1.0;
            for (var reloads = 0; reloads <= Math.Min(length - 1, type.MaxReloads); reloads++)
            {
                routes += orders * ways;
                ways *= type.ReloadPlaces.Count * (length - 1.0 - reloads) / (reloads + 1);
            }
        }

        return routes;
    }
}
