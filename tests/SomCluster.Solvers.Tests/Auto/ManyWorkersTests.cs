using SomCluster.Routing.Checking;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class ManyWorkersTests
{
    [Theory]
    [InlineData(40, 16)]
    [InlineData(900, 64)]
    public void WorkIsLaidOutForTheWorkersNamedAndGivesOnePlanOnAny(int stops, int workers)
    {
        var problem = Problems.Scattered(stops).Build();
        var settings = new Dictionary<string, string> { ["workers"] = $"{workers}", ["som-starts"] = "false" };
        var options = new SolveOptions { Iterations = 100_000, Settings = settings };
        var run = new JobRun(problem, options);
        run.Accept(new ItemRunner(problem, options).Run(run.Next(default)), default);

        var atOnce = Enumerable.Range(0, 1000).TakeWhile(_ => run.Next(default) != null).Count();

        Assert.InRange(atOnce, 0.95 * workers, workers);
        Assert.Equal(Inline.Solve(problem, options).Routes(), Inline.Solve(problem, options, workers: 7).Routes());
    }

    [Fact]
    public void APoolThatIsSelectedGivesOnePlanThroughCrashes()
    {
        var problem = Problems.Scattered(40).Build();
        var settings = new Dictionary<string, string> { ["workers"] = "8" };
        var options = new SolveOptions { Iterations = 160_000, Settings = settings };

        Assert.Equal(Inline.Solve(problem, options).Routes(), Inline.SolveThroughCrashes(problem, options).Routes());
    }

    [Fact]
    public void FewWorkersAreLeftOverHoweverManyThereAre()
    {
        var problem = Problems.Scattered(3000).Build();
        foreach (var workers in Enumerable.Range(1, 300))
        {
            var segments = Shape.SegmentsFor(problem.StopCount, routes: 150, iterations: 1e8, workers);

            var items = segments * Shape.For(problem, segments, 1e8, workers, members: 0, timed: true).Members;

            var places = Math.Ceiling((double)items / workers) * workers;
            Assert.InRange(items / places, 0.95, 1);
        }
    }

    [Fact]
    public void MembersStartAtDifferentHeatsAndWorkMovesToThoseThatDoWell()
    {
        var problem = Problems.Scattered(4, capacity: 1000).Build();
        Plan[] plans = [Plan.Of([[1, 2, 3, 4]]), Plan.Of([[2, 1, 3, 4]]), Plan.Of([[1, 2, 4, 3]]), Plan.Of([[3, 1, 2, 4]])];
        var bests = Array.ConvertAll(plans, plan => PlanChecker.Check(problem, plan));
        var pool = new Pool(problem);
        pool.Consider(bests);
        pool.Fill(4, restart: true);
        double[] HeatsAt(int step) => [.. Enumerable.Range(0, 4).Select(member => pool.HeatOf(member, step, steps: 10))];

        pool.Continue(bests, [.. plans], levels: [30, 10, 40, 20], step: 6, new Shape(4, 4, 1, Rounds: 10, 1, Turnover: 10));

        Assert.Distinct(HeatsAt(0));
        Assert.Equal([1, 1, 1, 1], HeatsAt(5));
        Assert.Equal([plans[3], plans[1], plans[1], plans[3]], pool.Members);
    }
}
