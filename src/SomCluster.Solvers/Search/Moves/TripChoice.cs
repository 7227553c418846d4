using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>Decides where routes reload: it adds a trip for a stop, and drops needless reloads.</summary>
internal sealed class TripChoice<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    /// <summary>
    /// A new trip mostly goes between two others. This is the chance that cutting one in two is tried too.
    /// </summary>
    private const double CutChance = 0.1;

    private readonly int depots = model.Problem.DepotCount;
    private readonly RuledRoute<TRules> trial = new(model);
    private readonly List<int> places = [];
    private readonly List<int> cheapest = [];

    /// <summary>Puts the stop on one of the routes together with a reload, if that adds less than the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryInsert(int stop, ReadOnlySpan<int> slots, double limit)
    {
        var (best, cuts) = (-1, rng.NextDouble() < CutChance);
        foreach (var slot in slots)
        {
            var route = plan.Routes[slot];
            foreach (var depot in route.Reloads < route.Vehicle.Type.MaxReloads ? route.Vehicle.ReloadPlaces : [])
            {
                var legs = cuts || MayPay(route.Vehicle, depot, stop, limit) ? route.Count + 1 : 0;
                for (var leg = 0; leg < legs; leg++)
                {
                    var fromStop = leg > 0 && route.Places[leg] >= depots;
                    var toStop = leg < route.Count && route.Places[leg + 1] >= depots;
                    best = fromStop && (cuts || !toStop) && IsCheaper(route, leg, depot, stop, ref limit) ? slot : best;
                    best = toStop && (cuts || leg == 0) && IsCheaper(route, leg, stop, depot, ref limit) ? slot : best;
                }
            }
        }

        if (best >= 0)
        {
            plan.Assign(best, plan.Routes[best].Vehicle, CollectionsMarshal.AsSpan(cheapest));
        }

        return best >= 0;
    }

    /// <summary>Drops each reload that a touched route is right and no dearer without.</summary>
    public void Economise()
    {
        foreach (var slot in plan.Touched)
        {
            for (var position = plan.Routes[slot].Reloads == 0 ? 0 : plan.Routes[slot].Count; position > 1; position--)
            {
                var route = plan.Routes[slot];
                if (route.Places[position] < depots)
                {
                    trial.Assign(route.Vehicle, Join(route.Stops[..(position - 1)], [], route.Stops[position..]));
                    if (plan.CostOf(trial) <= route.Cost && trial.IsValid())
                    {
                        plan.Assign(slot, route.Vehicle, trial.Stops);
                    }
                }
            }
        }
    }

    /// <summary>Where a vehicle knows one depot only, a new trip costs the same wherever it goes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayPay(Vehicle vehicle, int depot, int stop, double limit) =>
        vehicle.Start != depot || vehicle.End != depot || vehicle.ReloadPlaces.Length > 1
        || vehicle.Rate * (vehicle.Legs[depot, stop] + vehicle.Legs[stop, depot]) < limit;

    /// <summary>
    /// Tries two places on a leg, a stop and a depot in either order. If they beat the limit, it becomes their cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsCheaper(RuledRoute<TRules> route, int leg, int first, int second, ref double limit)
    {
        var table = route.Table;
        var (to, from) = (table[route.Places[leg], first], table[second, route.Places[leg + 1]]);
        var between = table[first, second];
        var added = to + between + from - route.Legs[leg];
        if (route.Vehicle.Rate * added >= limit)
        {
            return false;
        }

        (to, from) = first < depots ? (to + between, from) : (to, between + from);
        var detours = new Detours(
            leg, Vector256.Create(to), Vector256.Create(from), Vector256.Create(added), ViaDepot: true);
        if ((TRules.Sift(route.Rules, route, Math.Max(first, second), detours).ExtractMostSignificantBits() & 1) == 0)
        {
            return false;
        }

        trial.Assign(route.Vehicle, Join(route.Stops[..leg], [first, second], route.Stops[leg..]));
        var cost = plan.CostOf(trial) - route.Cost;
        if (cost >= limit || !trial.IsValid())
        {
            return false;
        }

        cheapest.Clear();
        cheapest.AddRange(trial.Stops);
        limit = cost;
        return true;
    }

    private Span<int> Join(ReadOnlySpan<int> head, scoped ReadOnlySpan<int> middle, ReadOnlySpan<int> tail)
    {
        places.Clear();
        places.AddRange(head);
        places.AddRange(middle);
        places.AddRange(tail);
        return CollectionsMarshal.AsSpan(places);
    }
}
