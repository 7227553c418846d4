using System.Runtime.CompilerServices;
using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Tries every order of every set of a tiny problem's stops on one vehicle, and keeps the cheapest of each set.
/// </summary>
internal sealed class EveryRoute<TRules>(SearchModel model, Vehicle vehicle)
    where TRules : struct, IRule<TRules>
{
    /// <summary>Lengths are in single precision, so an order that seems this much dearer may still be the best.</summary>
    private const double Generous = 1 + 1e-5;

    private readonly Problem problem = model.Problem;
    private readonly RuledRoute<TRules> trial = new(model);
    private readonly int[] places = new int[2 * model.Problem.StopCount];
    private readonly PricedRoute?[] cheapest = new PricedRoute?[1 << model.Problem.StopCount];

    /// <summary>By set, with a bit for each stop; null where no order keeps the rules.</summary>
    public PricedRoute?[] Find()
    {
        Extend(new Head(0, 0, 0, 0, vehicle.Clock.EarliestDeparture, 0));
        return cheapest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(in Head head)
    {
        for (var stop = problem.DepotCount; stop < problem.PlaceCount; stop++)
        {
            var partner = model.Pairs.PartnerOf(stop);
            var mayCome = partner == Pairs.None || model.Pairs.IsPickup(stop) || (head.Set & BitOf(partner)) != 0;
            if (mayCome && (head.Set & BitOf(stop)) == 0 && Visit(head, stop) is { } longer)
            {
                Close(longer);
                Extend(longer);
                foreach (var depot in longer.Reloads < vehicle.Type.MaxReloads ? vehicle.ReloadPlaces : [])
                {
                    if (Visit(longer, depot) is { } reloaded)
                    {
                        Extend(reloaded);
                    }
                }
            }
        }
    }

    /// <summary>The head with one more place, or null where no route can begin so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Head? Visit(in Head head, int place)
    {
        var (from, reloads) = (head.Count == 0 ? vehicle.Start : places[head.Count - 1], place < problem.DepotCount);
        var start = Math.Max(head.Ready + vehicle.Clock[from, place], model.Times.Opens[place]);
        var (leg, load) = (vehicle.Legs[from, place], reloads ? 0 : head.Load + problem.Demand(place));
        places[head.Count] = place;
        return leg >= vehicle.Legs.NoRoad || start > model.Times.Closes[place] || load > vehicle.Capacity ? null : new Head(
            head.Count + 1,
            head.Set | (reloads ? 0 : BitOf(place)),
            head.Reloads + (reloads ? 1 : 0),
            head.Length + leg,
            start + vehicle.Clock.Service[place],
            load);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Close(in Head head)
    {
        var known = cheapest[head.Set]?.Cost ?? double.PositiveInfinity;
        var legs = RoutePricing.Plain.Cost(vehicle, head.Length + vehicle.Legs[places[head.Count - 1], vehicle.End]);
        if (legs >= known * Generous)
        {
            return;
        }

        trial.Assign(vehicle, places.AsSpan(0, head.Count));
        if (trial.IsValid() && legs + trial.RulesCost < known * Generous)
        {
            var verdict = PlanChecker.CheckRoute(problem, new Route(vehicle.Types[0], [.. trial.Stops]));
            var cost = problem.Objective == Objective.Longest ? verdict.Distance : verdict.Cost;
            if (verdict.Excess == 0 && cost < known)
            {
                cheapest[head.Set] = new PricedRoute(vehicle, verdict.Route.Stops, cost);
            }
        }
    }

    private int BitOf(int stop) => 1 << (stop - problem.DepotCount);

    /// <summary>
    /// The first places of a route, with lower bounds on when it can go on and on what its trip carries.
    /// </summary>
    private readonly record struct Head(int Count, int Set, int Reloads, double Length, double Ready, double Load);
}
