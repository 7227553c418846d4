namespace SomCluster.Formats.Vroom;

/// <summary>Times a feasible route as VROOM does when solving: the earliest end, then the latest departure.</summary>
internal static class EarliestEnd
{
    /// <summary>When each call starts.</summary>
    public static long[] Starts(Call[] calls) =>
        Forward(calls, LatestDeparture(calls, end: Forward(calls, departure: 0)[^1]));

    private static long[] Forward(Call[] calls, long departure)
    {
        var starts = new long[calls.Length];
        var (time, driven) = (departure, 0L);
        foreach (var (order, call) in calls.Index())
        {
            starts[order] = call.EarliestFrom(call.IsBreak ? time : time + call.Leg.Time - driven);
            driven = call.IsBreak ? Math.Min(call.Leg.Time, driven + starts[order] - time) : 0;
            time = starts[order] + call.Busy;
        }

        return starts;
    }

    private static long LatestDeparture(Call[] calls, long end)
    {
        var (time, toDrive) = (end, calls[^1].Leg.Time);
        for (var order = calls.Length - 2; order >= 0; order--)
        {
            var call = calls[order];
            var latest = time - call.Busy - (call.IsBreak ? 0 : toDrive);
            time = call.LatestBy(latest);
            toDrive = call.IsBreak ? Math.Max(0, toDrive - (latest - time)) : call.Leg.Time;
        }

        return time;
    }
}
