using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>Decides which neuron wins a stop: by the rule's handicaps, and with overloaded rings restricted.</summary>
internal sealed class Competition(SomInput input, Rings rings)
{
    private Handicap[] handicaps = [];
    private Handicap[] withBars = [];
    private int[] epochsLeft = [];
    private int[] restricted = [];
    private int[] lastRings = [];

    /// <inheritdoc cref="SomRecipe.BarsEarly"/>
    public bool BarsEarly { get; set; } = true;

    public int RestrictedCount { get; private set; }

    /// <summary>The rule's handicap for each ring.</summary>
    public Span<Handicap> Handicaps => handicaps.AsSpan(0, rings.Count);

    public void Reset()
    {
        (handicaps, withBars) = (handicaps.AtLeast(rings.Count), withBars.AtLeast(rings.Count));
        (epochsLeft, restricted) = (epochsLeft.AtLeast(rings.Count), restricted.AtLeast(rings.Count));
        epochsLeft.AsSpan(0, rings.Count).Clear();
        lastRings = lastRings.AtLeast(input.StopCount);
        lastRings.AsSpan(0, input.StopCount).Clear();
        RestrictedCount = 0;
    }

    /// <summary>The ring that last won a stop, which is where to look first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastRing(int stop) => lastRings[stop];

    public void Weigh(CompetitionRule rule, in RingStanding standing)
    {
        rule.Weigh(Handicaps, standing);
        Handicaps.CopyTo(withBars);
    }

    /// <summary>Restricts the rings that an epoch overloaded, and frees those whose time is up.</summary>
    /// <param name="loads">The loads of the epoch's plan.</param>
    /// <param name="wins">Other loads that count, such as what the rings won in it.</param>
    /// <param name="epochs">How long a restriction lasts; with 0, as long as the overload.</param>
    public void Restrict(RingLoads loads, RingLoads wins, int epochs)
    {
        RestrictedCount = 0;
        for (var ring = 0; ring < rings.Count; ring++)
        {
            epochsLeft[ring] = epochsLeft[ring] > 1 ? epochsLeft[ring] - 1
                : loads.Fullness(ring) > 1 || wins.Fullness(ring) > 1 ? Math.Max(1, epochs)
                : 0;
            if (epochsLeft[ring] > 0)
            {
                restricted[RestrictedCount++] = ring;
            }
        }
    }

    /// <summary>A restricted ring may not win a stop that it has no room for, unless no ring may.</summary>
    /// <param name="stop">The stop that is presented.</param>
    /// <param name="wins">What the rings have won so far in this epoch.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Neuron Winner(int stop, RingLoads wins)
    {
        foreach (var ring in restricted.AsSpan(0, RestrictedCount))
        {
            var mayWin = BarsEarly ? wins.HasRoom(ring, stop) : wins.Fullness(ring) <= 1;
            withBars[ring] = mayWin ? handicaps[ring] : Handicap.Barred;
        }

        var point = input.Points[stop];
        var winner = rings.Winner(withBars.AsSpan(0, rings.Count), point.X, point.Y, lastRings[stop]);
        winner = winner.Exists ? winner : rings.Winner(Handicaps, point.X, point.Y, lastRings[stop]);
        lastRings[stop] = winner.Ring;
        return winner;
    }
}
