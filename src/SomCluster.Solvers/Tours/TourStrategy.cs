using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// <c>auto</c> for one long ring. After a first tour it works in rounds, whose items are either copies of the whole
/// tour, which are merged, or disjoint arcs, which are put back in place.
/// </summary>
internal sealed class TourStrategy(Problem problem, SolveOptions options, Ledger ledger) : IStrategy
{
    /// <summary>Checking a very long tour takes time, so a round of kicks does it once for so many outcomes.</summary>
    private readonly int outcomesPerCheck = 1 + problem.StopCount / 100_000;

    private readonly TourRounds rounds = new(problem, options);
    private readonly Lazy<double> missingRoad = new(() => ArcLegs.MissingRoad(problem));
    private Queue<WorkItem> queued = new();
    private int[] tour = [];
    private long round;
    private int awaited;
    private bool changed;

    public WorkItem? Next(Moment now)
    {
        if (tour.Length == 0)
        {
            return awaited > 0 ? null : FirstItem();
        }

        if (now.Ending)
        {
            Offer("the tour search", now);
            return null;
        }

        if (awaited == 0 && problem.StopCount > 1)
        {
            queued = new Queue<WorkItem>(rounds.Items(tour, round++, ledger.Counts, now));
            awaited = queued.Count;
        }

        return queued.TryDequeue(out var item) ? item : null;
    }

    public void Accept(WorkItem item, Outcome outcome, Moment now)
    {
        awaited--;
        if (outcome.BestReplication > 0)
        {
            ledger.Show(outcome);
        }

        if (outcome.Answer is FirstTourAnswer first)
        {
            (tour, changed) = ([.. first.Stops], true);
            Offer(first.FromInitial ? "the initial plan, repaired" : "the greedy tour", now);
            return;
        }

        var arc = (ArcWork)item.Work;
        if (outcome.Answer is ArcAnswer(var stops))
        {
            (stops.Length == tour.Length ? Merged(stops) : stops).CopyTo(tour, arc.Position);
            changed = true;
        }

        if (awaited % outcomesPerCheck == 0 || arc.Kicks == 0)
        {
            Offer(arc.Start == ArcStart.Som ? "the tour search from a SOM start" : "the tour search", now);
        }
    }

    public StrategyState Save() => new TourState([.. tour], round, awaited, changed, [.. queued]);

    public void Restore(StrategyState state)
    {
        var saved = (TourState)state;
        (tour, round, awaited, changed) = ([.. saved.Tour], saved.Round, saved.Awaited, saved.Changed);
        queued = new Queue<WorkItem>(saved.Queued);
    }

    private WorkItem FirstItem()
    {
        awaited = 1;
        return new WorkItem(new FirstTourWork()) { Essential = true };
    }

    private int[] Merged(int[] stops)
    {
        var type = problem.Fleet[0];
        var legs = new ArcLegs(problem, [type.Start, .. tour, type.EndPlace], missingRoad.Value);
        return legs.StopsOf(ArcMerger.Merge(legs, legs.OrderOf(stops), legs.OrderOf(tour)));
    }

    private void Offer(string source, Moment now)
    {
        if (changed)
        {
            ledger.Offer(Plan.Of([[.. tour]]), source, now);
            changed = false;
        }
    }
}
