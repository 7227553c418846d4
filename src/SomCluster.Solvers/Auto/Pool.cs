using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Auto;

/// <summary>The plans that <c>auto</c> works on. Each keeps every rule, except that it may lack stops.</summary>
internal sealed class Pool(Problem problem)
{
    /// <summary>The share of a cooling after which members have one heat, and are judged.</summary>
    private const double CullFrom = 0.2;

    /// <summary>Members start at up to so many times the schedule's heat, and down to as far below it.</summary>
    private const double HeatSpread = 2;

    private CheckedPlan? leader;
    private Plan[] members = [];

    /// <summary>Other plans to start from: those of the first round of packing, or else the SOM's best.</summary>
    private CheckedPlan[] layouts = [];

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

    public void KeepLayouts(CheckedPlan[] plans) => layouts = layouts.Length == 0 ? plans : layouts;

    /// <summary>
    /// Makes it so many members, from the present ones in turn. A restart takes the leader, and any layout with as
    /// small a fleet: a tight fleet leaves the search too little room to find its way from one of them to another.
    /// </summary>
    public void Fill(int count, bool restart)
    {
        if (restart)
        {
            var rivals = layouts.Where(plan => plan.Feasible && plan.Score != Leader.Score
                && plan.Routes.Count <= Leader.Routes.Count && plan.Score.Dropped <= Leader.Score.Dropped);
            (members, layouts) = ([Leader.Plan, .. rivals.Select(plan => plan.Plan)], []);
        }

        members = [.. Enumerable.Range(0, count).Select(member => members[member % members.Length])];
    }

    /// <summary>
    /// What a member's heat is multiplied by. Members start at different heats, and meet before any is judged.
    /// </summary>
    public double HeatOf(int member, int step, int steps)
    {
        var place = (member + 0.5) / members.Length * 2 - 1;
        return Math.Pow(HeatSpread, place * Math.Max(0, 1 - step / (CullFrom * steps)));
    }

    /// <summary>Moves the members on by a round. Those that did worst restart from where the best now stand.</summary>
    /// <param name="bests">The best plan that each member passed in the round.</param>
    /// <param name="currents">Where each ended.</param>
    /// <param name="levels">What each cost on average.</param>
    /// <param name="step">The round's place in the cooling, from 1.</param>
    /// <param name="shape">The cooling.</param>
    public void Continue(CheckedPlan[] bests, Plan[] currents, double[] levels, int step, Shape shape)
    {
        Consider(bests);
        members = currents;
        int[] ranked = [.. bests.Select((plan, member) => (plan.Score, member))
            .OrderBy(entry => (entry.Score.Excess, entry.Score.LostPriority, entry.Score.Dropped))
            .ThenBy(entry => problem.Objective switch
            {
                Objective.Longest => (entry.Score.Primary, entry.Score.Secondary),
                Objective.Vehicles => (entry.Score.Primary, levels[entry.member]),
                _ => (0, levels[entry.member]),
            })
            .Select(entry => entry.member)];
        var culled = CulledBy(step, shape) - CulledBy(step - 1, shape);
        for (var rank = 0; rank < Math.Min(culled, members.Length / 2); rank++)
        {
            members[ranked[^(rank + 1)]] = members[ranked[rank]];
        }
    }

    public PoolState Save() => new(leader?.Plan, [.. layouts.Select(plan => plan.Plan)]);

    public void Restore(PoolState state)
    {
        leader = state.Leader is null ? null : PlanChecker.Check(problem, state.Leader);
        layouts = [.. state.Layouts.Select(plan => PlanChecker.Check(problem, plan))];
    }

    private int CulledBy(double step, Shape shape) =>
        (int)(shape.Turnover * members.Length * Math.Max(0, step / shape.Rounds - CullFrom) / (1 - CullFrom));
}
