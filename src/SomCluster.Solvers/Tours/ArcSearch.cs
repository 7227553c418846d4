using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// Chained Lin-Kernighan on one arc: kick the ring, let the search mend it, and keep or undo the result. Early on a
/// slightly longer ring is kept too, and at the end the arc takes over whichever of the changes shorten it.
/// </summary>
internal sealed class ArcSearch
{
    private const int Bridges = 4;
    private const int LongestWalk = 50;

    /// <summary>The first temperature is drawn from 0 up to this share of the mean leg.</summary>
    private const double MostHeat = 0.8;

    private readonly ArcLegs legs;
    private readonly (int Point, double Length)[][] candidates;
    private readonly TourRing ring;
    private readonly LinKernighan search;
    private readonly Rng rng;

    public ArcSearch(ArcLegs legs, (int Point, double Length)[][] candidates, Rng rng)
    {
        (this.legs, this.candidates, this.rng) = (legs, candidates, rng);
        ring = new TourRing(legs.Places.Length);
        search = new LinKernighan(legs, candidates, ring);
    }

    /// <summary>How many kicks it has made.</summary>
    public long Kicks { get; private set; }

    /// <summary>The points in an order that is no longer than the one they came in.</summary>
    /// <param name="kicks">The most kicks to make.</param>
    /// <param name="seconds">The time that the cooling is spread over, if the kicks do not end sooner.</param>
    /// <param name="deadline">When to stop.</param>
    public int[] Run(long kicks, double seconds, Deadline deadline)
    {
        Array.ForEach(ring.Points, search.Wake);
        search.Descend(deadline);
        ring.Keep();
        var start = TourRing.Order(ring.Points);
        var hottest = MostHeat * rng.NextDouble() * legs.LengthOf(start) / legs.Last;
        var shortest = ring.Points.ToArray();
        var (change, least) = (0.0, 0.0);
        for (; Kicks < kicks && !deadline.Passed; Kicks++)
        {
            var used = Math.Max((double)Kicks / kicks, deadline.Elapsed / seconds);
            var allowed = -hottest * Math.Max(0, 1 - 1.25 * used) * Math.Log(1 - rng.NextDouble());
            var growth = Kick() - search.Descend(deadline);
            if (growth > allowed + legs.Noise)
            {
                ring.Undo();
                continue;
            }

            ring.Keep();
            change += growth;
            if (change < least - legs.Noise)
            {
                least = change;
                ring.Points.CopyTo(shortest, 0);
            }
        }

        var mended = ArcMerger.Merge(legs, TourRing.Order(ring.Points), start);
        return ArcMerger.Merge(legs, mended, TourRing.Order(shortest));
    }

    /// <summary>A double bridge on four legs near each other: A B C D E becomes A D C B E. Gives the growth.</summary>
    private double Kick()
    {
        if (legs.Last < Bridges)
        {
            return 0;
        }

        var direction = ring.Direction;
        Span<int> cuts = stackalloc int[Bridges];
        Span<int> indices = stackalloc int[Bridges];
        ChooseCuts(cuts);
        for (var cut = 0; cut < Bridges; cut++)
        {
            indices[cut] = ring.Wrap((ring.Positions[cuts[cut]] - ring.Positions[0]) * direction);
        }

        indices.Sort(cuts);
        var (a, b, c, d) = (cuts[0], cuts[1], cuts[2], cuts[3]);
        var (afterA, afterB) = (ring.Beside(a, direction), ring.Beside(b, direction));
        var (afterC, afterD) = (ring.Beside(c, direction), ring.Beside(d, direction));
        ring.Exchange(a, afterA, d, afterD);
        ring.Exchange(a, d, afterC, c);
        ring.Exchange(d, c, afterB, b);
        ring.Exchange(c, b, afterA, afterD);
        foreach (var point in (ReadOnlySpan<int>)[a, afterA, b, afterB, c, afterC, d, afterD])
        {
            search.Wake(point);
        }

        return legs.Between(a, afterC) + legs.Between(d, afterB) + legs.Between(c, afterA) + legs.Between(b, afterD)
            - legs.Between(a, afterA) - legs.Between(b, afterB) - legs.Between(c, afterC) - legs.Between(d, afterD);
    }

    /// <summary>Different points, reached by a random walk from candidate to candidate. The last has no leg out.</summary>
    private void ChooseCuts(Span<int> cuts)
    {
        var point = rng.Next(legs.Last);
        var steps = 1 + rng.Next(LongestWalk);
        for (var cut = 0; cut < cuts.Length; cut++)
        {
            for (var step = 0; step < steps; step++)
            {
                var next = candidates[point][rng.Next(candidates[point].Length)].Point;
                point = next == legs.Last ? point : next;
            }

            while (cuts[..cut].Contains(point))
            {
                point = (point + 1) % legs.Last;
            }

            cuts[cut] = point;
        }
    }
}
