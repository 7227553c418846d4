using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Finds the cheapest two legs for a shipment. The two ends' detours, each taken alone, bound what a leg for the pickup
/// can lead to. The legs are tried in the order of those bounds, on a copy of the route, so the rules need know only
/// single stops.
/// </summary>
internal sealed class PairInsertion<TRules>(SearchModel model, WorkingPlan<TRules> plan)
    where TRules : struct, IRule<TRules>
{
    private readonly RuledRoute<TRules> spare = new(model);
    private readonly List<Placement> candidates = [];
    private RuledRoute<TRules> withPickup = new(model);
    private RuledRoute<TRules> bestWithPickup = new(model);

    /// <summary>
    /// For each leg of a route: the way to the pickup, and the detour by it; infinite where it is barred.
    /// </summary>
    private float[] toPickup = [];
    private float[] byPickup = [];

    /// <summary>Puts the shipment of this stop on one of the routes, if that adds less than the limit.</summary>
    public bool TryInsert(int stop, ReadOnlySpan<int> slots, double limit, bool blink)
    {
        var partner = model.Pairs.PartnerOf(stop);
        var (pickup, delivery) = model.Pairs.IsPickup(stop) ? (stop, partner) : (partner, stop);
        return model.Legs.OnPlane ? TryInsert<PlaneReach>(pickup, delivery, slots, limit, blink)
            : model.Legs.Outward.Length > 0 ? TryInsert<TableReach>(pickup, delivery, slots, limit, blink)
            : TryInsert<MeasuredReach>(pickup, delivery, slots, limit, blink);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryInsert<TReach>(int pickup, int delivery, ReadOnlySpan<int> slots, double limit, bool blink)
        where TReach : struct, IReach<TReach>
    {
        // The touched routes come first. They are near, so what they offer spares the others most of their work.
        var best = Placement.None with { Cost = limit };
        for (var index = 0; index < slots.Length; index++)
        {
            Bound<TReach>(slots[index], pickup, delivery, best.Cost);
            if (index + 1 == slots.Length || plan.IsTouched(slots[index]) != plan.IsTouched(slots[index + 1]))
            {
                TryCandidates<TReach>(pickup, delivery, ref best, ref blink);
            }
        }

        if (best.Slot >= 0)
        {
            plan.InsertPair(best.Slot, bestWithPickup, best.Leg, delivery);
        }

        return best.Slot >= 0;
    }

    /// <summary>Empties the list. The best then has the delivery's leg, in <see cref="bestWithPickup"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryCandidates<TReach>(int pickup, int delivery, ref Placement best, ref bool blink)
        where TReach : struct, IReach<TReach>
    {
        var scan = new GeneralScan<TRules, TReach>(model, delivery, spare);
        for (var next = TakeLeast(best.Cost); next.Slot >= 0; next = TakeLeast(best.Cost))
        {
            var route = plan.Routes[next.Slot];
            if (TRules.Price(route.Rules, route, next.Leg, pickup) == Barred)
            {
                continue;
            }

            withPickup.Try(route, next.Leg, pickup);
            var first = plan.CostOf(withPickup) - route.Cost;
            var added = best.Cost - first;
            var leg = scan.Cheapest(withPickup, ref added, next.Leg + 1, -1);
            if (leg >= 0 && first + plan.Pricing.WithSurcharge(withPickup, added) is var cost && cost < best.Cost)
            {
                if (!blink)
                {
                    (best, withPickup, bestWithPickup) = (new Placement(next.Slot, leg, cost), bestWithPickup, withPickup);
                }

                blink = false;
            }
        }
    }

    /// <summary>Lists the route's legs on which the pickup could lead to a cost below the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Bound<TReach>(int slot, int pickup, int delivery, double limit)
        where TReach : struct, IReach<TReach>
    {
        var route = plan.Routes[slot];
        var least = TRules.LeastPrice(route.Rules, route, pickup) + TRules.LeastPrice(route.Rules, route, delivery);
        var bound = (float)((limit - least) * route.Vehicle.LengthPerCost);
        if (least == Barred || FirstLegFor<TReach>(route, pickup, bound) is not (>= 0 and var firstLeg))
        {
            return;
        }

        var scan = new GeneralScan<TRules, TReach>(model, delivery, spare);
        var (direct, never) = (Vector256.Create(route.Table[pickup, delivery]), Vector256.Create(float.PositiveInfinity));
        var ownLanes = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(scan.Step)).AsSingle();
        var later = never;
        for (var first = route.Count - (route.Count - firstLeg) % scan.Step; first >= firstLeg; first -= scan.Step)
        {
            var detours = scan.Measure(route, first);
            var passing = scan.Sift(route, detours);
            var byDelivery = Vector256.ConditionalSelect(passing, detours.Added, never);
            var fromHere = Vector256.MinNative(later, LaterLanes.Least(byDelivery));
            var beyond = Vector256.MinNative(later, LaterLanes.Down(fromHere, 1));
            later = Vector256.Create(fromHere.ToScalar());

            var together = Load(toPickup, first) + direct + detours.From - Load(route.Legs, first);
            var apart = Load(byPickup, first) + beyond;
            var both = Vector256.MinNative(Vector256.ConditionalSelect(passing, together, never), apart);
            var lanes = (Vector256.LessThan(both, Vector256.Create(bound)) & ownLanes).ExtractMostSignificantBits();
            for (lanes &= (2u << Math.Min(7, route.Count - first)) - 1; lanes != 0; lanes &= lanes - 1)
            {
                var lane = (int)uint.TrailingZeroCount(lanes);
                candidates.Add(new Placement(slot, first + lane, route.Vehicle.Rate * both[lane] + least));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Load(float[] values, int first) => Vector256.LoadUnsafe(ref values[first]);

    /// <summary>Measures the pickup's detours, and gives the first leg where one is below the bound, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstLegFor<TReach>(RuledRoute<TRules> route, int pickup, float bound)
        where TReach : struct, IReach<TReach>
    {
        route.Reserve(ref toPickup);
        route.Reserve(ref byPickup);
        var scan = new GeneralScan<TRules, TReach>(model, pickup, spare);
        var (firstLeg, never) = (-1, Vector256.Create(float.PositiveInfinity));
        for (var first = 0; first <= route.Count; first += scan.Step)
        {
            var detours = scan.Measure(route, first);
            var passing = Vector256.LessThan(detours.Added, Vector256.Create(bound));
            passing &= passing.ExtractMostSignificantBits() == 0 ? passing : scan.Sift(route, detours);
            Vector256.ConditionalSelect(passing, detours.To, never).StoreUnsafe(ref toPickup[first]);
            Vector256.ConditionalSelect(passing, detours.Added, never).StoreUnsafe(ref byPickup[first]);
            var lanes = passing.ExtractMostSignificantBits();
            firstLeg = firstLeg < 0 && lanes != 0 ? first + (int)uint.TrailingZeroCount(lanes) : firstLeg;
        }

        return firstLeg;
    }

    /// <summary>
    /// Takes the candidate with the least bound off the list, with those that can no longer be below the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Placement TakeLeast(double limit)
    {
        var all = CollectionsMarshal.AsSpan(candidates);
        var (least, count) = (Placement.None, 0);
        foreach (var candidate in all)
        {
            (all[count], least) = candidate.Cost < least.Cost ? (least, candidate) : (candidate, least);
            count += all[count].Cost < limit ? 1 : 0;
        }

        CollectionsMarshal.SetCount(candidates, count);
        return least.Cost < limit ? least : Placement.None;
    }
}
