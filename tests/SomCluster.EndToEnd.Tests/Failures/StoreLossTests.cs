using System.Net;
using System.Text.Json.Nodes;
using SomCluster.Cluster.Store;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class StoreLossTests(ITestOutputHelper output) : ClusterTest(output)
{
    [PostgresServerFact]
    public async Task A_url_with_several_hosts_and_a_socket_leads_where_libpq_takes_it()
    {
        using var postgres = new PostgresServer();

        await using var store = await JobStore.OpenAsync(postgres.StoreBySocket, Eventually.Patience);

        Assert.Equal([store.Identity], postgres.Query("SELECT store_id FROM somcluster_store", postgres.StoreBySocket));
    }

    /// <summary>The root is the first file, then come the store's folder, its file and its journals.</summary>
    [NetworkFact]
    public async Task A_node_waits_for_a_disk_that_has_no_room_for_another_file()
    {
        using var disk = new SmallDisk();
        var path = Path.Combine(disk.Folder, "store", "jobs.db");
        foreach (var files in new[] { 1, 2, 3 })
        {
            disk.LimitFiles(files);
            await Assert.ThrowsAsync<StoreUnavailableException>(() => JobStore.OpenAsync(path, Eventually.Patience));
        }

        var node = Site.Node(1, "--store", path);
        await Eventually.TrueAsync("the node waits", () => node.HasExited || node.Count("no room for another file") > 0);
        Assert.False(node.HasExited);
        disk.LimitFiles(100);

        await node.AwaitClusterAsync(nodes: 1, threads: 1);
    }

    [PostgresServerFact]
    public async Task A_restart_of_PostgreSQL_loses_no_acknowledged_job_and_none_is_acknowledged_meanwhile()
    {
        using var postgres = new PostgresServer();
        var node = Site.Node(0, "--store", postgres.Store);
        var worker = Site.Node(1, "--join", node.Address);
        await node.AwaitClusterAsync(nodes: 2, threads: 1);
        var client = Workload.Replications.Submit(Site, node.Url);
        await HoldWhenAsync(worker, node, "the job has begun", job => Items(job, worker) > 0);
        var running = (string)(await node.GetAsync("/jobs"))[0]["id"];
        var (before, small) = await PostSmallJobAsync();

        postgres.Crash();
        worker.Signal("CONT");
        var (meanwhile, _) = await PostSmallJobAsync();
        await Eventually.TrueAsync("the node is not ready", async () => await node.TextAsync("/readyz") is null);
        await Eventually.TrueAsync("the work is done", async () =>
            (long)(await node.GetAsync($"/jobs/{running}"))["progress"]["replications"]["run"] == 500);
        var unstored = await node.GetAsync($"/jobs/{running}");
        postgres.Start();

        Assert.Equal((HttpStatusCode.Created, HttpStatusCode.ServiceUnavailable), (before, meanwhile));
        Assert.Equal("running", (string)unstored["state"]);
        await Workload.Replications.AssertSameAsLocalAsync(Site, client);
        await Eventually.TrueAsync("both jobs are stored as finished, and no other", () =>
            postgres.Query("SELECT id || state FROM somcluster_jobs ORDER BY arrival")
                .SequenceEqual([$"{running}finished", $"{small["id"]}finished"]));
        await Eventually.TrueAsync("the node is ready", async () => await node.TextAsync("/readyz") is not null);
        Assert.DoesNotContain(PostgresServer.Password, Site.Logs);

        Task<(HttpStatusCode, JsonNode)> PostSmallJobAsync() =>
            node.PostJobAsync(Problems.Scattered(10), """{ "method": "savings" }""");
    }
}
