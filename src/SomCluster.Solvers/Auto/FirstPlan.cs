using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;

namespace SomCluster.Solvers.Auto;

/// <summary>A quick plan that keeps every rule, though it may lack stops that found no place.</summary>
internal static class FirstPlan
{
    /// <summary>The outcome's value when its plan came from <see cref="TourSplit"/>.</summary>
    private const double FromSplit = 1;

    /// <summary>Where the plan of this outcome came from, in words for the log.</summary>
    public static string Source(Problem problem, SolveOptions options, Outcome outcome) =>
        options.Initial is not null ? "the initial plan, repaired"
        : outcome.Values is [FromSplit] ? "a tour cut into loads"
        : SuitsSavings(problem) ? "savings"
        : "insertion";

    /// <summary>The best of the constructions that suit the problem, and the values that say which it is.</summary>
    public static (Plan Plan, double[] Values) Build(Problem problem, SolveOptions options, Rng rng)
    {
        var (best, values) = Starts(problem, options)
            .Select(start => (Plan: Repair.Of(problem, start.Plan, rng, new Deadline(0)), start.Values))
            .Aggregate((one, other) => ScoreOf(other.Plan).Beats(ScoreOf(one.Plan)) ? other : one);
        var balances = problem.Objective == Objective.Longest;
        return (balances ? Mending.Of(problem, BalancedSplit.Of(problem, best), rng) : best, values);

        Score ScoreOf(Plan plan) => PlanChecker.Check(problem, plan).Score;
    }

    private static bool SuitsSavings(Problem problem) => !problem.Has(~Savings.Honoured);

    private static IEnumerable<(Plan Plan, double[] Values)> Starts(Problem problem, SolveOptions options)
    {
        if (options.Initial is not null || !SuitsSavings(problem))
        {
            yield return (options.Initial ?? Plan.Empty, []);
            yield break;
        }

        var savings = Savings.Build(problem);
        var fewest = savings.Routes.Length;
        yield return (savings, []);

        // Savings cannot turn an open route round, so it makes long jumps when it must join all that it can.
        if (problem.Has(Features.OpenRoutes) && !problem.Has(Features.OneWayDistances) && Savings.IsScarce(problem))
        {
            var opened = OpenedRoundTrips(problem);
            fewest = opened.Routes.Length;
            yield return (opened, []);
        }

        if (fewest > problem.MaxVehicles && problem.Has(Features.Capacity))
        {
            yield return (TourSplit.Build(problem), [FromSplit]);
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
