using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>Simulated annealing over ruin and recreate.</summary>
internal sealed class Annealer<TRules>(SearchModel model, WorkingPlan<TRules> plan, Walk<TRules> walk, Rng rng)
    where TRules : struct, IRule<TRules>
{
    /// <summary>For the objective 'longest': what distance past the target costs on top.</summary>
    private const double Surcharge = 40;

    /// <summary>
    /// The surcharge steepens every slope, so that objective starts this much hotter. It ends nearly as cold.
    /// </summary>
    private const double BalancingHeat = 40;

    private readonly double farthestTrip = model.Problem.Objective != Objective.Longest ? 0 : model.Problem.Stops.Max(stop =>
        model.Vehicles.Min(vehicle => (double)vehicle.Legs[vehicle.Start, stop] + vehicle.Legs[stop, vehicle.End]));

    /// <summary>Anneals the plan, and gives its <see cref="PlanSearch.Level"/>.</summary>
    /// <param name="cooling">The schedule.</param>
    /// <param name="effort">Its length.</param>
    /// <param name="longestElsewhere">For the objective 'longest': the longest route of the best plan known.</param>
    public double Run(Cooling cooling, Effort effort, double longestElsewhere)
    {
        var trials = FleetTrials<TRules>.Suit(model) ? new FleetTrials<TRules>(model, plan, walk, rng) : null;
        var balances = model.Problem.Objective == Objective.Longest;
        var unit = Math.Max(model.NearDistance, model.Problem.Has(Features.TimeWindows) ? MeanLeg() : 0) * MeanRate();
        var (sum, weights) = (0.0, 0.0);
        while (effort.Take() is > 0 and var iterations)
        {
            var heat = cooling.At(effort.Progress);
            if (balances)
            {
                plan.Reprice(new RoutePricing(Target(Math.Min(walk.Best.Score.Primary, longestElsewhere), heat), Surcharge));
                heat *= 1 + BalancingHeat * Math.Pow(heat, 0.7);
            }

            walk.Run(iterations, heat * unit);
            trials?.RunIfDue(effort, heat * unit);

            var weight = (double)effort.Done * effort.Done;
            (sum, weights) = (sum + weight * plan.Cost, weights + weight);
        }

        return weights > 0 ? sum / weights : plan.Cost;
    }

    /// <summary>
    /// Where the surcharge begins. A hot plan is mostly pulled towards even routes, since only a large surcharge pays for
    /// an idle vehicle's trip. A cold one aims just under its longest route, or at it, which shortens the total.
    /// </summary>
    private double Target(double longest, double heat)
    {
        var even = plan.Routes.Sum(route => route.Count > 0 ? route.Distance : 0) / plan.VehicleLimit;
        var under = longest - heat / 2 * model.NearDistance;
        var target = rng.NextDouble() < 2 * heat ? Math.Min(even, under) : rng.Next(3) > 0 ? under : longest;
        return Math.Max(target, Math.Min(longest, farthestTrip));
    }

    /// <summary>
    /// The mean leg between stops. Windows make routes pass their near stops by, so moves are on this scale.
    /// </summary>
    private double MeanLeg() => plan.Routes
        .SelectMany(route => route.Legs.Take(route.Count).Skip(1))
        .Where(leg => leg < model.Legs.NoRoad)
        .DefaultIfEmpty()
        .Average();

    /// <summary>What a unit of distance costs on the plan's vehicles, their fixed costs spread over it.</summary>
    private double MeanRate()
    {
        var routes = plan.Routes.Where(route => route.Count > 0 && route.Distance < model.Legs.NoRoad).ToList();
        var distance = routes.Sum(route => route.Distance);
        var cost = routes.Sum(route => RoutePricing.Plain.Cost(route.Vehicle, route.Distance) + route.RulesCost);
        return distance > 0 && cost > 0 ? cost / distance : 1;
    }
}
