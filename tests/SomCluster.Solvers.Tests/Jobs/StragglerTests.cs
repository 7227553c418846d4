using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

/// <summary>Jobs of four workers, on a clock that the test moves.</summary>
public class StragglerTests
{
    private const int Workers = 4;
    private const double Limit = 20;
    private const double Tick = 0.01;

    [Theory]
    [InlineData(60, 100)]
    [InlineData(2000, 100)]
    [InlineData(300, double.PositiveInfinity)]
    public void AFrozenWorkerCostsOnlyItsOwnShare(int stops, double capacity)
    {
        var problem = Problems.Scattered(stops, capacity: capacity).Build();

        var (busy, _, result) = Run(problem, (worker, now) => worker == 0 && now > 2 ? double.PositiveInfinity : 0);

        Assert.All(busy[1..], seconds => Assert.InRange(seconds, 0.8 * Limit, Limit));
        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public void WorkersThatAreAllLateAlikeLoseNoWork()
    {
        var (_, refused, _) = Run(Problems.Scattered(60).Build(), (_, now) => now < Limit - 2 ? 1 : 0);

        Assert.Equal(0, refused);
    }

    [Fact]
    public void ABudgetOfWorkWaitsForEveryItem()
    {
        var (problem, options) = (Problems.Scattered(60).Build(), new SolveOptions { Iterations = 30_000 });
        var (run, runner, now) = (new JobRun(problem, options), new ItemRunner(problem, options), new Moment(0, 2));
        while (run.Next(now) is { } slow)
        {
            if (run.Next(now) is { } quick)
            {
                run.Accept(runner.Run(quick), now with { Seconds = now.Seconds + 1 });
            }

            run.Tick(now = now with { Seconds = now.Seconds + 1000 });
            Assert.True(run.Accept(runner.Run(slow), now));
        }

        Assert.Equal(Inline.Solve(problem, options).Routes(), run.Result(now).Routes());
    }

    /// <summary>Each worker's seconds of work that counted, how many outcomes came too late, and the result.</summary>
    private static (double[] Busy, int Refused, SolveResult Result) Run(Problem problem, Func<int, double, double> delay)
    {
        var run = new JobRun(problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(Limit) });
        var runner = new ItemRunner(problem, run.Options);
        var (busy, held, refused) = (new double[Workers], new (WorkItem Item, double Took, double Back)[Workers], 0);
        var now = new Moment(0, Workers);
        for (; !run.Finished; run.Tick(now = now with { Seconds = now.Seconds + Tick }))
        {
            Assert.InRange(now.Seconds, 0, Limit + 2);
            var back = held.Index().Where(at => at.Item.Item != null && at.Item.Back <= now.Seconds);
            foreach (var (worker, (item, took, _)) in back)
            {
                var counted = run.Accept(runner.Run(item with { Seconds = 0 }), now);
                busy[worker] += counted ? took : 0;
                refused += counted ? 0 : 1;
                held[worker] = default;
            }

            foreach (var worker in Enumerable.Range(0, Workers).Where(worker => held[worker].Item is null))
            {
                if (run.Next(now) is { } item)
                {
                    // An item that is given all the time that is left ends when its work is done.
                    var took = item.Seconds > Limit / 2 ? 0 : item.Seconds;
                    held[worker] = (item, took, now.Seconds + took + delay(worker, now.Seconds));
                }
            }
        }

        return (busy, refused, run.Result(now));
    }
}
