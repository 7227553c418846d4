using SomCluster.Routing.Model;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Tests;

public class TourProblemTests
{
    [Fact]
    public void Where_a_problem_counts_as_a_tour_the_tour_search_finds_its_best_plan()
    {
        var tours = Enumerable.Range(0, 2000)
            .Select(seed => (seed, problem: MixedProblems.Make(seed, allowed: Allowed(seed), anyUnits: true)))
            .Where(made => TourProblem.IsTour(made.problem))
            .ToList();

        Assert.InRange(tours.Count(tour => tour.problem.HasMatrix), 100, tours.Count);
        Assert.All(tours, tour =>
        {
            var best = Exhaustive.Solve(tour.problem);
            var found = Inline.Solve(tour.problem, new SolveOptions { Iterations = 300 }).Plan;
            Assert.Equal(best is not null, found.Feasible);
            Assert.True(best is null || found.Cost <= best.Cost * (1 + 1e-9), $"{found.Cost}, not {best?.Cost}");
        });

        // Few problems with every rule are tours, so most of these have at most one rule of a working day.
        static Features Allowed(int seed) =>
            (MixedProblems.BasicRules & ~(Features.MixedFleet | Features.OptionalStops)) | (Features)(1 << (seed % 30));
    }

    [Fact]
    public void One_vehicle_under_a_rule_of_the_working_day_needs_the_general_search() => Assert.All(
        Enum.GetValues<Features>().Where(rule => rule > MixedProblems.BasicRules),
        rule => Assert.False(TourProblem.IsTour((WorkingDays.Of(12, rule) with { VehicleLimit = 1 }).Build())));
}
