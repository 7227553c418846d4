using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Tests;

public class AutoTests
{
    private static readonly SolveOptions Quick = new() { Iterations = 30_000 };

    [Theory]
    [InlineData(60)]
    [InlineData(700)]
    public void OneSeedGivesOnePlanOnAnyWorkersAndThroughCrashes(int stops)
    {
        var problem = Problems.Scattered(stops).Build();
        var options = new SolveOptions { Iterations = 200 * stops + 50_000, Seed = 7 };

        var alone = Inline.Solve(problem, options);
        var resumed = Inline.SolveThroughCrashes(problem, options);

        Assert.Equal(alone.Routes(), Inline.Solve(problem, options, workers: 5).Routes());
        Assert.Equal(alone.Routes(), resumed.Routes());
        Assert.Equal(alone.Counts, resumed.Counts);
        Assert.Equal(options.Iterations, alone.Counts.Iterations);
        Assert.True(alone.Plan.Cost < PlanChecker.Check(problem, Savings.Build(problem)).Cost);
    }

    [Fact]
    public void AGenerousTimeLimitLeavesABudgetOfWorkRepeatable()
    {
        var problem = Problems.Scattered(300).Build();

        var limited = Inline.Solve(problem, Quick with { TimeLimit = TimeSpan.FromHours(1) }, workers: 3);

        Assert.Equal(Inline.Solve(problem, Quick).Routes(), limited.Routes());
    }

    [Fact]
    public void SegmentsKeepEveryRuleAndShareOutTheFleet()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var data = MixedProblems.Make(seed, stops: 60, MixedProblems.BasicRules & ~Features.NoCoordinates).Data;
            var problem = (data with { AllowUnserved = true }).Build();
            var first = Mending.Of(problem, Plan.Empty, new Rng(1));
            var step = new AnnealStep(new Cooling(1, 0.1), double.MaxValue, SomShare: 0.5);
            var items = Segment.Cut(problem, first, 3, new Rng(1))
                .Select(segment => new WorkItem(new AnnealWork(Member: 0, segment, Iterations: 2000, step)));
            var runner = new AutoRunner(problem, Quick);
            var round = new Round();
            round.Begin(items, 1, double.PositiveInfinity);

            while (round.Next(default) is { } item)
            {
                round.Accept(item, runner.Run(item, Deadline.None));
            }

            Assert.Empty(PlanChecker.Check(problem, round.Bests.Single()).Violations);
            Assert.Empty(PlanChecker.Check(problem, round.Currents.Single()).Violations);
        }
    }

    [Fact]
    public void ReplicationsAreCountedExactly()
    {
        var result = Inline.Solve(Problems.Scattered(8, capacity: 20).Build(), new SolveOptions { Replications = 11 });

        Assert.Equal((11, 11), (result.Counts.Replications, result.Counts.Feasible));
    }

    [Fact]
    public void AJobWithNoTimeStillFinishesItsFirstPlan() => Assert.True(
        Inline.Solve(Problems.Scattered(500).Build(), new SolveOptions { TimeLimit = TimeSpan.Zero }).Plan.Feasible);

    [Fact]
    public void AStallTimeAloneEndsTheJob()
    {
        var problem = Problems.Scattered(12, capacity: 20).Build();

        Assert.True(Inline.Solve(problem, new SolveOptions { Stall = TimeSpan.FromSeconds(0.1) }).Plan.Feasible);
    }

    [Fact]
    public void AFeasibleInitialPlanIsNeverMadeWorse()
    {
        var problem = Problems.Scattered(80).Build();
        var good = Inline.Solve(problem, new SolveOptions { Iterations = 100_000 }).Plan;

        var again = Inline.Solve(problem, new SolveOptions { Iterations = 100, Seed = 2, Initial = good.Plan }).Plan;

        Assert.False(good.Score.Beats(again.Score));
    }

    [Fact]
    public void AnInitialPlanThatNoLongerFitsIsRepaired()
    {
        var problem = Problems.Scattered(40).Build();
        var overloadedRepeatedAndShort = Plan.Of([[.. Enumerable.Range(1, 30)], [3, 4]]);

        var result = Inline.Solve(problem, new SolveOptions { Iterations = 1, Initial = overloadedRepeatedAndShort });

        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public void AFullFleetIsPacked()
    {
        // The only plan pairs 7 with 3 and 6 with 4, and each pair lies on opposite sides of the depot.
        var data = Problems.At((0, 0), (10, 0), (11, 0), (-10, 0), (-11, 0)).WithDemands(10, 7, 6, 3, 4);

        var plan = Inline.Solve((data with { VehicleLimit = 2 }).Build(), Quick).Plan;

        Assert.True(plan.Feasible);
        Assert.Equal(84, plan.Cost, 9);
    }

    [Fact]
    public void WhenNothingFitsTheBrokenRuleIsNamed()
    {
        var data = Problems.Scattered(5).WithDemands(10, 4, 4, 4, 4, 4) with { VehicleLimit = 2 };

        var result = Inline.Solve(data.Build(), Quick);

        Assert.False(result.Plan.Feasible);
        Assert.Equal([("capacity", 2.0)], result.Plan.Violations.Select(broken => (broken.Rule, broken.Amount)));
    }

    [Fact]
    public void TheSomTakesPartUnlessItIsTurnedOff()
    {
        var problem = Problems.Scattered(30).Build();
        var off = new Dictionary<string, string> { ["som-starts"] = "false", ["som-epochs"] = "false" };

        var (with, without) = (Inline.Solve(problem, Quick), Inline.Solve(problem, Quick with { Settings = off }));

        Assert.NotEmpty(with.Trace.Telemetry);
        Assert.Contains(with.Notes, note => note.StartsWith("The best start", StringComparison.Ordinal));
        Assert.Empty(without.Trace.Telemetry);
    }
}
