namespace SomCluster.Solvers.Search;

/// <summary>Turns any plan into a working plan that keeps the rules, by leaving out what does not fit.</summary>
internal static class PlanLoader<TRules>
    where TRules : struct, IRule<TRules>
{
    /// <summary>Up to this length, a broken route is also tried without each of its stops in turn.</summary>
    private const int LongestToTrim = 200;

    public static WorkingPlan<TRules> Load(SearchModel model, Plan source)
    {
        var plan = new WorkingPlan<TRules>(model);
        var trial = new RuledRoute<TRules>(model);
        var vehicles = new Vehicle?[model.Problem.Fleet.Length];
        Array.ForEach(model.Vehicles, vehicle => Array.ForEach(vehicle.Types, type => vehicles[type] = vehicle));

        // When there are too many routes, those with the fewest stops are the ones to go.
        var tooMany = source.Routes.Length > plan.VehicleLimit;
        foreach (var route in tooMany ? [.. source.Routes.OrderByDescending(route => route.Stops.Length)] : source.Routes)
        {
            if (vehicles[route.Type] is not { } vehicle || plan.Used == plan.VehicleLimit || !plan.HasSpare(vehicle))
            {
                continue;
            }

            // A problem without reloads has no rule that would object to a depot among the stops.
            var seen = new HashSet<int>();
            int[] places = [.. route.Stops.Where(place => place < model.Problem.DepotCount
                ? vehicle.ReloadPlaces.Contains(place)
                : plan.SlotOf[place] == WorkingPlan<TRules>.Absent && seen.Add(place))];
            trial.Assign(vehicle, places);
            if (!trial.IsValid() && !DropOne(model, trial, places))
            {
                KeepWhatFits(model, trial, places);
            }

            if (trial.Count > 0)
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

    /// <summary>
    /// Where detours are short cuts, a route can be right without one stop though no shorter part of it is.
    /// </summary>
    private static bool DropOne(SearchModel model, RuledRoute<TRules> route, int[] places) =>
        model.MayHaveShortcuts && places.Length <= LongestToTrim && Enumerable.Reverse(places).Any(place =>
        {
            var dropped = model.Pairs.With(place);
            route.Assign(route.Vehicle, [.. places.Where(other => !dropped.Contains(other))]);
            return route.IsValid();
        });

    /// <summary>
    /// Takes the stops in turn, and keeps each that fits with those before it. One that does not may be held over, to be
    /// tried with the next: the way home can be by a later stop.
    /// </summary>
    private static void KeepWhatFits(SearchModel model, RuledRoute<TRules> route, int[] places)
    {
        var depots = model.Problem.DepotCount;
        var indexes = places.Index().Where(at => at.Item >= depots).ToDictionary(at => at.Item, at => at.Index);
        List<int> kept = [.. Enumerable.Range(0, places.Length).Where(index => places[index] < depots)];
        List<int> held = [];
        bool TryKeep(IEnumerable<int> more)
        {
            List<int> tried = [.. kept.Concat(more).Order()];
            route.Assign(route.Vehicle, [.. tried.Select(index => places[index])]);
            kept = route.IsValid() ? tried : kept;
            return kept == tried;
        }

        foreach (var stops in places.Where(place => place >= depots && !model.Pairs.IsPickup(place))
            .Select(model.Pairs.With).Where(stops => stops.All(indexes.ContainsKey)))
        {
            var own = Array.ConvertAll(stops, stop => indexes[stop]);
            held.AddRange(own);
            var holds = model.MayHaveShortcuts && held.Count > own.Length;
            if ((holds && TryKeep(held)) || TryKeep(own) || held.Count > LongestToTrim)
            {
                held.Clear();
            }
        }

        TryKeep([]);
    }
}
