using SomCluster.Routing.Results;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Tours;

/// <summary>Decides how each round cuts the tour, and how much work its items get.</summary>
internal sealed class TourRounds(Problem problem, SolveOptions options)
{
    /// <summary>Up to this many stops a tour is not cut, and every other copy starts afresh.</summary>
    private const int MostUncut = 3000;

    /// <summary>Up to this many, some rounds are on the whole tour, for the moves that no arc holds.</summary>
    private const int MostEverWhole = 20_000;

    private const int WholeEvery = 3;
    private const int CopiesPerSomStart = 16;
    private const int ShortestArc = 500;
    private const int LongestArc = 10_000;

    /// <summary>A descent makes few moves, so it can afford arcs on which each move is slow.</summary>
    private const int LongestDescent = 100_000;

    /// <summary>With a budget of work the cut must not follow the workers, so it is made for this many.</summary>
    private const int AssumedWorkers = 4;

    private const double KicksPerStop = 5;
    private const double SecondsPerStop = 3e-4;
    private const double ShortestSeconds = 0.05;

    private readonly int segments = (int)RoundSettings.Segments.In(options);
    private readonly bool somStarts = problem.HasCoordinates && RoundSettings.SomStarts.In(options);
    private readonly bool byWork = options.Iterations is not null || options.Replications is not null;

    /// <summary>The items of a round, counted from 0; none when the budget of work is spent.</summary>
    public IEnumerable<WorkItem> Items(int[] tour, long round, WorkCounts done, Moment now)
    {
        var kicksLeft = options.Iterations - done.Iterations ?? long.MaxValue;
        var replicationsLeft = options.Replications - done.Replications ?? long.MaxValue;
        if (kicksLeft <= 0 || replicationsLeft <= 0)
        {
            return [];
        }

        var rng = new Rng(Rng.Derive(~(ulong)options.Seed, round));
        if (round == 0)
        {
            return Arcs(tour, Parts(LongestDescent), rng);
        }

        var workers = byWork ? AssumedWorkers : Math.Max(1, now.Workers);
        var parts = PartsOf(round, workers);
        List<WorkItem> items = parts > 1
            ? Arcs(tour, parts, rng)
            : [.. Enumerable.Range(0, (int)Math.Min(replicationsLeft, workers)).Select(copy =>
                Arc(tour, 0, tour.Length) with { Kind = KindOf((round - 1) * workers + copy) })];
        return byWork ? WithKicks(items, kicksLeft) : WithSeconds(items, round, now);
    }

    private static IEnumerable<WorkItem> WithKicks(List<WorkItem> items, long kicksLeft)
    {
        var stops = items.Sum(item => (long)item.Plan.Routes[0].Stops.Length);
        var kicks = Math.Min(kicksLeft, (long)(KicksPerStop * stops));
        foreach (var item in items)
        {
            var length = item.Plan.Routes[0].Stops.Length;
            var share = (kicks * length + stops - 1) / stops;
            (kicks, stops) = (kicks - share, stops - length);
            if (share > 0)
            {
                yield return item with { Count = share };
            }
        }
    }

    /// <summary>Equal times, so that the workers end a round together. Early rounds are short, to show progress.</summary>
    private IEnumerable<WorkItem> WithSeconds(List<WorkItem> items, long round, Moment now)
    {
        var turns = Math.Ceiling((double)items.Count / Math.Max(1, now.Workers));
        var left = options.TimeLimit?.TotalSeconds - now.Seconds ?? double.PositiveInfinity;
        var wanted = SecondsPerStop * items.Average(item => item.Plan.Routes[0].Stops.Length) * Math.Min(1, round / 4.0);
        var allowed = Math.Min(left / turns, options.Stall?.TotalSeconds / 4 ?? double.PositiveInfinity);
        var seconds = Math.Max(ShortestSeconds, Math.Min(wanted, allowed));
        return items.Select(item => item with { Count = TourWork.UntilTime, Seconds = seconds });
    }

    private int Parts(int longest) => (problem.StopCount + longest - 1) / longest;

    private int PartsOf(long round, int workers)
    {
        if (segments > 0)
        {
            return Math.Max(Parts(LongestDescent), Math.Min(segments, problem.StopCount / 8));
        }

        if (problem.StopCount <= MostUncut || (problem.StopCount <= MostEverWhole && round % WholeEvery == 0))
        {
            return 1;
        }

        var turns = (Parts(LongestArc) + workers - 1) / workers;
        return Math.Min(turns * workers, problem.StopCount / ShortestArc);
    }

    private string KindOf(long copy) =>
        problem.StopCount > MostUncut || copy % 2 == 0 ? TourWork.Search
        : somStarts && copy % CopiesPerSomStart == 1 ? TourWork.SomStart
        : TourWork.RandomStart;

    /// <summary>Arcs of about equal length. The stop between two of them is an end of both, and stays put.</summary>
    private List<WorkItem> Arcs(int[] tour, int parts, Rng rng)
    {
        var shift = 0.9 * (rng.NextDouble() - 0.5);
        int Cut(int part) => part == 0 ? -1 : part == parts ? tour.Length : (int)((part + shift) * tour.Length / parts);
        return [.. Enumerable.Range(0, parts).Select(part => Arc(tour, Cut(part) + 1, Cut(part + 1)))];
    }

    private WorkItem Arc(int[] tour, int from, int to) => new()
    {
        Kind = TourWork.Search,
        First = from,
        Plan = Plan.Of([tour[from..to]]),
        Values =
        [
            from == 0 ? problem.Fleet[0].Start : tour[from - 1],
            to == tour.Length ? problem.Fleet[0].EndPlace : tour[to],
        ],
    };
}
