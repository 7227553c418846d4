using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class WorkerLossTests(ITestOutputHelper output) : ClusterTest(output)
{
    [UnixFact]
    public async Task A_job_outlives_a_killed_worker_and_a_frozen_one_and_uses_a_newcomer()
    {
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"));
        var killed = Site.Node(1, "--join", coordinator.Address);
        var frozen = Site.Node(1, "--join", coordinator.Address);
        await coordinator.AwaitClusterAsync(nodes: 3, threads: 2);
        var client = Workload.Segments.Submit(Site, coordinator.Url);
        await AwaitJobAsync(
            coordinator, "both workers have worked", job => Items(job, killed) > 1 && Items(job, frozen) > 1);

        frozen.Signal("STOP");
        killed.Kill();
        var newcomer = Site.Node(1, "--join", coordinator.Address.Replace("127.0.0.1", "localhost"));
        await Workload.Segments.AssertSameAsLocalAsync(Site, client);

        var ended = (await coordinator.GetAsync("/jobs"))[0];
        Assert.True((long)ended["handedOutAgain"] > 0);
        Assert.True(Items(ended, newcomer) > 0);
        await coordinator.AwaitClusterAsync(nodes: 2, threads: 1);

        frozen.Signal("CONT");
        await coordinator.AwaitClusterAsync(nodes: 3, threads: 2);
    }

    [UnixFact]
    public async Task A_day_with_every_rule_ends_as_on_one_thread_although_a_worker_is_killed()
    {
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"));
        var killed = Site.Node(2, "--join", coordinator.Address);
        await coordinator.AwaitClusterAsync(nodes: 2, threads: 2);
        var client = Workload.WorkingDay.Submit(Site, coordinator.Url);
        await HoldWhenAsync(killed, coordinator, "the worker has made the first plan", job => Items(job, killed) > 0);

        killed.Kill();
        var heir = Site.Node(2, "--join", coordinator.Address);

        await Workload.WorkingDay.AssertSameAsLocalAsync(Site, client);
        var ended = (await coordinator.GetAsync("/jobs"))[0];
        Assert.True((long)ended["handedOutAgain"] > 0);
        Assert.True(Items(ended, heir) > 0);
    }

    [UnixFact]
    public async Task Nodes_that_are_told_to_stop_hand_over_their_work_and_exit_with_0()
    {
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"));
        var worker = Site.Node(1, "--join", coordinator.Address);
        await coordinator.AwaitClusterAsync(nodes: 2, threads: 1);
        var client = Workload.Replications.Submit(Site, coordinator.Url);
        await HoldWhenAsync(worker, coordinator, "the worker has worked", job => Items(job, worker) > 1);

        worker.Signal("TERM");
        worker.Signal("CONT");
        await Eventually.TrueAsync("its item is handed out again", () => coordinator.Count("handed out again") > 0);
        coordinator.Signal("TERM");

        Assert.Equal(0, (await worker.EndAsync()).Code);
        Assert.Equal(0, (await coordinator.EndAsync()).Code);
        var again = Site.Restart(coordinator);
        Site.Restart(worker);
        await Workload.Replications.AssertSameAsLocalAsync(Site, client);
        Assert.Equal(1, again.Count("resumes from its checkpoint"));
    }
}
