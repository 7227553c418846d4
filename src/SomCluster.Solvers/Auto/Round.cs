using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// The items of one round, and the plans that their outcomes add up to. An item's <see cref="WorkItem.First"/> is the
/// member of the pool that it is a segment of.
/// </summary>
internal sealed class Round
{
    private Queue<WorkItem> queued = new();
    private List<Route>[] bests = [];
    private List<Route>[] currents = [];
    private int itemsOut;
    private double end;
    private double itemSeconds;

    public bool IsOver => queued.Count == 0 && itemsOut == 0;

    /// <summary>For each member, the best state that each of its segments passed, put together.</summary>
    public IEnumerable<Plan> Bests => bests.Select(routes => new Plan([.. routes]));

    /// <summary>For each member, where its search now stands.</summary>
    public IEnumerable<Plan> Currents => currents.Select(routes => new Plan([.. routes]));

    /// <param name="items">The work.</param>
    /// <param name="members">How many plans it belongs to.</param>
    /// <param name="until">When it should be over, or infinity.</param>
    public void Begin(IEnumerable<WorkItem> items, int members, double until)
    {
        (queued, end, itemSeconds) = (new Queue<WorkItem>(items), until, double.NaN);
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

    /// <summary>
    /// Takes an outcome whose first two plans are the best and the current one. Without them, nothing changes.
    /// </summary>
    public void Accept(WorkItem item, Outcome outcome)
    {
        itemsOut--;
        Merge(item, outcome.Plans is [var best, var current, ..] ? (best, current) : (item.Plan, item.Plan));
    }

    /// <summary>Gives up the items that no worker has had yet.</summary>
    public void CutShort()
    {
        while (queued.TryPeek(out var item) && !item.Essential)
        {
            Merge(queued.Dequeue(), (item.Plan, item.Plan));
        }
    }

    public StrategyState Save() => new([itemsOut, end, itemSeconds, bests.Length], [.. Bests, .. Currents], [.. queued]);

    public void Restore(Queue<double> values, Queue<Plan> plans, WorkItem[] items)
    {
        (itemsOut, end, itemSeconds) = ((int)values.Dequeue(), values.Dequeue(), values.Dequeue());
        var members = Enumerable.Range(0, (int)values.Dequeue());
        bests = [.. members.Select(_ => plans.Dequeue().Routes.ToList())];
        currents = [.. members.Select(_ => plans.Dequeue().Routes.ToList())];
        queued = new Queue<WorkItem>(items);
    }

    private void Merge(WorkItem item, (Plan Best, Plan Current) plans)
    {
        bests[item.First].AddRange(plans.Best.Routes);
        currents[item.First].AddRange(plans.Current.Routes);
    }
}
