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

        if (outcome.Plans is [{ Routes: [var (_, stops)] }])
        {
            if (item.Kind == TourWork.Start)
            {
                tour = [.. stops];
            }
            else
            {
                (stops.Length == tour.Length ? Merged(stops) : stops).CopyTo(tour, item.First);
            }

            changed = true;
        }

        if (item.Kind == TourWork.Start)
        {
            Offer(outcome.Values is [1] ? "the initial plan, repaired" : "the greedy tour", now);
        }
        else if (awaited % outcomesPerCheck == 0 || item.Count == 0)
        {
            Offer(item.Kind == TourWork.SomStart ? "the tour search from a SOM start" : "the tour search", now);
        }
    }

    public StrategyState Save() => new([round, awaited, changed ? 1 : 0], [Plan.Of([[.. tour]])], [.. queued]);

    public void Restore(StrategyState state)
    {
        (round, awaited, changed) = ((long)state.Values[0], (int)state.Values[1], state.Values[2] == 1);
        tour = [.. state.Plans[0].Routes.SelectMany(route => route.Stops)];
        queued = new Queue<WorkItem>(state.Queued);
    }

    private WorkItem FirstItem()
    {
        awaited = 1;
        return new WorkItem { Kind = TourWork.Start, Essential = true, Plan = options.Initial ?? Plan.Empty };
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
