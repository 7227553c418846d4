using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Som;
using SomCluster.Solvers.Tours;

namespace SomCluster.Cluster.Tests;

/// <summary>
/// version-1-stages.db holds rows that a node of version 1.0 wrote: a finished job, a cancelled one, a queued one, and a
/// job in each stage of each strategy, copied as it ran and named for that stage. It is never made again.
/// </summary>
public sealed class ReleasedCheckpointTests : IAsyncLifetime
{
    private static readonly string Original =
        Path.Combine(Repository.Root, "tests/SomCluster.Cluster.Tests/Store/version-1-stages.db");

    private Dictionary<string, KeptJob> jobs;

    public async Task InitializeAsync() => jobs = await KeptJob.AllInAsync(Original);

    public Task DisposeAsync() => Task.CompletedTask;

    [Theory]
    [InlineData("auto, first plan", typeof(AutoState), typeof(FirstPlanWork))]
    [InlineData("auto, starts", typeof(AutoState), typeof(StartsWork))]
    [InlineData("auto, packing", typeof(AutoState), typeof(PackWork))]
    [InlineData("auto, annealing", typeof(AutoState), typeof(AnnealWork))]
    [InlineData("tour, first", typeof(TourState), typeof(FirstTourWork))]
    [InlineData("tour, copies", typeof(TourState), typeof(ArcWork))]
    [InlineData("tour, arcs", typeof(TourState), typeof(ArcWork))]
    [InlineData("fuzzy-som, parts", typeof(SomSegmentState), typeof(PartWork))]
    [InlineData("fuzzy-som, segments", typeof(SomSegmentState), typeof(RetrainWork))]
    [InlineData("fuzzy-som, replications", typeof(ReplicationState), typeof(Batch))]
    [InlineData("repair", typeof(ReplicationState), typeof(RepairWork))]
    public void A_checkpoint_becomes_the_records_of_its_stage(string name, Type state, Type work)
    {
        var snapshot = jobs[name].Snapshot;

        Assert.IsType(state, snapshot.Strategy);
        Assert.IsType(work, Assert.Single(snapshot.Out).Work);
    }

    [Fact]
    public async Task A_node_serves_the_ended_jobs_and_takes_the_others_to_their_end()
    {
        await using var nodes = new TestNodes();
        File.Copy(Original, nodes.PathOf("jobs.db"));
        var node = await nodes.StartReadyAsync(nodes.Coordinator(threads: 2));

        foreach (var (name, job) in jobs.Where(job => job.Value.Row.EndedAt is null))
        {
            using var patience = new CancellationTokenSource(Eventually.Patience);
            var ended = await node.Jobs.FollowAsync(job.Row.Id, patience.Token).LastAsync(patience.Token);
            Assert.Equal((name, JobPhase.Finished, null), (name, ended.Phase, ended.Error));
            await AssertWentOnAsync(job, await ResultAsync(name));
        }

        Assert.Equal(14, (await node.Jobs.ListAsync(new(), default)).Count);
        Assert.Equal(34.282800857, (await ResultAsync("finished")).Plan.Cost, 9);
        Assert.Equal(830.373415436, (await ResultAsync("cancelled")).Plan.Cost, 9);
        Assert.Equal(JobPhase.Cancelled, (await node.Jobs.GetAsync(jobs["cancelled"].Row.Id, default)).Phase);

        async Task<SolveResult> ResultAsync(string name) =>
            (await node.Jobs.GetResultAsync(jobs[name].Row.Id, default)).Result;
    }

    [Fact]
    public void A_job_that_is_no_longer_taken_for_a_tour_goes_on_with_the_general_search()
    {
        var job = jobs["tour, arcs"];
        var timed = (job.Problem.Data with { Fleet = [job.Problem.Fleet[0] with { ShiftEnd = 1e6 }] }).Build();
        var snapshot = (job with { Problem = timed }).Snapshot;
        var (run, runner) = (new JobRun(timed, job.Options, snapshot), new ItemRunner(timed, job.Options));
        var now = new Moment(0, 1);

        while (run.Next(now) is { } item)
        {
            run.Accept(runner.Run(item), now);
        }

        Assert.True(run.Finished);
        Assert.Equal(job.Options.Iterations, run.Result(now).Counts.Iterations);
        Assert.InRange(run.Result(now).Plan.Cost, 1, PlanChecker.Check(timed, snapshot.Ledger.Best).Cost);
    }

    /// <summary>A client that repeats a submission after the upgrade must be given its job, and no conflict.</summary>
    [Fact]
    public void A_problem_keeps_the_hash_that_it_had() => Assert.All(
        jobs.Values, job => Assert.Equal(job.Row.ProblemHash, ProblemCodec.Hash(ProblemCodec.Encode(job.Problem))));

    private static async Task AssertWentOnAsync(KeptJob job, SolveResult resumed)
    {
        Assert.Empty(resumed.Plan.Violations);
        if (job.Checkpoint is not null && job.Snapshot is { Strategy: AutoState, Ledger.Best: var before })
        {
            // The search is not that of version 1.0, so a job that changes over on its way finds a plan of its own.
            Assert.Equal(job.Options.Iterations, resumed.Counts.Iterations);
            Assert.False(PlanChecker.Check(job.Problem, before ?? Plan.Empty).Score.Beats(resumed.Plan.Score));
            return;
        }

        var unbroken = await Solver.SolveAsync(job.Problem, job.Options);
        Assert.Equal(unbroken.Counts, resumed.Counts);
        Assert.Equal(Specimen.Describe(unbroken.Plan), Specimen.Describe(resumed.Plan));
    }
}
