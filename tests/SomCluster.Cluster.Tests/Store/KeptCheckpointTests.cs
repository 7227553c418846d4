using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Som;
using SomCluster.Solvers.Tours;

namespace SomCluster.Cluster.Tests;

/// <summary>
/// version-2-stages.db holds two jobs that a node finished, a replan and one with pages of rows, and a job in each stage
/// of each strategy, saved as it ran and named for that stage. It is never made again.
/// </summary>
public sealed class KeptCheckpointTests : IAsyncLifetime
{
    private static readonly string Original =
        Path.Combine(Repository.Root, "tests/SomCluster.Cluster.Tests/Store/version-2-stages.db");

    private Dictionary<string, KeptJob> jobs;

    public async Task InitializeAsync() => jobs = await KeptJob.AllInAsync(Original);

    public Task DisposeAsync() => Task.CompletedTask;

    [Theory]
    [InlineData("auto, first plan", typeof(AutoState), typeof(FirstPlanWork))]
    [InlineData("auto, starts", typeof(AutoState), typeof(StartsWork))]
    [InlineData("auto, packing", typeof(AutoState), typeof(PackWork))]
    [InlineData("auto, annealing", typeof(AutoState), typeof(AnnealWork))]
    [InlineData("every rule", typeof(AutoState), typeof(AnnealWork))]
    [InlineData("replanning", typeof(AutoState), typeof(AnnealWork))]
    [InlineData("tour, first", typeof(TourState), typeof(FirstTourWork))]
    [InlineData("tour, arcs", typeof(TourState), typeof(ArcWork))]
    [InlineData("fuzzy-som, parts", typeof(SomSegmentState), typeof(PartWork))]
    [InlineData("fuzzy-som, segments", typeof(SomSegmentState), typeof(RetrainWork))]
    [InlineData("fuzzy-som, replications", typeof(ReplicationState), typeof(Batch))]
    [InlineData("repair", typeof(ReplicationState), typeof(RepairWork))]
    public void A_checkpoint_becomes_the_records_of_its_stage(string name, Type state, Type work)
    {
        Assert.IsType(state, jobs[name].Snapshot.Strategy);
        Assert.IsType(work, Assert.Single(jobs[name].Snapshot.Out).Work);
    }

    [Fact]
    public void The_controller_of_the_search_is_where_it_stood()
    {
        var job = jobs["auto, annealing"];

        Assert.Equal(new(0.9865209527704681, 1.3289248839901322), ((AutoState)job.Snapshot.Strategy).Thermostat);
        Assert.Contains("hotter", job.Options.Settings["rules"]);
    }

    /// <summary>The hash is of all that was stored, so no rule has been dropped on the way.</summary>
    [Fact]
    public void A_problem_keeps_the_hash_that_it_had() => Assert.All(
        jobs.Values, job => Assert.Equal(job.Row.ProblemHash, ProblemCodec.Hash(ProblemCodec.Encode(job.Problem))));

    [Fact]
    public async Task A_node_serves_the_ended_jobs_and_takes_the_others_to_their_end()
    {
        await using var nodes = new TestNodes();
        File.Copy(Original, nodes.PathOf("jobs.db"));
        var service = (await nodes.StartReadyAsync(nodes.Coordinator(threads: 2))).Jobs;

        foreach (var (name, job) in jobs.Where(job => job.Value.Snapshot is not null))
        {
            using var patience = new CancellationTokenSource(Eventually.Patience);
            var ended = await service.FollowAsync(job.Row.Id, patience.Token).LastAsync(patience.Token);
            var (plan, counts) = (await PlanAsync(name), ended.Progress.Counts);
            Assert.Equal((name, JobPhase.Finished, null, true), (name, ended.Phase, ended.Error, plan.Feasible));
            Assert.Equal(job.Options.Iterations ?? counts.Iterations, counts.Iterations);
            Assert.Equal(job.Options.Replications ?? counts.Replications, counts.Replications);

            // A replan's checkpoint is of the rest of the day alone.
            var before = job.Options.Replans ? null : job.Snapshot.Ledger.Best;
            Assert.False(before is not null && PlanChecker.Check(job.Problem, before).Score.Beats(plan.Score), name);
        }

        var replanned = await PlanAsync("replanned");
        Assert.Equal(135.829949673, replanned.Cost, 8);
        Assert.Equal(["A5", "A7"], replanned.Changes.Select(change => change.Id));
        Assert.Contains((await PlanAsync("replanning")).Changes, change => change.Id == "A5");
        var runs = (await service.GetRowsAsync(jobs["with rows"].Row.Id, RowKind.Runs, 0, default)).Runs;
        var steps = (await service.GetRowsAsync(jobs["with rows"].Row.Id, RowKind.Telemetry, 0, default)).Telemetry;
        Assert.Equal([(2, 79L), (3, 62L), (4, 64L)], runs.Select(run => (run.Vehicles, run.Epochs)));
        Assert.Equal((19, 60, 0.11444091796875), (steps.Length, steps[^1].Epoch, steps[^1].Values[2]));

        async Task<CheckedPlan> PlanAsync(string name) =>
            (await service.GetResultAsync(jobs[name].Row.Id, default)).Result.Plan;
    }
}
