namespace SomCluster.Solvers.Search;

/// <summary>
/// Puts a stop, or its shipment, on a touched route by length alone. Where stops are short cuts, a route may need
/// several of them before it is right, so the rules are left to judge the whole change.
/// </summary>
internal sealed class LenientInsertion<TRules>(SearchModel model, WorkingPlan<TRules> plan)
    where TRules : struct, IRule<TRules>
{
    /// <summary>Does so if that adds less than the limit.</summary>
    public bool TryInsert(int stop, double limit)
    {
        var stops = model.Pairs.With(stop);
        var (first, last) = (stops[0], stops[^1]);
        var (best, firstLeg) = (Placement.None with { Cost = limit }, 0);
        foreach (var slot in plan.Touched.Where(slot => plan.Routes[slot].Room >= model.Demand[stop]))
        {
            var route = plan.Routes[slot];
            var earlier = (Leg: 0, Detour: double.PositiveInfinity);
            for (var leg = 0; leg <= route.Count; leg++)
            {
                var (together, apart) = (Detour(route, leg, first, last), earlier.Detour + Detour(route, leg, last, last));
                if (route.Vehicle.Rate * Math.Min(together, apart) is var cost && cost < best.Cost)
                {
                    (best, firstLeg) = (new Placement(slot, leg, cost), together <= apart ? leg : earlier.Leg);
                }

                if (first != last && Detour(route, leg, first, first) is var detour && detour < earlier.Detour)
                {
                    earlier = (leg, detour);
                }
            }
        }

        if (best.Slot >= 0)
        {
            plan.Insert(best.Slot, best.Leg, last);
            if (first != last)
            {
                plan.Insert(best.Slot, firstLeg, first);
            }
        }

        return best.Slot >= 0;
    }

    private static double Detour(SearchRoute route, int leg, int first, int last) =>
        (double)route.Table[route.Places[leg], first] + route.Table[first, last] + route.Table[last, route.Places[leg + 1]]
        - route.Legs[leg];
}
