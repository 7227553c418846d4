namespace SomCluster.Formats.Vroom;

/// <summary>
/// The earliest departure that VROOM's plan mode considers. It decides whether a route that cannot be on time leaves
/// early or arrives late, so answers agree with VROOM's only if they keep to it.
/// </summary>
internal static class Horizon
{
    /// <summary>The first opening of any window, less as much of the route as might be worth doing before it.</summary>
    /// <param name="calls">The route.</param>
    /// <param name="offsets">Each call's start if the route leaves at 0 and never waits.</param>
    public static long Start(Call[] calls, long[] offsets)
    {
        var hasShift = calls[0].Windows[0] != VroomWindow.Always || calls[^1].Windows[0] != VroomWindow.Always;
        bool HasWindow(int order) => order == 0 ? hasShift : calls[order].Windows[0] != VroomWindow.Always;
        long Opening(int order) => Ticks.Of(calls[order].Windows[0].Start);

        var first = Enumerable.Range(0, calls.Length - 1).Where(HasWindow).Select(Opening).DefaultIfEmpty().Min();
        var worst = ViolationWithNoWaiting(calls, offsets, hasShift ? Opening(0) : first);
        var (windows, leadTime) = (0, 0L);
        for (var order = 0; order < calls.Length; order++)
        {
            // Where the margin would reach back past time 0, VROOM gives none at all.
            if (offsets[order] > first)
            {
                return first;
            }

            // The lead time of the calls so far, if this one starts at the first opening.
            leadTime += order == 0 ? 0 : windows * (offsets[order] - offsets[order - 1]);
            if (HasWindow(order) && order < calls.Length - 1)
            {
                (windows, leadTime) = (windows + 1, leadTime + Opening(order) - first);
            }

            if (leadTime > worst)
            {
                return first - offsets[order];
            }
        }

        return first - offsets[^1];
    }

    /// <summary>The violation of a route that waits only where a step demands it.</summary>
    private static long ViolationWithNoWaiting(Call[] calls, long[] offsets, long departure)
    {
        var lag = calls.Zip(offsets, (call, offset) => Ticks.Of(call.Step.NotAfter ?? uint.MaxValue) - offset)
            .Append(departure).Min();
        var violation = 0L;
        foreach (var (call, offset) in calls.Zip(offsets))
        {
            lag = Math.Max(lag, Ticks.Of(call.Step.NotBefore ?? 0) - offset);
            violation += Math.Abs(call.Miss(offset + lag));
        }

        return violation;
    }
}
