using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Auto;

/// <summary>How a pass spreads its work: over a pool of plans, each cut into ring segments, for some rounds.</summary>
/// <param name="Workers">The workers that it keeps busy.</param>
/// <param name="Members">The plans in the pool.</param>
/// <param name="Segments">The segments of each.</param>
/// <param name="Rounds">The steps of the cooling.</param>
/// <param name="Heat">The heat of the first.</param>
/// <param name="Turnover">How many times over the pool is replaced in the cooling.</param>
internal readonly record struct Shape(
    int Workers, int Members, int Segments, int Rounds, double Heat, double Turnover = Shape.LeastTurnover)
{
    /// <summary>An item takes a few seconds at most, since other jobs wait for it and a crash loses it.</summary>
    public const double MostItemIterations = 1e6;

    private const double LeastTurnover = 3;
    private const double MostTurnover = 30;
    private const double SegmentStops = 400;
    private const double FewestSegmentStops = 120;
    private const double FewestSegmentRoutes = 8;
    private const double MostMembers = 16;
    private const double MemberIterations = 60;
    private const double UsualRounds = 100;
    private const double MostIdle = 0.04;
    private const double FewestItemIterations = 2e4;
    private const double RoundIterations = 100;

    /// <summary>A pool that wants for work gains by each selection, so its rounds are up to so many times shorter.</summary>
    private const double MostHaste = 5;

    private const double LeastWant = 1.2;

    /// <summary>Against the clock, an item must also outlast the handing out of all the others.</summary>
    private const double IterationsPerWorker = 1500;

    private const double Hottest = 2;
    private const double HeatGrowth = 0.045;

    /// <summary>Shipments tie distant stops together, so their routes set at so many times more heat.</summary>
    private const double ShipmentHeat = 5;
    private const double Coldest = 0.06;
    private const double Quenched = 0.005;

    /// <summary>
    /// A round's stretch of the schedule. Little is found in the cold, so only the last round goes there.
    /// </summary>
    public Cooling CoolingOf(int round)
    {
        var whole = new Cooling(Heat, Math.Min(Coldest, Heat / 4));
        var stretch = whole.Between((double)round / Rounds, (round + 1.0) / Rounds);
        return round == Rounds - 1 ? stretch with { To = Quenched } : stretch;
    }

    /// <summary>How many segments a plan is cut into. None are needed where each worker can cool a whole plan.</summary>
    public static int SegmentsFor(int stops, int routes, double iterations, int workers)
    {
        if (stops <= 2 * SegmentStops && Affordable(stops, iterations) >= Math.Max(2, workers))
        {
            return 1;
        }

        var most = (int)Math.Max(1, Math.Min(stops / FewestSegmentStops, routes / FewestSegmentRoutes));
        var wanted = RoundUp(Math.Max(1, Math.Round(stops / SegmentStops)), workers);
        if (most >= workers)
        {
            return Math.Min(wanted, most - most % workers);
        }

        // Each member takes so many workers, and few should be left over.
        return Enumerable.Range(1, most).Last(segments => workers % segments <= MostIdle * workers);
    }

    /// <param name="problem">The problem.</param>
    /// <param name="segments">The segments of one plan.</param>
    /// <param name="iterations">What the pass can expect to make.</param>
    /// <param name="workers">The workers to keep busy.</param>
    /// <param name="members">The size of the pool, or 0 to choose it.</param>
    /// <param name="timed">Whether the clock ends the pass.</param>
    public static Shape For(Problem problem, int segments, double iterations, int workers, int members, bool timed)
    {
        var stops = problem.StopCount;
        if (members == 0)
        {
            var affordable = Math.Clamp(Affordable(stops, iterations), 1, MostMembers);
            members = RoundUp(affordable, Math.Max(1, workers / segments));
        }

        // Members with all the work that they can use are there for variety. Those with less must share their gains.
        var each = iterations / members / stops;
        var want = Math.Sqrt(MemberIterations * stops / each);
        var turnover = Math.Clamp(LeastTurnover * want, LeastTurnover, MostTurnover);
        var haste = want > LeastWant ? Math.Clamp(members / 2.0, 1, MostHaste) : 1;

        // Preparing a segment costs as much as a few iterations for each of its stops, and an item must be worth its trip.
        var perSegment = iterations / members / segments;
        var fewest = Math.Max(FewestItemIterations / haste, timed ? IterationsPerWorker * workers : 0);
        var rounds = Math.Min(Math.Min(each * haste / RoundIterations, perSegment / fewest), UsualRounds);
        rounds = Math.Clamp(Math.Max(rounds, perSegment / MostItemIterations), 1, int.MaxValue);

        // With few iterations for each stop, a hot start would undo more than it could mend.
        var heat = Math.Clamp(HeatGrowth * Math.Sqrt(each), 0.02, Hottest) * (1 + ShipmentHeat * Pairs.ShareOf(problem));
        return new Shape(workers, members, segments, (int)rounds, heat, turnover);
    }

    /// <summary>Past some length, a longer cooling gains less than another member does.</summary>
    private static double Affordable(int stops, double iterations) =>
        Math.Floor(iterations / (MemberIterations * stops * stops));

    private static int RoundUp(double count, int multiple) => (int)Math.Ceiling(count / multiple) * multiple;
}
