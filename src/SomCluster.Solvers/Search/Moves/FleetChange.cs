using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Serves the stops of a few neighbouring routes, and the left-out ones near them, with other vehicles: fewer, more, or
/// of other types.
/// </summary>
internal sealed class FleetChange<TRules>(SearchModel model, WorkingPlan<TRules> plan, RuinAndRecreate<TRules> move, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private const int MostRoutes = 3;

    /// <summary>The new routes are mostly of one type. This is the chance that one is of any.</summary>
    private const double OtherTypeChance = 1.0 / 3;

    /// <summary>
    /// Begins such a change, and says whether it is valid and leaves the plan with another mix of vehicles.
    /// </summary>
    public bool Try(int seed)
    {
        var before = Array.ConvertAll(model.Vehicles, plan.UsedOf);
        Clear(seed);
        OpenRoutes();
        return move.Recreate(model.Weights.Drop / 2)
            && Array.Exists(model.Vehicles, vehicle => plan.UsedOf(vehicle) != before[vehicle.Index]);
    }

    private void Clear(int seed)
    {
        var routes = plan.SlotOf[seed] < 0 && rng.Next(2) == 0 ? 0 : 1 + rng.Next(MostRoutes);
        foreach (var stop in (ReadOnlySpan<int>)[seed, .. model.Neighbours[seed]])
        {
            plan.PickUp(stop);
            if (plan.SlotOf[stop] is >= 0 and var slot && plan.Touched.Count < routes)
            {
                plan.Remove(slot, 1, plan.Routes[slot].Count);
            }
        }
    }

    /// <summary>
    /// Left to itself, insertion would open the smallest vehicle each time: that is the cheapest for one stop.
    /// </summary>
    private void OpenRoutes()
    {
        var chosen = AnyVehicle();
        for (var count = plan.Taken.IsEmpty ? 0 : rng.Next(plan.Touched.Count + 2); count > 0; count--)
        {
            var stop = plan.Taken[rng.Next(plan.Taken.Length)];
            if (plan.SlotOf[stop] == WorkingPlan<TRules>.Pending)
            {
                move.NewRoutes.TryOpen(stop, rng.NextDouble() < OtherTypeChance ? AnyVehicle() : chosen);
            }
        }
    }

    private Vehicle AnyVehicle() => model.Vehicles[rng.Next(model.Vehicles.Length)];
}
