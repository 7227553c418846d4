using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Tests;

/// <summary>The brute force that other tests trust, and the problems that they give it.</summary>
public class ExhaustiveTests
{
    [Fact]
    public void Pruning_loses_no_plan()
    {
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = MixedProblems.Make(seed, 2 + seed % 3, MixedProblems.EveryRule, anyUnits: true);
            var optimum = Exhaustive.Solve(problem);
            var feasible = SmallProblems.AllPlans(problem).SelectMany(plan => WithAnyReloads(problem, plan))
                .Select(plan => PlanChecker.Check(problem, plan)).Where(plan => plan.Feasible).ToList();

            Assert.True(optimum?.Feasible ?? feasible.Count == 0, $"Seed {seed}");
            Assert.False(feasible.Any(plan => plan.Score.Beats(optimum.Score)), $"Seed {seed}");
        }
    }

    [Fact]
    public void A_mixed_problem_has_only_the_rules_allowed_and_each_of_them_often()
    {
        var random = new Random(1);
        for (var seed = 0; seed < 500; seed++)
        {
            var allowed = (Features)random.Next();
            var features = MixedProblems.Make(seed, 9, allowed, anyUnits: true).Features;
            Assert.Equal(Features.None, features & ~allowed);
        }

        var problems =
            Enumerable.Range(0, 500).Select(seed => MixedProblems.Make(seed, 0, MixedProblems.EveryRule)).ToList();
        Assert.All(Enum.GetValues<Features>().Skip(1),
            rule => Assert.True(problems.Count(p => p.Has(rule)) >= 20, $"{rule}"));
    }

    private static IEnumerable<Plan> WithAnyReloads(Problem problem, Plan plan) => plan.Routes.Aggregate(
        (IEnumerable<Plan>)[Plan.Empty],
        (plans, route) =>
            plans.SelectMany(_ => WithAnyReloads(problem, route), (head, last) => new Plan([.. head.Routes, last])));

    private static IEnumerable<Route> WithAnyReloads(Problem problem, Route route) => route.Stops.Skip(1).Aggregate(
        (IEnumerable<Route>)[route with { Stops = route.Stops[..1] }],
        (heads, stop) => heads.SelectMany(head => problem.Fleet[route.Type].ReloadPlaces
            .Select(depot => head with { Stops = [.. head.Stops, depot, stop] })
            .Append(head with { Stops = [.. head.Stops, stop] })));
}
