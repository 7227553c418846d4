namespace SomCluster.Routing.Checking;

/// <summary>Drives a route by its <see cref="Schedule"/>, and starts everything as early as it can.</summary>
internal static class Timeline
{
    /// <summary>The breaks and calls in order, and then the end.</summary>
    public static IEnumerable<Entry> Of(Itinerary route, Schedule schedule)
    {
        var (clock, taken, first) = (new CompensatedSum(schedule.Departure), 0, 0);
        if (route.Past is { HasLeft: true } past)
        {
            (clock, taken, first) =
                (new CompensatedSum(past.Resumes(route.Calls.Length)), past.BreaksTaken, past.Calls.Length);
            foreach (var entry in past.Entries)
            {
                yield return entry;
            }
        }

        for (var leg = first; leg <= route.Calls.Length; leg++)
        {
            var left = route.LegTime(leg);
            for (; taken < schedule.BreakLegs.Length && schedule.BreakLegs[taken] == leg; taken++)
            {
                var (rest, ready) = (route.Type.Breaks[taken], clock.Value);
                var window = FirstOpen(TimeRule.Windows(rest), ready);
                var start = Math.Max(ready, window.Opens);
                var halt = Math.Min(start, (clock + left).Value);
                left = Math.Max(0, left - (start - ready));
                clock = (start > ready ? new CompensatedSum(start) : clock) + rest.Duration;
                yield return new Entry(leg, taken, halt, start, clock.Value, window.Closes, left);
            }

            clock += left;
            var arrival = clock.Value;
            var (opens, closes) = FirstOpen(TimeRule.Windows(route, leg), arrival);
            clock = (opens > arrival ? new CompensatedSum(opens) : clock) + route.Setup(leg) + route.Service(leg);
            yield return new Entry(leg, -1, arrival, Math.Max(arrival, opens), clock.Value, closes, 0);
        }
    }

    /// <summary>The first window that has not closed by this time, or else the last.</summary>
    public static TimeWindow FirstOpen(IReadOnlyList<TimeWindow> windows, double time)
    {
        var index = 0;
        while (index < windows.Count - 1 && Limits.Exceeds(time, windows[index].Closes))
        {
            index++;
        }

        return windows[index];
    }

    /// <summary>A break on a leg, or what is at the leg's end.</summary>
    /// <param name="Leg">The leg.</param>
    /// <param name="Break">Which of the type's breaks, or -1.</param>
    /// <param name="Arrival">When the vehicle halts.</param>
    /// <param name="Start">When the waiting is over.</param>
    /// <param name="Departure">When it goes on.</param>
    /// <param name="Closes">The end of the window that is used, less any margin; infinity for what is past.</param>
    /// <param name="DrivingLeft">How much of the leg's time is still to drive.</param>
    internal readonly record struct Entry(
        int Leg, int Break, double Arrival, double Start, double Departure, double Closes, double DrivingLeft);
}
