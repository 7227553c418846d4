namespace SomCluster.Solvers.Chaotic;

/// <summary>
/// The CROSS-exchange of Taillard and others: a run of stops changes places with a run of another route, which may be
/// empty, or moves within its own route. Runs keep their direction.
/// </summary>
internal sealed class CrossExchange(TimedPlan plan, double vehicleCost)
{
    public const int LongestRun = 7;

    private readonly WindowTables tables = plan.Tables;
    private readonly SimpleMoves simple = new(plan, vehicleCost);

    /// <summary>By a run's length: when the other route would leave its last stop, and the run's load.</summary>
    private readonly (double Leave, double Load)[] sent = new (double, double)[LongestRun + 1];

    /// <summary>Finds the best feasible move whose run begins at the stop, if it beats the best so far.</summary>
    public void Find(int stop, ref RunSwap best)
    {
        var (index, position) = plan.Find(stop);
        var own = plan.Routes[index];
        var longest = Math.Min(LongestRun, own.Stops.Length - position + 1);
        for (var count = 1; count <= longest; count++)
        {
            simple.Insert(stop, count, ref best);
        }

        var before = own.Calls[position - 1];
        for (var otherIndex = 0; otherIndex < plan.Routes.Length; otherIndex++)
        {
            var calls = plan.Routes[otherIndex].Calls;
            for (var at = 1; otherIndex != index && at < calls.Length - 1; at++)
            {
                if (calls[at - 1].Leave > tables.Closes[stop])
                {
                    break;
                }

                if (before.Leave + tables.Time[before.Place][calls[at].Place] <= tables.Closes[calls[at].Place])
                {
                    Swap(own, position, Send(own.Slice(position, longest), calls[at - 1]), otherIndex, at, ref best);
                }
            }
        }
    }

    /// <summary>Drives the run after a call of the other route, and counts the stops that are in time.</summary>
    private int Send(ReadOnlySpan<int> run, in RouteCall after)
    {
        var (at, leave, load, count) = (after.Place, after.Leave, 0.0, 0);
        foreach (var stop in run)
        {
            (at, leave, load) = (stop, tables.Serve(leave, at, stop), load + tables.Demand[stop]);
            if (double.IsNaN(leave))
            {
                break;
            }

            sent[++count] = (leave, load);
        }

        return count;
    }

    /// <summary>Tries every pair of lengths for two runs whose starts are fixed.</summary>
    private void Swap(TimedRoute own, int position, int longest, int otherIndex, int at, ref RunSwap best)
    {
        var other = plan.Routes[otherIndex];
        var ours = own.Calls.AsSpan(position - 1);
        var theirs = other.Calls.AsSpan(at - 1);
        var atStarts = ours[0].Leg + theirs[0].Leg
            - tables.Distance[ours[0].Place][theirs[1].Place] - tables.Distance[theirs[0].Place][ours[1].Place];
        var (last, leave, load) = (ours[0].Place, ours[0].Leave, 0.0);
        for (var taken = 1; longest > 0 && taken <= LongestRun && taken < theirs.Length - 1; taken++)
        {
            var stop = theirs[taken].Place;
            (last, leave, load) = (stop, tables.Serve(leave, last, stop), load + tables.Demand[stop]);
            if (double.IsNaN(leave))
            {
                return;
            }

            var (fromLast, toNext) = (tables.Distance[last], tables.DistanceTo[theirs[taken + 1].Place]);
            var saved = atStarts + theirs[taken].Leg;
            for (var given = 1; given <= longest; given++)
            {
                var gain = saved + ours[given].Leg - fromLast[ours[given + 1].Place] - toNext[ours[given].Place];

                // Two whole routes that change places are the same plan.
                if (gain > best.Gain
                    && tables.Reaches(leave, last, ours[given + 1])
                    && tables.Reaches(sent[given].Leave, ours[given].Place, theirs[taken + 1])
                    && own.Load - sent[given].Load + load <= tables.Capacity
                    && other.Load + sent[given].Load - load <= tables.Capacity
                    && (given < own.Stops.Length || taken < other.Stops.Length))
                {
                    best = new RunSwap(gain, ours[1].Place, given, otherIndex, at, taken);
                }
            }
        }
    }
}
