using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class ObstacleJobTests
{
    [Fact]
    public void A_job_with_a_proof_of_no_plan_ends_before_any_work()
    {
        var problem = Problems.At((0, 0), (1, 0), (2, 0)).WithDemands(10, 4, 11).Build();

        var run = new JobRun(problem, new SolveOptions { TimeLimit = TimeSpan.FromHours(1) });

        Assert.True(run.Finished);
        Assert.Null(run.Next(default));
        Assert.False(run.Result(default).Plan.Feasible);
        Assert.Contains("Stop 2 cannot be served", run.Result(default).Notes[0]);
    }
}
