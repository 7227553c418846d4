using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Som;

/// <summary>
/// <c>fuzzy-som</c> on ring segments. Round 0 trains parts of the stops; each later round cuts the plan into disjoint
/// segments somewhere else, and has each retrained. Under <c>--iterations</c> the rounds depend on the problem alone.
/// </summary>
internal sealed class SomSegmentStrategy(Problem problem, SolveOptions options, Ledger ledger) : IStrategy
{
    private const int MostStopsInStartItem = 4000;
    private const int StopsInSegment = 600;
    private const int FewestRoutesInSegment = 5;
    private const int FewestTrainingsInRound = 200;

    /// <summary>With a budget of time, a round takes this share of it, within the two limits below.</summary>
    private const double RoundShare = 0.005;
    private const double ShortestItemSeconds = 0.05;
    private const double LongestItemSeconds = 0.25;

    private readonly Queue<WorkItem> queued = new();

    /// <summary>The routes that are back from this round; between rounds, the whole plan.</summary>
    private readonly List<Route> routes = [];

    private long round;
    private long trainingsHandedOut;
    private int itemsOut;

    public WorkItem? Next(Moment now)
    {
        if (queued.Count == 0 && itemsOut == 0)
        {
            BeginRound(now);
        }

        // The rest of a round that time has cut short stays as it is.
        while (now.Ending && queued.TryPeek(out var unstarted) && unstarted.Work is RetrainWork work)
        {
            queued.Dequeue();
            routes.AddRange(work.Plan.Routes);
            OfferIfWhole(now);
        }

        itemsOut += queued.Count > 0 ? 1 : 0;
        return queued.TryDequeue(out var item) ? item : null;
    }

    public void Accept(WorkItem item, Outcome outcome, Moment now)
    {
        itemsOut--;
        routes.AddRange((outcome.Answer is TrainedAnswer(var plan) ? plan : ((RetrainWork)item.Work).Plan).Routes);
        if (item.Number == 0)
        {
            ledger.Show(outcome);
        }

        OfferIfWhole(now);
    }

    public StrategyState Save() =>
        new SomSegmentState(new Plan([.. routes]), round, trainingsHandedOut, itemsOut, [.. queued]);

    public void Restore(StrategyState state)
    {
        var saved = (SomSegmentState)state;
        (round, trainingsHandedOut, itemsOut) = (saved.Round, saved.TrainingsHandedOut, saved.ItemsOut);
        routes.AddRange(saved.Plan.Routes);
        Array.ForEach(saved.Queued, queued.Enqueue);
    }

    private void OfferIfWhole(Moment now)
    {
        if (itemsOut == 0 && queued.Count == 0)
        {
            ledger.Offer(new Plan([.. routes]), round == 1 ? "the SOM's start" : $"SOM round {round - 1}", now);
        }
    }

    private void BeginRound(Moment now)
    {
        var rng = new Rng(Rng.Derive(~(ulong)options.Seed, round));
        if (round == 0)
        {
            ledger.Note("fuzzy-som worked on ring segments. --replications runs the paper's method.");
            round++;
            if (ledger.Best is not { } initial)
            {
                QueueStart(rng);
                return;
            }

            routes.AddRange(initial.Plan.Routes.Where(route => route.Stops.Length > 0));
        }

        if (!now.Ending && routes.Count > 0 && trainingsHandedOut < (options.Iterations ?? long.MaxValue))
        {
            QueueSegments(rng, Math.Max(1, now.Workers));
            round++;
        }
    }

    private void QueueStart(Rng rng)
    {
        var idle = new IdleVehicles(problem, []);
        var parts = Regions(Part.Whole(problem, idle, rng)).ToList();
        foreach (var (index, part) in parts.Index())
        {
            queued.Enqueue(new WorkItem(new PartWork(part, idle.Share(index, parts.Count))) { Essential = true });
        }
    }

    private IEnumerable<Part> Regions(Part part)
    {
        if (part.Stops.Length <= MostStopsInStartItem || part.VehicleTypes.Length < 2)
        {
            return [part];
        }

        var (low, high) = part.Halve(problem);
        return Regions(low).Concat(Regions(high));
    }

    private void QueueSegments(Rng rng, int workers)
    {
        var timed = options.Iterations is null;
        var group = timed ? workers : 2;
        var wanted = group * Math.Max(1, problem.StopCount / (StopsInSegment * group));
        var parts = Math.Clamp(routes.Count / FewestRoutesInSegment, 1, wanted);
        var segments = SegmentCutter.Cut(problem, new Plan([.. routes]), parts, rng);
        var idle = new IdleVehicles(problem, routes);
        var seconds = Math.Clamp(
            RoundShare * options.TimeLimit?.TotalSeconds * workers / parts ?? 0, ShortestItemSeconds, LongestItemSeconds);
        var trainings = timed
            ? 0
            : Math.Min(Math.Max(FewestTrainingsInRound, problem.StopCount), options.Iterations!.Value - trainingsHandedOut);
        trainingsHandedOut += trainings;
        routes.Clear();
        foreach (var (index, segment) in segments.Index())
        {
            var own = timed ? long.MaxValue : (trainings + index) / segments.Count;
            var work = new RetrainWork(segment, own, idle.Share(round + index, segments.Count));
            queued.Enqueue(new WorkItem(work) { Seconds = timed ? seconds : double.PositiveInfinity });
        }
    }
}
