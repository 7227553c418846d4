namespace SomCluster.Solvers.Search;

/// <summary>Turns any plan into a working plan that keeps the rules, by leaving out what does not fit.</summary>
internal static class PlanLoader
{
    public static WorkingPlan<TRules> Load<TRules>(SearchModel model, Plan source)
        where TRules : struct, IRules
    {
        var plan = new WorkingPlan<TRules>(model);
        var trial = new SearchRoute(model);

        // When there are too many routes, those with the fewest stops are the ones to go.
        var tooMany = source.Routes.Length > plan.VehicleLimit;
        foreach (var route in tooMany ? [.. source.Routes.OrderByDescending(route => route.Stops.Length)] : source.Routes)
        {
            var vehicle = model.Vehicles[route.Type];
            if (plan.Used == plan.VehicleLimit || !plan.HasSpare(vehicle))
            {
                continue;
            }

            int[] stops = [.. route.Stops.Distinct().Where(stop => plan.SlotOf[stop] == WorkingPlan<TRules>.Absent)];
            trial.Assign(vehicle, stops);
            if (!trial.IsValid())
            {
                KeepWhatFits(trial, stops);
            }

            if (trial.Count > 0 && trial.IsValid())
            {
                foreach (var stop in trial.Stops)
                {
                    plan.PickUp(stop);
                }

                plan.Open(vehicle, trial.Stops);
                plan.Keep();
            }
        }

        return plan;
    }

    private static void KeepWhatFits(SearchRoute route, int[] stops)
    {
        route.Assign(route.Vehicle, []);
        foreach (var stop in stops)
        {
            route.Insert<IRules.All>(route.Count, stop);
            if (!route.IsValid())
            {
                route.Remove<IRules.All>(route.Count, 1);
            }
        }
    }
}
