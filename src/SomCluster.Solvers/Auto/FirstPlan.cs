namespace SomCluster.Solvers;

/// <summary>A quick plan that keeps every rule, though it may lack stops that found no place.</summary>
internal static class FirstPlan
{
    public static string Source(Problem problem, SolveOptions options) =>
        options.Initial is not null ? "the initial plan, repaired" : SuitsSavings(problem) ? "savings" : "insertion";

    public static Plan Build(Problem problem, SolveOptions options, Rng rng)
    {
        var start = options.Initial ?? (SuitsSavings(problem) ? Savings.Build(problem) : Plan.Empty);
        var plan = Repair.Of(problem, start, rng, new Deadline(0));
        return problem.Objective == Objective.Longest ? Mending.Of(problem, BalancedSplit.Of(problem, plan), rng) : plan;
    }

    private static bool SuitsSavings(Problem problem) => !problem.Has(~Savings.Honoured);
}
