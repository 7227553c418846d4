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
            return Arcs(tour, Parts(LongestDescent), rng).Select(arc => new WorkItem(arc));
        }

        var workers = RoundSettings.WorkersFor(options, byWork ? AssumedWorkers : now.Workers);
        var parts = PartsOf(round, workers);
        List<ArcWork> arcs = parts > 1
            ? Arcs(tour, parts, rng)
            : [.. Enumerable.Range(0, (int)Math.Min(replicationsLeft, workers)).Select(copy =>
                Arc(tour, 0, tour.Length) with { Start = StartOf((round - 1) * workers + copy) })];
        return byWork ? WithKicks(arcs, kicksLeft) : WithSeconds(arcs, round, now);
    }

    private static IEnumerable<WorkItem> WithKicks(List<ArcWork> arcs, long kicksLeft)
    {
        var stops = arcs.Sum(arc => (long)arc.Stops.Length);
        var kicks = Math.Min(kicksLeft, (long)(KicksPerStop * stops));
        foreach (var arc in arcs)
        {
            var length = arc.Stops.Length;
            var share = (kicks * length + stops - 1) / stops;
            (kicks, stops) = (kicks - share, stops - length);
            if (share > 0)
            {
                yield return new WorkItem(arc with { Kicks = share });
            }
        }
    }

    /// <summary>Equal times, so that the workers end a round together. Early rounds are short, to show progress.</summary>
    private IEnumerable<WorkItem> WithSeconds(List<ArcWork> arcs, long round, Moment now)
    {
        var turns = Math.Ceiling((double)arcs.Count / Math.Max(1, now.Workers));
        var left = options.TimeLimit?.TotalSeconds - now.Seconds ?? double.PositiveInfinity;
        var wanted = SecondsPerStop * arcs.Average(arc => arc.Stops.Length) * Math.Min(1, round / 4.0);
        var allowed = Math.Min(left / turns, options.Stall?.TotalSeconds / 4 ?? double.PositiveInfinity);
        var seconds = Math.Max(ShortestSeconds, Math.Min(wanted, allowed));
        return arcs.Select(arc => new WorkItem(arc with { Kicks = ArcWork.UntilTime }) { Seconds = seconds });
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

    private ArcStart StartOf(long copy) =>
        problem.StopCount > MostUncut || copy % 2 == 0 ? ArcStart.AsGiven
        : somStarts && copy % CopiesPerSomStart == 1 ? ArcStart.Som
        : ArcStart.Random;

    /// <summary>Arcs of about equal length. The stop between two of them is an end of both, and stays put.</summary>
    private List<ArcWork> Arcs(int[] tour, int parts, Rng rng)
    {
        var shift = 0.9 * (rng.NextDouble() - 0.5);
        int Cut(int part) => part == 0 ? -1 : part == parts ? tour.Length : (int)((part + shift) * tour.Length / parts);
        return [.. Enumerable.Range(0, parts).Select(part => Arc(tour, Cut(part) + 1, Cut(part + 1)))];
    }

    private ArcWork Arc(int[] tour, int from, int to) => new(
        Position: from,
        From: from == 0 ? problem.Fleet[0].Start : tour[from - 1],
        Stops: tour[from..to],
        To: to == tour.Length ? problem.Fleet[0].EndPlace : tour[to]);
}
