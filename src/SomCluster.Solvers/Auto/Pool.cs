using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Auto;

/// <summary>The plans that <c>auto</c> works on. Each keeps every rule, except that it may lack stops.</summary>
internal sealed class Pool(Problem problem)
{
    private const double CullFrom = 0.2;

    /// <summary>How many times over the pool is replaced in one cooling.</summary>
    private const double Turnover = 3;

    private CheckedPlan? leader;
    private Plan[] members = [];

    /// <summary>The plans from the first round of packing, which came to their fleets by different ways.</summary>
    private CheckedPlan[] packed = [];

    /// <summary>The best of them so far.</summary>
    public CheckedPlan Leader => leader ?? throw new InvalidOperationException("There is no first plan yet.");

    public IReadOnlyList<Plan> Members => members;

    public void Consider(IEnumerable<CheckedPlan> plans)
    {
        foreach (var plan in plans.Where(plan => leader is null || plan.Score.Beats(leader.Score)))
        {
            leader = plan;
        }
    }

    public void KeepPacked(CheckedPlan[] plans) => packed = packed.Length == 0 ? plans : packed;

    /// <summary>
    /// Makes it so many members, from the present ones in turn. A restart takes the leader, and any packed plan with as
    /// small a fleet: a tight fleet leaves the search too little room to find its way from one of them to another.
    /// </summary>
    public void Fill(int count, bool restart)
    {
        if (restart)
        {
            var rivals = packed.Where(plan => plan.Feasible && plan.Score != Leader.Score
                && plan.Routes.Count <= Leader.Routes.Count && plan.Score.Dropped <= Leader.Score.Dropped);
            (members, packed) = ([Leader.Plan, .. rivals.Select(plan => plan.Plan)], []);
        }

        members = [.. Enumerable.Range(0, count).Select(member => members[member % members.Length])];
    }

    /// <summary>Moves the members on by a round. Those that did worst restart from where the best now stand.</summary>
    /// <param name="bests">The best plan that each member passed in the round.</param>
    /// <param name="currents">Where each ended.</param>
    /// <param name="step">The round's place in the cooling, from 1.</param>
    /// <param name="steps">The rounds of the cooling.</param>
    public void Continue(CheckedPlan[] bests, Plan[] currents, int step, int steps)
    {
        Consider(bests);
        members = currents;
        int[] ranked = [.. bests.Select((plan, member) => (plan.Score, member))
            .OrderBy(entry => (entry.Score.Excess, entry.Score.LostPriority, entry.Score.Dropped))
            .ThenBy(entry => (entry.Score.Primary, entry.Score.Secondary))
            .Select(entry => entry.member)];
        var culled = CulledBy((double)step / steps) - CulledBy((step - 1.0) / steps);
        for (var rank = 0; rank < Math.Min(culled, members.Length / 2); rank++)
        {
            members[ranked[^(rank + 1)]] = members[ranked[rank]];
        }
    }

    public PoolState Save() => new(leader?.Plan, [.. packed.Select(plan => plan.Plan)]);

    public void Restore(PoolState state)
    {
        leader = state.Leader is null ? null : PlanChecker.Check(problem, state.Leader);
        packed = [.. state.Packed.Select(plan => PlanChecker.Check(problem, plan))];
    }

    private int CulledBy(double progress) =>
        (int)(Turnover * members.Length * Math.Max(0, progress - CullFrom) / (1 - CullFrom));
}
