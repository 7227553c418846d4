using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class JobRunTests
{
    private static readonly Problem Small = Problems.Scattered(12, capacity: 30).Build();
    private static readonly SolveOptions Three = new() { Method = "fuzzy-som", Replications = 3 };
    private static readonly Moment Start = new(0, 3);

    [Fact]
    public void AnOutcomeCountsOnceAndWaitsForEarlierOnes()
    {
        var (run, runner) = (new JobRun(Small, Three), new ItemRunner(Small, Three));
        var outcomes = Enumerable.Range(0, 3).Select(_ => run.Next(Start)).ToList().ConvertAll(item => runner.Run(item));

        Assert.True(run.Accept(outcomes[2], Start));
        Assert.False(run.Accept(outcomes[2], Start));
        Assert.Equal(0, run.Progress(Start).Counts.Replications);
        run.Accept(outcomes[0], Start);
        run.Accept(outcomes[1], Start);

        Assert.True(run.Finished);
        Assert.Equal(3, run.Result(Start).Counts.Replications);
    }

    [Fact]
    public void ALostItemIsHandedOutAgainWithItsSeed()
    {
        var run = new JobRun(Small, Three);
        var lost = run.Next(Start);

        run.Return(lost);

        Assert.Equal(lost, run.Next(Start));
    }

    [Fact]
    public void AnEndingJobWaitsForItsFirstPlanAndForNothingElse()
    {
        var run = new JobRun(Small, Three);
        var (first, _) = (run.Next(Start), run.Next(Start));
        var later = Start with { Seconds = 100 };

        run.Stop(Start);
        run.Tick(later);
        Assert.False(run.Finished);
        run.Accept(new ItemRunner(Small, Three).Run(first), later);

        Assert.True(run.Finished);
        Assert.Equal(1, run.Result(later).Counts.Replications);
    }

    [Fact]
    public void TheBestOverloadedPlanIsRepairedButNotCountedAsFeasible()
    {
        // Savings joins the near pairs, which takes three vehicles; two are enough.
        var data = Problems.At((0, 0), (10, 0), (11, 0), (-10, 0), (-11, 0)).WithDemands(10, 7, 6, 3, 4);

        var result = Inline.Solve((data with { VehicleLimit = 2 }).Build(), new SolveOptions { Method = "savings" });

        Assert.True(result.Plan.Feasible);
        Assert.Equal((1, 0), (result.Counts.Replications, result.Counts.Feasible));
        Assert.Contains(result.Notes, note => note.Contains("repaired", StringComparison.Ordinal));
    }
}
