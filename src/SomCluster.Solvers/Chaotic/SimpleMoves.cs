namespace SomCluster.Solvers.Chaotic;

/// <summary>
/// The exchange and the insertion of Hoshino's Figure 1. Each finds a stop's feasible move of the highest gain, if it
/// beats the best so far. Distances are compared first, so few moves come to a test of their windows.
/// </summary>
/// <param name="plan">The plan that the moves would change.</param>
/// <param name="vehicleCost">γ of equation 1.</param>
internal sealed class SimpleMoves(TimedPlan plan, double vehicleCost)
{
    private readonly WindowTables tables = plan.Tables;

    /// <summary>Swaps the stop with another, on any route.</summary>
    public void Exchange(int stop, ref RunSwap best)
    {
        var (index, position) = plan.Find(stop);
        var own = plan.Routes[index];
        var (before, after) = (own.Calls[position - 1], own.Calls[position + 1]);
        var (fromStop, toStop) = (tables.Distance[stop], tables.DistanceTo[stop]);
        var (fromBefore, toAfter) = (tables.Distance[before.Place], tables.DistanceTo[after.Place]);
        var saved = before.Leg + own.Calls[position].Leg;
        for (var otherIndex = 0; otherIndex < plan.Routes.Length; otherIndex++)
        {
            var other = plan.Routes[otherIndex];
            var calls = other.Calls;
            for (var at = 1; at < calls.Length - 1; at++)
            {
                var partner = calls[at].Place;
                var gain = saved + calls[at - 1].Leg + calls[at].Leg - fromBefore[partner] - toAfter[partner]
                    - toStop[calls[at - 1].Place] - fromStop[calls[at + 1].Place];
                if (other == own && Math.Abs(at - position) <= 1)
                {
                    if (at == position)
                    {
                        continue;
                    }

                    // Neighbours keep the leg between them, turned round.
                    gain -= fromStop[partner] + toStop[partner];
                }

                if (gain > best.Gain
                    && (other == own ? CanSwapWithin(own, position, at) : CanSwap(own, position, other, at)))
                {
                    best = new RunSwap(gain, stop, 1, otherIndex, at, 1);
                }
            }
        }
    }

    /// <summary>Moves so many stops, from this one on, to another place on any route.</summary>
    public void Insert(int stop, int count, ref RunSwap best)
    {
        var (index, position) = plan.Find(stop);
        var own = plan.Routes[index];
        var run = own.Slice(position, count);
        var (before, after) = (own.Calls[position - 1], own.Calls[position + count]);
        var (toFirst, fromLast) = (tables.DistanceTo[stop], tables.Distance[run[^1]]);
        var saved = before.Leg + own.Calls[position + count - 1].Leg - tables.Distance[before.Place][after.Place];
        var load = 0.0;
        foreach (var member in run)
        {
            load += tables.Demand[member];
        }

        // With a matrix, a short cut can take longer than the way through the run.
        var canLeave = tables.Reaches(before.Leave, before.Place, after);
        for (var otherIndex = 0; otherIndex < plan.Routes.Length; otherIndex++)
        {
            var other = plan.Routes[otherIndex];
            if (other != own && (!canLeave || other.Load + load > tables.Capacity))
            {
                continue;
            }

            var calls = other.Calls;
            var freed = other != own && count == own.Stops.Length ? saved + vehicleCost : saved;
            for (var at = 1; at < calls.Length; at++)
            {
                var gain = freed + calls[at - 1].Leg - toFirst[calls[at - 1].Place] - fromLast[calls[at].Place];
                if (gain > best.Gain
                    && (other == own ? CanMoveWithin(own, position, count, at) : other.HasTimeFor(run, at)))
                {
                    best = new RunSwap(gain, stop, count, otherIndex, at, 0);
                }
            }
        }
    }

    private bool CanSwap(TimedRoute own, int position, TimedRoute other, int at) =>
        CanReplace(own, position, other.Calls[at].Place) && CanReplace(other, at, own.Calls[position].Place);

    private bool CanReplace(TimedRoute route, int position, int stop)
    {
        ref readonly var before = ref route.Calls[position - 1];
        return tables.Reaches(tables.Serve(before.Leave, before.Place, stop), stop, route.Calls[position + 1])
            && route.Load - tables.Demand[route.Calls[position].Place] + tables.Demand[stop] <= tables.Capacity;
    }

    private static bool CanSwapWithin(TimedRoute route, int one, int other)
    {
        var (early, late) = (Math.Min(one, other), Math.Max(one, other));
        return route.CanReorder(
            early, route.Slice(late, 1), route.Slice(early + 1, late - early - 1), route.Slice(early, 1));
    }

    private static bool CanMoveWithin(TimedRoute route, int position, int count, int to)
    {
        var run = route.Slice(position, count);
        var end = position + count;
        return to < position
            ? route.CanReorder(to, run, route.Slice(to, position - to), [])
            : to > end && route.CanReorder(position, route.Slice(end, to - end), run, []);
    }
}
