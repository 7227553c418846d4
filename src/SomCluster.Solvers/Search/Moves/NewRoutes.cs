using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>Gives a stop, or a shipment, a route of its own.</summary>
internal sealed class NewRoutes<TRules>(SearchModel model, WorkingPlan<TRules> plan)
    where TRules : struct, IRule<TRules>
{
    private readonly RuledRoute<TRules> trial = new(model);
    private readonly Vehicle[] vehicles = model.Vehicles;

    /// <summary>
    /// For each stop and vehicle, such a route's length and what the rules add; NaN until it is needed.
    /// </summary>
    private readonly (double Distance, double Price)[] alone =
        [.. Enumerable.Repeat((double.NaN, 0.0), model.Problem.PlaceCount * model.Vehicles.Length)];

    /// <summary>The free vehicle that does it for least, below the bound, or null. The bound becomes that cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vehicle? Cheapest(int stop, ref double bound)
    {
        Vehicle? cheapest = null;
        if (plan.Used < plan.VehicleLimit)
        {
            foreach (var vehicle in vehicles)
            {
                var (cost, price) = Alone(vehicle, stop);
                cost = Compiled<TRules>.General ? plan.Pricing.Cost(vehicle, cost) + price + model.Weights.Vehicle : cost;
                if (cost < bound && (!Compiled<TRules>.General || plan.HasSpare(vehicle)))
                {
                    (cheapest, bound) = (vehicle, cost);
                }
            }
        }

        return cheapest;
    }

    /// <summary>Opens the route on this vehicle, if one is free and the rules allow it.</summary>
    public bool TryOpen(int stop, Vehicle vehicle)
    {
        var allowed = plan.Used < plan.VehicleLimit && plan.HasSpare(vehicle)
            && double.IsFinite(Alone(vehicle, stop).Distance);
        if (allowed)
        {
            plan.Open(vehicle, Compiled<TRules>.Pairs ? model.Pairs.With(stop) : [stop]);
        }

        return allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Distance, double Price) Alone(Vehicle vehicle, int stop)
    {
        ref var known = ref alone[stop * vehicles.Length + vehicle.Index];
        return double.IsNaN(known.Distance) ? known = Measure(vehicle, stop) : known;
    }

    private (double Distance, double Price) Measure(Vehicle vehicle, int stop)
    {
        trial.Assign(vehicle, model.Pairs.With(stop));
        return trial.IsValid() ? (trial.Distance, trial.RulesCost) : (double.PositiveInfinity, 0);
    }
}
