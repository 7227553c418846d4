using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

public class SomSegmentTests
{
    private static readonly SolveOptions Segments = new() { Method = "fuzzy-som", Iterations = 1501 };

    [Fact]
    public void Retraining_shortens_the_start_and_counts_its_trainings()
    {
        var result = Inline.Solve(Problems.Scattered(300).Build(), Segments);

        Assert.True(result.Plan.Feasible);
        Assert.InRange(result.Plan.Cost, 0, 0.97 * result.Trace.History[0].Cost);
        Assert.Equal(1501, result.Counts.Iterations);
        Assert.Contains(result.Notes, note => note.Contains("ring segments"));
    }

    [Theory]
    [InlineData(9000, 50)]
    [InlineData(6000, double.PositiveInfinity)]
    public void With_no_time_at_all_a_large_problem_still_gets_a_feasible_plan(int stops, double capacity)
    {
        var options = new SolveOptions { Method = "fuzzy-som", TimeLimit = TimeSpan.Zero };

        Assert.Empty(Inline.Solve(Problems.Scattered(stops, capacity: capacity).Build(), options, 2).Plan.Violations);
    }

    [Fact]
    public void A_fleet_with_no_vehicle_to_spare_is_kept_to()
    {
        var data = Problems.Scattered(200);
        var problem = (data with { VehicleLimit = (int)Math.Ceiling(data.Demands[0].Sum() / 50 / 0.98) }).Build();

        Assert.Empty(Inline.Solve(problem, Segments).Plan.Violations);
    }

    [Fact]
    public void An_initial_plan_is_improved_on()
    {
        var problem = Problems.Scattered(120).Build();
        var initial = Inline.Solve(problem, Segments).Plan;

        var result = Inline.Solve(problem, Segments with { Initial = initial.Plan, Seed = 2 });

        Assert.True(result.Plan.Cost < initial.Cost);
    }

    [Fact]
    public void A_round_that_is_cut_short_keeps_what_came_back()
    {
        var (problem, now) = (Problems.Scattered(300).Build(), new Moment(0, 1));
        var run = new JobRun(problem, Segments);
        var runner = new ItemRunner(problem, run.Options);
        run.Accept(runner.Run(run.Next(now)), now);
        var start = run.Result(now).Plan.Cost;
        var item = run.Next(now);

        run.Stop(now);
        run.Accept(runner.Run(item), now);

        Assert.True(run.Finished);
        Assert.True(run.Result(now).Plan.Cost < start);
    }

    [Theory]
    [InlineData(Objective.Distance, double.PositiveInfinity)]
    [InlineData(Objective.Distance, 1500)]
    [InlineData(Objective.Vehicles, 1500)]
    [InlineData(Objective.Longest, double.PositiveInfinity)]
    public void The_retrainer_never_makes_a_plan_worse_under_any_rule(Objective objective, double duration)
    {
        var fleet = new VehicleType { Capacity = [50], Count = 40, MaxDuration = duration };
        var problem = (Problems.Scattered(40) with { Fleet = [fleet], Objective = objective }).Build();
        var first = PlanChecker.Check(problem, Plan.Of(problem.Stops.Chunk(objective == Objective.Longest ? 4 : 1)));
        var (retrainer, rng, plan) = (new Retrainer(problem), new Rng(3), first);

        for (var call = 0; call < 30; call++)
        {
            var next = PlanChecker.Check(problem, retrainer.Improve(plan.Plan, rng, 10, Deadline.None));
            Assert.Empty(next.Violations);
            Assert.False(plan.Score.Beats(next.Score));
            plan = next;
        }

        Assert.True(plan.Score.Beats(first.Score));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(500)]
    public void A_start_for_auto_is_feasible_and_depends_on_its_seed_alone(int stops)
    {
        var problem = Problems.Scattered(stops).Build();
        var used = new SomStart(problem);
        used.Run(1, new Rng(1), Deadline.None);

        var again = PlanChecker.Check(problem, used.Run(2, new Rng(2), Deadline.None).Plan);
        var fresh = PlanChecker.Check(problem, new SomStart(problem).Run(2, new Rng(2), Deadline.None).Plan);

        Assert.Empty(again.Violations);
        Assert.Equal(fresh.Cost, again.Cost);
    }
}
