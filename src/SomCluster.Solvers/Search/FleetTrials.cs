using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Tries other mixes of vehicles. A new mix nearly always looks worse until its routes are tidied, so one iteration
/// cannot judge it. A trial forces the change, searches around it for a while, and only then keeps or undoes it all.
/// </summary>
internal sealed class FleetTrials<TRules>(SearchModel model, WorkingPlan<TRules> plan, Walk<TRules> walk, Rng rng)
    where TRules : struct, IRule<TRules>
{
    /// <summary>The most of a search's work that goes to trials.</summary>
    private const double Share = 0.5;

    /// <summary>A trial takes the cheapest of so many changes.</summary>
    private const int Changes = 8;

    /// <summary>A change counts as one iteration, but takes as long as one for every so many stops that it moves.</summary>
    private const double StopsPerIteration = 4;

    /// <summary>The search within a trial is colder than that around it by this factor.</summary>
    private const double Chill = 0.5;

    /// <summary>
    /// The stages of that search: the iterations for each stop that the change moved, and the share of the change's
    /// cost that may be left after them for the next stage to be worth its time.
    /// </summary>
    private static readonly (int Iterations, double Left)[] Stages = [(5, 0.6), (10, 0.3), (15, 0)];

    private readonly FleetChange<TRules> change = new(model, plan, walk.Move, rng);

    /// <summary>The iteration from which the next trial may be made.</summary>
    private double due;

    /// <summary>
    /// Whether a problem has a choice of vehicles, or of how many, that the plain search is slow to revise.
    /// </summary>
    public static bool Suit(SearchModel model) => model.Problem.Objective switch
    {
        Objective.Longest => false,
        Objective.Vehicles => model.Vehicles.Length > 1,
        _ => model.Vehicles is not [{ FixedCost: 0 }] || model.Problem.Data.Penalties.Any(double.IsFinite),
    };

    /// <summary>Makes a trial, unless they have had their share of the effort so far.</summary>
    public void RunIfDue(Effort effort, double temperature)
    {
        var began = effort.Done;
        if (began >= due)
        {
            due = began;
            Run(effort, temperature);
            due += (effort.Done - began) / Share;
        }
    }

    private void Run(Effort effort, double temperature)
    {
        if (CheapestChange(effort) is not var (changed, added, moved))
        {
            return;
        }

        var (original, before) = (new PlanCopy<TRules>(plan), plan.Standing);
        GoTo(changed);
        foreach (var (iterations, left) in Stages)
        {
            for (var more = iterations * moved.Length; effort.Take(more) is > 0 and var batch; more -= batch)
            {
                walk.Run(batch, Chill * temperature, moved);
            }

            if (plan.AddedSince(before) is var excess && (excess <= 0 || excess > left * added))
            {
                break;
            }
        }

        if (plan.AddedSince(before) > walk.Allowance(temperature))
        {
            GoTo(original);
        }
    }

    private (PlanCopy<TRules> Plan, double Added, int[] Moved)? CheapestChange(Effort effort)
    {
        (PlanCopy<TRules> Plan, double Added, int[] Moved)? cheapest = null;
        var seed = walk.Move.RandomStop();
        for (var count = effort.Take(Changes); count > 0; count--)
        {
            if (change.Try(seed) && !(cheapest?.Added <= plan.Change))
            {
                cheapest = (new PlanCopy<TRules>(plan), plan.Change, plan.Taken.ToArray());
            }

            due += plan.Taken.Length / StopsPerIteration;
            plan.Undo();
        }

        return cheapest;
    }

    private void GoTo(PlanCopy<TRules> copy)
    {
        copy.Restore();
        walk.Best.KeepChange();
    }
}
