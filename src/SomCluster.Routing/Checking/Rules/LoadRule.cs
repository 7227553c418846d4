namespace SomCluster.Routing.Checking;

/// <summary>
/// What is aboard must fit on every leg: the trip's demands still to deliver, its collections so far, and shipments.
/// </summary>
internal static class LoadRule
{
    /// <summary>Returns the most of each kind that is ever aboard.</summary>
    public static double[] Check(Itinerary route, Findings findings)
    {
        var most = new double[route.Problem.LoadKinds];
        if (route.Reloads == 0 && !route.Problem.Has(Features.Collections | Features.Shipments))
        {
            for (var kind = 0; kind < most.Length; kind++)
            {
                most[kind] = Demand(route, kind);
                CheckLeg(route, 0, kind, most[kind], findings);
            }

            return most;
        }

        var loads = ByLeg(route);
        foreach (var (first, end) in route.Trips)
        {
            for (var kind = 0; kind < most.Length; kind++)
            {
                var fullest = first;
                for (var leg = first + 1; leg <= end; leg++)
                {
                    fullest = loads[kind][leg] > loads[kind][fullest] ? leg : fullest;
                }

                most[kind] = Math.Max(most[kind], loads[kind][fullest]);
                CheckLeg(route, fullest, kind, loads[kind][fullest], findings);
            }
        }

        return most;
    }

    public static void CheckBreaks(Itinerary route, Schedule schedule, Findings findings)
    {
        if (schedule.Faultless || schedule.BreakLegs.Length == 0)
        {
            return;
        }

        var loads = ByLeg(route);
        foreach (var (index, leg) in schedule.BreakLegs.Index().Skip(route.Past?.BreaksTaken ?? 0))
        {
            if (TooHeavyFor(route.Type.Breaks[index], loads, leg) is >= 0 and var kind)
            {
                var (load, limit) = (loads[kind][leg], route.Type.Breaks[index].MaxLoad[kind]);
                findings.Blame("break", load - limit, limit, -1, $"takes {Labels.Break(route.Type, index)} with "
                    + $"{Amount(route.Problem, load, kind)} aboard, "
                    + $"and the most allowed then is {AmountText.Of(limit)}");
            }
        }
    }

    /// <summary>A kind of load of which the leg has too much for the break, or -1.</summary>
    public static int TooHeavyFor(DriverBreak rest, double[][] loads, int leg)
    {
        for (var kind = 0; kind < rest.MaxLoad.Count; kind++)
        {
            if (Limits.Exceeds(loads[kind][leg], rest.MaxLoad[kind]))
            {
                return kind;
            }
        }

        return -1;
    }

    /// <summary>For each kind of load, what is aboard on each leg.</summary>
    public static double[][] ByLeg(Itinerary route)
    {
        var (problem, loads) = (route.Problem, new double[route.Problem.LoadKinds][]);
        var pickups = ShipmentRule.Pickups(route);
        for (var kind = 0; kind < loads.Length; kind++)
        {
            var byLeg = loads[kind] = new double[route.Calls.Length + 1];
            var shipped = default(CompensatedSum);
            foreach (var (first, end) in route.Trips)
            {
                var collected = default(CompensatedSum);
                byLeg[first] = Math.Max(0, shipped.Value);
                for (var position = first; position < end; position++)
                {
                    var stop = route.Calls[position];
                    collected += problem.Collection(stop, kind);
                    if (problem.ShipmentAt(stop) is { } shipment)
                    {
                        var sign = stop == shipment.Pickup ? 1 : pickups[position] >= 0 ? -1 : 0;
                        shipped += sign * shipment.Amount[kind];
                    }

                    byLeg[position + 1] = Math.Max(0, shipped.Value) + collected.Value;
                }

                var undelivered = default(CompensatedSum);
                for (var position = end - 1; position >= first; position--)
                {
                    undelivered += problem.Demand(route.Calls[position], kind);
                    byLeg[position] += undelivered.Value;
                }
            }

            if (route.Past is { Stranded: [_, ..] stranded, Calls.Length: var settled })
            {
                for (var leg = route.TripEnd(settled); leg >= settled; leg--)
                {
                    byLeg[leg] += stranded[kind];
                }
            }
        }

        return loads;
    }

    private static double Demand(Itinerary route, int kind)
    {
        var (demand, demands) = (default(CompensatedSum), route.Problem.Data.Demands[kind]);
        foreach (var stop in route.Calls)
        {
            demand += demands[stop];
        }

        return demand.Value;
    }

    private static void CheckLeg(Itinerary route, int leg, int kind, double load, Findings findings)
    {
        var capacity = route.Type.CapacityFor(kind);
        if (Limits.Exceeds(load, capacity))
        {
            var from = route.PlaceAt(leg - 1);
            var where = leg == 0 ? "" : $" on leaving {Labels.Place(route.Problem, from)}";
            findings.Blame("capacity", load - capacity, capacity, from, $"carries {Amount(route.Problem, load, kind)}"
                + $"{where}, {AmountText.Of(load - capacity)} over its capacity of {AmountText.Of(capacity)}");
        }
    }

    private static string Amount(Problem problem, double load, int kind) =>
        AmountText.Of(load) + (problem.LoadKinds > 1 ? $" of {problem.Data.LoadNames[kind]}" : "");
}
