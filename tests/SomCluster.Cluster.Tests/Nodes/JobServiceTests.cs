using SomCluster.Cluster.Registry;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Tests;

public class JobServiceTests
{
    private static readonly Problem Small = Problems.Scattered(20).Build();
    private static readonly SolveOptions Quick = new() { Method = "savings" };
    private static readonly SolveOptions Endless = new() { Method = "fuzzy-som", TimeLimit = TimeSpan.FromHours(1) };

    [Fact]
    public async Task A_small_job_passes_a_long_one_which_keeps_its_plan_when_cancelled()
    {
        await using var nodes = new TestNodes();
        var jobs = (await nodes.StartReadyAsync(nodes.Coordinator(1))).Jobs;
        var endless = (await jobs.SubmitAsync(Small, Endless, null, default)).Status.Id;
        await jobs.FollowAsync(endless, default).FirstAsync(status => status.Progress.BestCost is not null);

        var quick = (await jobs.SubmitAsync(Small, Quick, null, default)).Status.Id;
        var ended = await jobs.FollowAsync(quick, default).LastAsync();
        var soFar = await jobs.GetResultAsync(endless, default);
        await AssertRefusedAsync(Refusal.Conflict, jobs.DeleteAsync(endless, default));
        await jobs.CancelAsync(endless, default);

        Assert.Equal((JobPhase.Finished, JobPhase.Running), (ended.Phase, soFar.Status.Phase));
        Assert.Equal(JobPhase.Cancelled, (await jobs.FollowAsync(endless, default).LastAsync()).Phase);
        Assert.InRange((await jobs.GetResultAsync(endless, default)).Result.Plan.Cost, 1, soFar.Result.Plan.Cost);
        await jobs.DeleteAsync(endless, default);
        await AssertRefusedAsync(Refusal.NotFound, jobs.GetAsync(endless, default));
        Assert.Equal([quick], (await jobs.ListAsync(new(), default)).Select(status => status.Id));
    }

    [Fact]
    public async Task The_queue_has_a_limit_and_a_key_names_one_job()
    {
        await using var nodes = new TestNodes();
        var settings = nodes.Coordinator(0) with { Hocon = "somcluster { max-open-jobs = 2, max-running-jobs = 1 }" };
        var jobs = (await nodes.StartReadyAsync(settings)).Jobs;

        var first = await jobs.SubmitAsync(Small, Quick, "key", default);
        var second = await jobs.SubmitAsync(Small, Quick, null, default);
        var repeated = await jobs.SubmitAsync(Small, Quick, "key", default);

        Assert.Equal((true, false, first.Status.Id), (first.Created, repeated.Created, repeated.Status.Id));
        await AssertRefusedAsync(Refusal.KeyReused, jobs.SubmitAsync(Small, Quick with { Seed = 2 }, "key", default));
        await AssertRefusedAsync(Refusal.QueueFull, jobs.SubmitAsync(Small, Quick, null, default));
        await Assert.ThrowsAsync<InputException>(
            () => jobs.SubmitAsync(Small, Quick with { Method = "guess" }, null, default));

        // With no worker, neither the job that has its turn nor the one that waits can get a plan.
        foreach (var id in new[] { second.Status.Id, first.Status.Id })
        {
            await jobs.CancelAsync(id, default);
            Assert.Equal(JobPhase.Cancelled, (await jobs.FollowAsync(id, default).LastAsync()).Phase);
            await AssertRefusedAsync(Refusal.Conflict, jobs.GetResultAsync(id, default));
        }

        Assert.True((await jobs.SubmitAsync(Small, Quick, null, default)).Created);
    }

    [Fact]
    public async Task A_new_coordinator_takes_up_the_open_jobs_and_fails_only_a_damaged_one()
    {
        await using var nodes = new TestNodes();
        var settings = nodes.Coordinator(1);
        await using (var store = await JobStore.OpenAsync(settings.Store))
        {
            var term = await store.TakeTermAsync();
            var problem = ProblemCodec.Encode(Small);
            StoredJob Row(string id, bool cancelling = false) =>
                new StoredJob { Id = id, ProblemHash = ProblemCodec.Hash(problem) }.With(
                    new JobStatus { Id = id }, cancelling);
            await store.AddAsync(term, Row("damaged"), problem[..^9], OptionsCodec.Encode(Quick));
            await store.AddAsync(term, Row("cancelled", cancelling: true), problem, OptionsCodec.Encode(Endless));
            await store.AddAsync(term, Row("sound"), problem, OptionsCodec.Encode(Quick));
        }

        var jobs = (await nodes.StartReadyAsync(settings)).Jobs;

        Assert.Contains("damaged", (await jobs.FollowAsync("damaged", default).LastAsync()).Error);
        Assert.Equal(JobPhase.Cancelled, (await jobs.FollowAsync("cancelled", default).LastAsync()).Phase);
        Assert.Equal(JobPhase.Finished, (await jobs.FollowAsync("sound", default).LastAsync()).Phase);
    }

    private static async Task AssertRefusedAsync(Refusal reason, Task call) =>
        Assert.Equal(reason, (await Assert.ThrowsAsync<RefusedException>(() => call)).Reason);
}
