using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>Changes which type of vehicle drives a route, in a mixed fleet.</summary>
internal sealed class VehicleChoice<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private readonly RuledRoute<TRules> trial = new(model);

    /// <summary>
    /// Gives a route another type at random: a spare vehicle, or that of another route in exchange. Stops that no
    /// longer fit become pending.
    /// </summary>
    public void Shake(int slot)
    {
        var (route, vehicle) = (plan.Routes[slot], model.Vehicles[rng.Next(model.Vehicles.Length)]);
        var former = route.Vehicle;
        if (route.Count == 0 || vehicle == former)
        {
            return;
        }

        var partner = plan.HasSpare(vehicle) && rng.Next(2) == 0 ? -1 : RouteOn(vehicle);
        if (partner >= 0)
        {
            Refit(partner, former);
        }

        if (plan.HasSpare(vehicle))
        {
            Refit(slot, vehicle);
        }
    }

    /// <summary>Moves each touched route to the cheapest spare vehicle that can drive it.</summary>
    public void Economise()
    {
        foreach (var slot in plan.Touched)
        {
            foreach (var vehicle in model.Vehicles)
            {
                var route = plan.Routes[slot];
                if (route.Count > 0 && vehicle != route.Vehicle && route.Load <= vehicle.Capacity
                    && plan.HasSpare(vehicle) && LegsCostOn(vehicle, route) < route.Cost)
                {
                    trial.Assign(vehicle, route.Stops);
                    if (plan.CostOf(trial) < route.Cost && trial.IsValid())
                    {
                        plan.Assign(slot, vehicle, trial.Stops);
                    }
                }
            }
        }
    }

    /// <summary>What the route's legs would cost on another vehicle, to which the rules can only add.</summary>
    private double LegsCostOn(Vehicle vehicle, SearchRoute route)
    {
        var (legs, places) = (vehicle.Legs, route.Places);
        var between = legs == route.Table ? route.Distance - route.Legs[0] - route.Legs[route.Count] : 0;
        for (var leg = 1; legs != route.Table && leg < route.Count; leg++)
        {
            between += legs[places[leg], places[leg + 1]];
        }

        var ends = (double)legs[vehicle.Start, places[1]] + legs[places[route.Count], vehicle.End];
        return plan.Pricing.Cost(vehicle, between + ends);
    }

    /// <summary>
    /// A slot whose route is on this type: a touched one where there is one, since that is near. Else -1.
    /// </summary>
    private int RouteOn(Vehicle vehicle)
    {
        bool Drives(int slot) => plan.Routes[slot].Count > 0 && plan.Routes[slot].Vehicle == vehicle;
        foreach (var slot in plan.Touched)
        {
            if (Drives(slot) && rng.Next(4) > 0)
            {
                return slot;
            }
        }

        var (chosen, seen) = (-1, 0);
        for (var slot = 0; slot < plan.Routes.Length; slot++)
        {
            chosen = Drives(slot) && rng.Next(++seen) == 0 ? slot : chosen;
        }

        return chosen;
    }

    private void Refit(int slot, Vehicle vehicle)
    {
        plan.Assign(slot, vehicle, plan.Routes[slot].Stops);
        var route = plan.Routes[slot];
        for (var position = 1 + rng.Next(route.Count); !route.IsValid(); position -= rng.Next(2))
        {
            position = Math.Clamp(position, 1, route.Count);
            plan.Remove(slot, position, 1);
        }
    }
}
