namespace SomCluster.Formats.Vroom;

/// <summary>Times any route as VROOM's plan mode does, to the least <see cref="Badness"/>.</summary>
/// <remarks>
/// A place's <i>lag</i> is its start less all the driving and work before it, so lags never fall along a route. In
/// some best timing, each run of equal lags has a call that starts on one of its bounds. That leaves few lags to try,
/// and a dynamic programme over the places is exact. VROOM gives the same question to a MIP solver.
/// </remarks>
internal sealed class LeastViolation
{
    /// <summary>The most cells of the programme's table, and the most sums over all legs with breaks.</summary>
    private const long MostCells = 50_000_000, MostSums = 500_000_000;

    private readonly Call[] calls;

    /// <summary>Each call's start at a lag of 0. A break then lies at the beginning of its leg.</summary>
    private readonly long[] offsets;

    private readonly long[] lags;

    private LeastViolation(Call[] calls, long[] offsets, long earliest)
    {
        (this.calls, this.offsets) = (calls, offsets);
        var bounds = Enumerable.Range(0, calls.Length).SelectMany(LagsOnBounds);
        lags = [earliest, .. bounds.Where(lag => lag > earliest).Distinct().Order()];
    }

    /// <summary>When each call starts, or null if the steps' own limits on that cannot all be kept.</summary>
    /// <exception cref="InputException">The route is too large.</exception>
    public static long[]? Starts(Call[] calls)
    {
        var offsets = new long[calls.Length];
        for (var order = 1; order < calls.Length; order++)
        {
            var leg = calls[order].IsBreak ? 0 : calls[order].Leg.Time;
            offsets[order] = offsets[order - 1] + calls[order - 1].Busy + leg;
        }

        long[]? From(long earliest) => new LeastViolation(calls, offsets, earliest).Solve();
        bool IsOnTime(long[]? starts) => starts?.Zip(calls).All(each => each.Second.Miss(each.First) == 0) == true;

        // The horizon must not make a route late that can be on time, nor overrule the steps' own limits.
        var within = From(calls[0].Step.NotBefore is null ? Horizon.Start(calls, offsets) : 0);
        var best = IsOnTime(within) ? within : From(0);
        return IsOnTime(best) ? best : within ?? best;
    }

    /// <summary>The lags at which a call starts on one of its bounds. A break may lie at either end of its leg.</summary>
    private IEnumerable<long> LagsOnBounds(int order)
    {
        var call = calls[order];
        var windows = call.Windows.SelectMany(window => new uint?[] { window.Start, window.End });
        return windows.Append(call.Step.NotBefore).Append(call.Step.NotAfter).OfType<uint>()
            .Where(bound => bound != uint.MaxValue)
            .Select(bound => Ticks.Of(bound) - offsets[order])
            .SelectMany(lag => call.IsBreak ? [lag, lag - call.Leg.Time] : new[] { lag });
    }

    private long[]? Solve()
    {
        int[] places = [.. Enumerable.Range(0, calls.Length).Where(order => !calls[order].IsBreak)];
        var sums = 2.0 * lags.Length * lags.Length * (calls.Length - places.Length);
        if ((long)places.Length * lags.Length > MostCells || sums > MostSums)
        {
            throw new InputException($"A route of {calls.Length:N0} steps has too many windows to choose its times.");
        }

        // For each place and each of its lags, the best lag of the place before.
        var before = new int[places.Length][];
        var best = Array.ConvertAll(lags, lag => Badness.Of(calls[0], lag));
        for (var place = 1; place < places.Length; place++)
        {
            var order = places[place];
            var reached = Breaks(places[place - 1], order)?.Cross(best) ?? Badness.BestSoFar(best);
            before[place] = Array.ConvertAll(reached, each => each.At);
            best = [.. reached.Select((each, lag) => each.Value + Badness.Of(calls[order], offsets[order] + lags[lag]))];
        }

        var (total, last) = Badness.BestSoFar(best)[^1];
        return total.IsPossible ? Trace(places, before, last) : null;
    }

    private long[] Trace(int[] places, int[][] before, int lag)
    {
        var starts = new long[calls.Length];
        for (var place = places.Length - 1; place > 0; lag = before[place--][lag])
        {
            var (from, to) = (places[place - 1], places[place]);
            starts[to] = offsets[to] + lags[lag];
            Breaks(from, to)?.Starts(before[place][lag], lag).CopyTo(starts, from + 1);
        }

        starts[0] = lags[lag];
        return starts;
    }

    private BreaksOnLeg? Breaks(int from, int to) =>
        to > from + 1 ? new BreaksOnLeg(calls[(from + 1)..to], offsets[(from + 1)..to], lags) : null;
}
