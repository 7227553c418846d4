namespace SomCluster.Solvers.Som;

/// <summary>How the rings are handicapped when they compete for a stop. A rule has no state of its own.</summary>
internal abstract class CompetitionRule
{
    /// <summary>Distance alone.</summary>
    public static CompetitionRule Nearest { get; } = new ByLoad((_, _) => 0);

    /// <summary>Steinhaus's bias ν(1 + load / Q)² (equations 4 and 6).</summary>
    public static CompetitionRule Steinhaus { get; } = new ByLoad((load, capacity) => 1 + load / capacity);

    /// <summary>Torki's bias ν(load / (1 + Q))² (his equations 4 and 5).</summary>
    public static CompetitionRule Torki { get; } = new ByLoad((load, capacity) => load / (1 + capacity));

    /// <summary>Somhom's distance times the ring's length over the mean length (his equation 1).</summary>
    public static CompetitionRule Somhom { get; } = new ByLength();

    /// <summary>Whether the handicaps follow every move of a ring, and not only every epoch.</summary>
    public virtual bool FollowsMoves => false;

    /// <summary>Sets the handicaps.</summary>
    /// <param name="handicaps">One for each ring.</param>
    /// <param name="standing">The rings as they are.</param>
    public abstract void Weigh(Span<Handicap> handicaps, in RingStanding standing);

    /// <param name="root">The square root of the bias B, from a load and a capacity.</param>
    private sealed class ByLoad(Func<double, double, double> root) : CompetitionRule
    {
        /// <summary>Keeps the bias finite for a vehicle that can carry nothing.</summary>
        private const double LargestRoot = 1e3;

        public override void Weigh(Span<Handicap> handicaps, in RingStanding standing)
        {
            for (var ring = 0; ring < handicaps.Length; ring++)
            {
                var worst = 0.0;
                for (var kind = 0; kind < standing.Input.Kinds; kind++)
                {
                    worst = Math.Max(worst, root(standing.Loads.Load(ring, kind), standing.Input.Capacity(ring, kind)));
                }

                worst = Math.Min(worst, LargestRoot);
                handicaps[ring] = new Handicap(1, (float)(standing.BiasWeight * worst * worst));
            }
        }
    }

    private sealed class ByLength : CompetitionRule
    {
        /// <summary>Keeps the factor of a ring that has shrunk to a point above 0.</summary>
        private const float Shortest = 1e-3f;

        public override bool FollowsMoves => true;

        public override void Weigh(Span<Handicap> handicaps, in RingStanding standing)
        {
            // The mean length divides every ring's score alike, so it is left out.
            for (var ring = 0; ring < handicaps.Length; ring++)
            {
                if (standing.Moved < 0 || ring == standing.Moved)
                {
                    handicaps[ring] = new Handicap(Math.Max(Shortest, standing.Rings.Length(ring)), 0);
                }
            }
        }
    }
}
