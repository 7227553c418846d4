using SomCluster.Cluster.Registry;
using SomCluster.Cluster.Store;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class CoordinatorLossTests(ITestOutputHelper output) : ClusterTest(output)
{
    [UnixFact]
    public async Task The_only_coordinator_is_killed_and_its_job_resumes_from_the_checkpoint()
    {
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"));
        var worker = Site.Node(1, "--join", coordinator.Address);
        await coordinator.AwaitClusterAsync(nodes: 2, threads: 1);

        await using var store = await JobStore.OpenAsync(Site.PathOf("jobs.db"));
        var client = Workload.Segments.Submit(Site, coordinator.Url);
        await HoldWhenAsync(worker, coordinator, "the search has begun", job => (long)job["progress"]["iterations"] > 0);
        await Eventually.TrueAsync("the search is in a checkpoint", async () =>
            (await store.ListOpenAsync()).Single().ReadStatus().Progress.Counts.Iterations > 0);

        coordinator.Kill();
        worker.Signal("CONT");
        var again = Site.Restart(coordinator);
        await Workload.Segments.AssertSameAsLocalAsync(Site, client);

        var ended = (await again.GetAsync("/jobs"))[0];
        Assert.Equal(1, again.Count("resumes from its checkpoint"));
        Assert.InRange(await again.MetricAsync("somcluster_items_done_total"), 1, Items(ended, worker) - 1);
    }

    [PostgresServerFact]
    public async Task Another_of_three_coordinators_takes_over_from_the_one_that_is_killed()
    {
        using var postgres = new PostgresServer();
        var (active, others, worker) = await StartThreeAsync(postgres);
        var client = Workload.Replications.Submit(Site, $"{active.Url},{others[0].Url}");
        await HoldWhenAsync(worker, active, "the job has begun", job => Items(job, worker) > 0);
        await Eventually.TrueAsync("the job has a checkpoint", postgres.HasCheckpoint);

        active.Kill();
        worker.Signal("CONT");
        await Workload.Replications.AssertSameAsLocalAsync(Site, client);

        Assert.Contains(others, node => node.Count("resumes from its checkpoint") > 0);
        await Site.Restart(active).AwaitClusterAsync(nodes: 4, threads: 1);
        Assert.DoesNotContain(PostgresServer.Password, Site.Logs);
    }

    [PostgresServerFact]
    public async Task The_last_of_three_coordinators_founds_the_cluster_anew_and_finishes_the_job()
    {
        using var postgres = new PostgresServer();
        var (active, others, worker) = await StartThreeAsync(postgres);
        var client = Workload.Replications.Submit(Site, others[0].Url);
        await HoldWhenAsync(worker, active, "the job has begun", job => Items(job, worker) > 0);
        await Eventually.TrueAsync("the job has a checkpoint", postgres.HasCheckpoint);

        active.Kill();
        others[1].Kill();
        worker.Signal("CONT");
        await Workload.Replications.AssertSameAsLocalAsync(Site, client);

        Assert.NotEqual(0, others[0].Count("resumes from its checkpoint"));
        await others[0].AwaitClusterAsync(nodes: 2, threads: 1);
    }

    private async Task<(NodeProcess Active, NodeProcess[] Others, NodeProcess Worker)> StartThreeAsync(
        PostgresServer postgres)
    {
        NodeProcess[] nodes = [.. Enumerable.Range(0, 3).Select(_ => Site.Node(0, "--store", postgres.Store))];
        var worker = Site.Node(1, "--join", string.Join(',', nodes.Select(node => node.Address)));
        await nodes[0].AwaitClusterAsync(nodes: 4, threads: 1);
        var name =
            (string)(await nodes[0].GetAsync("/nodes")).AsArray().Single(node => (bool)node["coordinating"])["address"];
        var active = nodes.Single(node => node.Address == name);
        return (active, [.. nodes.Where(node => node != active)], worker);
    }
}
