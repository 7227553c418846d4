using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Auto;

/// <summary>A quick plan that keeps every rule, though it may lack stops that found no place.</summary>
internal static class FirstPlan
{
    /// <summary>The best of the constructions that suit the problem, and its name for the log.</summary>
    public static (Plan Plan, string Source) Build(Problem problem, SolveOptions options, Rng rng)
    {
        if (TinyProblem.Is(problem))
        {
            return (PlanSearch.From(new SearchModel(problem), Plan.Empty, rng).TryEverything(), "trying every plan");
        }

        var (best, source) = Starts(problem, options)
            .Select(start => (Plan: Repair.Of(problem, start.Plan, rng, new Deadline(0)), start.Source))
            .Aggregate((one, other) => ScoreOf(other.Plan).Beats(ScoreOf(one.Plan)) ? other : one);
        var balances = problem.Objective == Objective.Longest;
        return (balances ? Mending.Of(problem, BalancedSplit.Of(problem, best), rng) : best, source);

        Score ScoreOf(Plan plan) => PlanChecker.Check(problem, plan).Score;
    }

    private static bool SuitsSavings(Problem problem) => !problem.Has(~Savings.Honoured);

    private static IEnumerable<(Plan Plan, string Source)> Starts(Problem problem, SolveOptions options)
    {
        if (options.Initial is not null || !SuitsSavings(problem))
        {
            var source = options.Initial is null ? "insertion" : "the initial plan, repaired";
            yield return (options.Initial ?? Plan.Empty, source);
            yield break;
        }

        var savings = Savings.Build(problem);
        var fewest = savings.Routes.Length;
        yield return (savings, "savings");

        // Savings cannot turn an open route round, so it makes long jumps when it must join all that it can.
        if (problem.Has(Features.OpenRoutes) && !problem.Has(Features.OneWayDistances) && Savings.IsScarce(problem))
        {
            var opened = OpenedRoundTrips(problem);
            fewest = opened.Routes.Length;
            yield return (opened, "savings");
        }

        if (fewest > problem.MaxVehicles && problem.Has(Features.Capacity))
        {
            yield return (TourSplit.Build(problem), "a tour cut into loads");
        }
    }

    /// <summary>Savings as if the vehicles came back, with each route turned so that its longer depot leg goes.</summary>
    private static Plan OpenedRoundTrips(Problem problem)
    {
        var type = problem.Fleet[0];
        var closed = new Problem(problem.Data with { Fleet = [type with { Open = false }] });
        return Plan.Of(Savings.Build(closed).Routes.Select(route =>
            problem.Distance(type.Start, route.Stops[0]) <= problem.Distance(type.Start, route.Stops[^1])
                ? route.Stops
                : [.. Enumerable.Reverse(route.Stops)]));
    }
}
