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
    private readonly RuledRoute<TRules> withPickup = new(model);
    private readonly RuledRoute<TRules> spare = new(model);
    private readonly List<Placement> candidates = [];

    /// <summary>For each leg of a route: the way to the pickup, and the detour by it; infinite where it is barred.</summary>
    private float[] toPickup = [];
    private float[] byPickup = [];

    /// <summary>Likewise the detour by the delivery, and that by both on the one leg.</summary>
    private float[] byDelivery = [];
    private float[] byBoth = [];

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
        candidates.Clear();
        foreach (var slot in slots)
        {
            Bound<TReach>(slot, pickup, delivery, limit);
        }

        var scan = new GeneralScan<TRules, TReach>(model, delivery, spare);
        var (best, secondLeg) = (Placement.None with { Cost = limit }, 0);
        for (var next = TakeLeast(limit); next.Slot >= 0; next = TakeLeast(best.Cost))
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
                (best, secondLeg, blink) = blink ? (best, secondLeg, false) : (next with { Cost = cost }, leg, false);
            }
        }

        if (best.Slot >= 0)
        {
            plan.Insert(best.Slot, best.Leg, pickup);
            plan.Insert(best.Slot, secondLeg, delivery);
        }

        return best.Slot >= 0;
    }

    /// <summary>Lists the route's legs on which the pickup could lead to a cost below the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Bound<TReach>(int slot, int pickup, int delivery, double limit)
        where TReach : struct, IReach<TReach>
    {
        var route = plan.Routes[slot];
        var least = TRules.LeastPrice(route.Rules, route, pickup) + TRules.LeastPrice(route.Rules, route, delivery);
        var bound = (float)((limit - least) / route.Vehicle.Rate);
        if (least == Barred || FirstLegFor<TReach>(route, pickup, bound) is not (>= 0 and var firstLeg))
        {
            return;
        }

        route.Reserve(ref byDelivery);
        route.Reserve(ref byBoth);
        var scan = new GeneralScan<TRules, TReach>(model, delivery, spare);
        var (direct, never) = (Vector256.Create(route.Table[pickup, delivery]), Vector256.Create(float.PositiveInfinity));
        for (var first = firstLeg; first <= route.Count; first += scan.Step)
        {
            var detours = scan.Sift(route, first, out var passing);
            var both = Vector256.LoadUnsafe(ref toPickup[first]) + direct + detours.From - Vector256.LoadUnsafe(ref route.Legs[first]);
            Vector256.ConditionalSelect(passing, detours.Added, never).StoreUnsafe(ref byDelivery[first]);
            Vector256.ConditionalSelect(passing, both, never).StoreUnsafe(ref byBoth[first]);
        }

        var later = float.PositiveInfinity;
        for (var leg = route.Count; leg >= firstLeg; leg--)
        {
            var detour = float.MinNative(byBoth[leg], byPickup[leg] + later);
            if (detour < bound)
            {
                candidates.Add(new Placement(slot, leg, route.Vehicle.Rate * detour + least));
            }

            later = float.MinNative(later, byDelivery[leg]);
        }
    }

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
            var detours = scan.Sift(route, first, out var passing);
            Vector256.ConditionalSelect(passing, detours.To, never).StoreUnsafe(ref toPickup[first]);
            Vector256.ConditionalSelect(passing, detours.Added, never).StoreUnsafe(ref byPickup[first]);
            var lanes = (passing & Vector256.LessThan(detours.Added, Vector256.Create(bound))).ExtractMostSignificantBits();
            firstLeg = firstLeg < 0 && lanes != 0 ? first + (int)uint.TrailingZeroCount(lanes) : firstLeg;
        }

        return firstLeg;
    }

    /// <summary>Takes the candidate with the least bound off the list, with those that can no longer be below the limit.</summary>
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
