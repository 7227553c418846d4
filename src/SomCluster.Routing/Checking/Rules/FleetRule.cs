namespace SomCluster.Routing.Checking;

/// <summary>A plan uses no more vehicles than there are, of each type and in all.</summary>
internal static class FleetRule
{
    public static void Check(Problem problem, List<CheckedRoute> routes, Findings findings)
    {
        var used = new int[problem.Fleet.Length];
        routes.ForEach(route => used[route.Route.Type]++);
        for (var type = 0; type < used.Length && used.Length > 1; type++)
        {
            var count = problem.Fleet[type].Count;
            if (used[type] > count)
            {
                findings.Add("vehicles", used[type] - count, 1, -1, $"The plan uses {used[type]} vehicles of type "
                    + $"{Labels.Type(problem, type)}, and the fleet has {count}.");
            }
        }

        if (routes.Count > problem.MaxVehicles)
        {
            findings.Add("vehicles", routes.Count - problem.MaxVehicles, 1, -1,
                $"The plan uses {routes.Count} vehicles, and the limit is {problem.MaxVehicles}.");
        }
    }
}
