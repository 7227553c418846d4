using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The best plan that a search has seen. Recording a new one copies only the routes changed since the last.
/// </summary>
internal sealed class RecordPlan<TRules>
    where TRules : struct, IRule<TRules>
{
    private readonly SearchModel model;
    private readonly WorkingPlan<TRules> plan;
    private readonly List<int> stale = [];
    private readonly List<Copy> copies = [];

    public RecordPlan(SearchModel model, WorkingPlan<TRules> plan)
    {
        (this.model, this.plan) = (model, plan);
        for (var slot = 0; slot < plan.Routes.Length; slot++)
        {
            MarkStale(slot);
        }

        Record(Rate());
    }

    public Score Score { get; private set; }

    /// <summary>Keeps the plan's change, and records the plan if it is now the best.</summary>
    public void KeepChange()
    {
        foreach (var slot in plan.Touched)
        {
            MarkStale(slot);
        }

        plan.Keep();
        var score = Rate();
        if (score.Beats(Score))
        {
            Record(score);
        }
    }

    public Plan ToPlan() => model.ToPlan(copies.Select(copy => (model.Vehicles[copy.Vehicle], copy.Stops.ToArray())));

    private Score Rate() => RateServed() with { LostPriority = plan.LostPriority };

    private Score RateServed()
    {
        if (!Compiled<TRules>.General || model.Problem.Objective == Objective.Distance)
        {
            return new Score(0, plan.Dropped, plan.Cost, 0);
        }

        if (model.Problem.Objective == Objective.Vehicles)
        {
            return new Score(0, plan.Dropped, plan.Used, plan.Cost);
        }

        var (longest, total) = (0.0, 0.0);
        foreach (var route in plan.Routes)
        {
            if (route.Count > 0)
            {
                (longest, total) = (Math.Max(longest, route.Distance), total + route.Distance);
            }
        }

        return new Score(0, plan.Dropped, longest, total);
    }

    private void MarkStale(int slot)
    {
        while (copies.Count <= slot)
        {
            copies.Add(new Copy());
        }

        if (!copies[slot].IsStale)
        {
            copies[slot].IsStale = true;
            stale.Add(slot);
        }
    }

    private void Record(Score score)
    {
        Score = score;
        foreach (var slot in stale)
        {
            var (copy, route) = (copies[slot], plan.Routes[slot]);
            (copy.Vehicle, copy.IsStale) = (route.Vehicle.Index, false);
            copy.Stops.Clear();
            copy.Stops.AddRange(route.Stops);
        }

        stale.Clear();
    }

    private sealed class Copy
    {
        public List<int> Stops { get; } = [];

        public int Vehicle { get; set; }

        public bool IsStale { get; set; }
    }
}
