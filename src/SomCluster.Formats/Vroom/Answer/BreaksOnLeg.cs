namespace SomCluster.Formats.Vroom;

/// <summary>
/// Times the breaks of one leg for <see cref="LeastViolation"/>. A break's lag includes the part of the leg that is
/// driven before it, so it lies between the lag of the place behind and that of the place ahead plus the whole leg.
/// </summary>
internal sealed class BreaksOnLeg
{
    private readonly long[] offsets;

    /// <summary>The lags that a break may have, rising.</summary>
    private readonly long[] choices;

    /// <summary>What each break adds at each choice.</summary>
    private readonly Badness[][] costs;

    /// <summary>For each lag of a place, the first choice after leaving it and the last before reaching it.</summary>
    private readonly int[] first, last;

    public BreaksOnLeg(Call[] breaks, long[] offsets, long[] lags)
    {
        var leg = breaks[0].Leg.Time;
        this.offsets = offsets;
        choices = [.. lags.Union(lags.Select(lag => lag + leg)).Order()];
        costs = [.. breaks.Select((rest, at) => Array.ConvertAll(choices, lag => Badness.Of(rest, offsets[at] + lag)))];
        first = Array.ConvertAll(lags, lag => Array.BinarySearch(choices, lag));
        last = Array.ConvertAll(lags, lag => Array.BinarySearch(choices, lag + leg));
    }

    /// <summary>For each lag ahead, the best total up to there and the lag behind that gives it.</summary>
    /// <param name="behind">The best total at each lag of the place behind.</param>
    public (Badness Value, int At)[] Cross(Badness[] behind)
    {
        var ahead = Array.ConvertAll(behind, _ => (Value: Badness.Impossible, At: 0));
        var record = Badness.Impossible;
        for (var from = 0; from < behind.Length; from++)
        {
            // An earlier lag leaves the breaks more room, so a later one helps only if it is better in itself.
            if (!behind[from].Beats(record))
            {
                continue;
            }

            record = behind[from];
            var rests = Tables(from)[^1];
            for (var to = from; to < behind.Length; to++)
            {
                var total = record + rests[last[to] - first[from]].Value;
                ahead[to] = total.Beats(ahead[to].Value) ? (total, from) : ahead[to];
            }
        }

        return ahead;
    }

    /// <summary>The breaks' best starts between these two lags.</summary>
    public long[] Starts(int from, int to)
    {
        var (tables, starts, choice) = (Tables(from), new long[costs.Length], last[to] - first[from]);
        for (var rest = costs.Length - 1; rest >= 0; rest--)
        {
            choice = tables[rest][choice].At;
            starts[rest] = offsets[rest] + choices[first[from] + choice];
        }

        return starts;
    }

    /// <summary>For each break, the best total up to it with a lag of at most each choice from the first on.</summary>
    private (Badness Value, int At)[][] Tables(int from)
    {
        var tables = new (Badness Value, int At)[costs.Length][];
        for (var rest = 0; rest < costs.Length; rest++)
        {
            var totals = costs[rest][first[from]..];
            for (var choice = 0; rest > 0 && choice < totals.Length; choice++)
            {
                totals[choice] += tables[rest - 1][choice].Value;
            }

            tables[rest] = Badness.BestSoFar(totals);
        }

        return tables;
    }
}
