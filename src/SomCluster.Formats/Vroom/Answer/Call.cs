namespace SomCluster.Formats.Vroom;

/// <summary>A step with all that its timing depends on. Times are <see cref="Ticks"/>.</summary>
/// <param name="Step">The step.</param>
/// <param name="Windows">When it may start.</param>
/// <param name="Leg">The leg that leads to it or, for a break, that it lies on.</param>
/// <param name="Setup">The time before the service.</param>
/// <param name="Service">The time of the service or the rest.</param>
internal sealed record Call(VroomStep Step, VroomWindow[] Windows, Leg Leg, long Setup = 0, long Service = 0)
{
    public bool IsBreak => Step.Type == StepType.Break;

    public long Busy => Setup + Service;

    /// <summary>How far a start lies from the nearest window: below 0 if early, above 0 if late.</summary>
    public long Miss(long start)
    {
        var next = NextWindow(start);
        var late = next == 0 ? long.MaxValue : start - Ticks.Of(Windows[next - 1].End);
        var early = next == Windows.Length ? long.MaxValue : Math.Max(0, Ticks.Of(Windows[next].Start) - start);
        return late <= early ? late : -early;
    }

    /// <summary>The first time from this one on that lies in a window, if there is any.</summary>
    public long EarliestFrom(long time) =>
        NextWindow(time) is var next && next < Windows.Length ? Math.Max(time, Ticks.Of(Windows[next].Start)) : time;

    /// <summary>The last time up to this one that lies in a window, if there is any.</summary>
    public long LatestBy(long time) =>
        NextWindow(time) is > 0 and var next && Miss(time) != 0 ? Ticks.Of(Windows[next - 1].End) : time;

    /// <summary>The first window that has not closed, or their count.</summary>
    private int NextWindow(long time)
    {
        var (low, high) = (0, Windows.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Ticks.Of(Windows[middle].End) < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
