using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Auto;

/// <summary>The items of one round, and the plans that their answers add up to.</summary>
internal sealed class Round
{
    private Queue<WorkItem> queued = new();
    private List<Route>[] bests = [];
    private List<Route>[] currents = [];
    private double[] levels = [];
    private int itemsOut;
    private double end;
    private double itemSeconds;

    public bool IsOver => queued.Count == 0 && itemsOut == 0;

    /// <summary>For each member, the best state that each of its segments passed, put together.</summary>
    public IEnumerable<Plan> Bests => bests.Select(routes => new Plan([.. routes]));

    /// <summary>For each member, where its search now stands.</summary>
    public IEnumerable<Plan> Currents => currents.Select(routes => new Plan([.. routes]));

    /// <summary>For each member, the sum of its segments' levels; infinity where one of them was not searched.</summary>
    public double[] Levels => levels;

    /// <param name="items">The work.</param>
    /// <param name="members">How many plans it belongs to.</param>
    /// <param name="until">When it should be over, or infinity.</param>
    public void Begin(IEnumerable<WorkItem> items, int members, double until)
    {
        (queued, end, itemSeconds) = (new Queue<WorkItem>(items), until, double.NaN);
        levels = new double[members];
        bests = [.. Enumerable.Range(0, members).Select(_ => new List<Route>())];
        currents = [.. Enumerable.Range(0, members).Select(_ => new List<Route>())];
    }

    /// <summary>The next item, with its share of the round's time.</summary>
    public WorkItem? Next(Moment now)
    {
        if (queued.Count == 0)
        {
            return null;
        }

        var waves = Math.Ceiling((double)queued.Count / Math.Max(1, now.Workers));
        var left = Math.Max(0, end - now.Seconds);
        if (double.IsNaN(itemSeconds))
        {
            itemSeconds = left / waves;
        }

        // The last wave ends with the round. A round that runs late still gives each item a useful time.
        var item = queued.Dequeue();
        itemsOut++;
        return item with { Seconds = Math.Max(left / waves, itemSeconds / 2) };
    }

    /// <summary>Takes an outcome. Where it has no answer, the item's segment stays as it was.</summary>
    public void Accept(WorkItem item, Outcome outcome)
    {
        itemsOut--;
        Merge((RoundWork)item.Work, (RoundAnswer?)outcome.Answer);
    }

    /// <summary>Gives up the items that no worker has had yet.</summary>
    public void CutShort()
    {
        while (queued.TryPeek(out var item) && !item.Essential)
        {
            Merge((RoundWork)queued.Dequeue().Work, answer: null);
        }
    }

    public RoundState Save() => new([.. queued], itemsOut, end, itemSeconds, [.. Bests], [.. Currents], [.. levels]);

    public void Restore(RoundState state)
    {
        (queued, itemsOut) = (new Queue<WorkItem>(state.Queued), state.ItemsOut);
        (end, itemSeconds) = (state.End, state.ItemSeconds);
        levels = [.. state.Levels];
        bests = [.. state.Bests.Select(plan => plan.Routes.ToList())];
        currents = [.. state.Currents.Select(plan => plan.Routes.ToList())];
    }

    private void Merge(RoundWork work, RoundAnswer? answer)
    {
        var unchanged = work is SearchWork search ? search.Segment.Plan : Plan.Empty;
        levels[work.Member] += answer?.Level ?? double.PositiveInfinity;
        bests[work.Member].AddRange((answer?.Best ?? unchanged).Routes);
        currents[work.Member].AddRange((answer?.Current ?? unchanged).Routes);
    }
}
