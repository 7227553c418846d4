using System.Text.Json.Nodes;
using SomCluster.Cluster.Protocol;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

/// <summary>The command of version 1.0 against today's nodes.</summary>
[Collection(nameof(Release))]
public sealed class ReleasedCommandTests(ReleasedBuild released, ITestOutputHelper output) : ClusterTest(output)
{
    [HistoryFact]
    public async Task Its_client_solves_lists_cancels_and_fetches_on_a_new_node()
    {
        using var old = await released.SiteAsync();
        var node = Site.Node(1, "--store", Site.PathOf("jobs.db"));
        var (problem, routes, report) = (old.PathOf("couriers.json"), old.PathOf("routes.csv"), old.PathOf("plan.html"));
        File.WriteAllText(problem, ReleasedBuild.Read("samples/couriers.json"));
        await node.AwaitClusterAsync(nodes: 1, threads: 1);
        Task<string> Client(params string[] arguments) => OutputAsync(old.Run([.. arguments, "--cluster", node.Url]));

        var solved = JsonNode.Parse(await Client("solve", problem, "--iterations", "2000", "--json", "--out", routes));
        var id = (await Client("solve", problem, "--initial", routes, "--time-limit", "600", "--detach")).Trim();
        await AwaitJobAsync(node, "it has a plan", job => job["progress"]["cost"] is not null);
        var listed = await Client("jobs");
        await Client("cancel", id);
        var fetched = JsonNode.Parse(await Client("jobs", id, "--json", "--out", report));

        var alone = JsonNode.Parse(await OutputAsync(old.Run("solve", problem, "--iterations", "2000", "--json")));
        Assert.True((bool)solved["feasible"]);
        Assert.Equal((double)alone["cost"], (double)solved["cost"], 6);
        Assert.Equal((double)alone["cost"], (double)fetched["cost"], 6);
        Assert.Contains(id, listed);
        Assert.Contains("bookshop", File.ReadAllText(report));
    }

    [HistoryFact]
    public async Task Its_node_and_a_new_one_refuse_each_other_and_both_say_why()
    {
        using var old = await released.SiteAsync();

        await Task.WhenAll(
            AssertRefusedAsync(cluster: (Site, PacketSerializer.Protocol), newcomer: (old, 1)),
            AssertRefusedAsync(cluster: (old, 1), newcomer: (Site, PacketSerializer.Protocol)));
    }

    [HistoryFact]
    public async Task Its_node_refuses_a_store_that_a_new_one_has_taken_over()
    {
        using var old = await released.SiteAsync();
        var store = Site.PathOf("jobs.db");
        File.Copy(Path.Combine(Repository.Root, "tests/SomCluster.Cluster.Tests/Store/version-1.db"), store);
        var upgraded = Site.Node(0, "--store", store);
        await upgraded.AwaitClusterAsync(nodes: 1, threads: 0);
        upgraded.Kill();

        var back = old.Node(0, "--store", store);

        Assert.NotEqual(0, (await back.EndAsync()).Code);
        Assert.Contains("Upgrade this node", back.Log);
    }

    private static async Task AssertRefusedAsync((Site Site, int Protocol) cluster, (Site Site, int Protocol) newcomer)
    {
        var coordinator = cluster.Site.Node(0, "--store", cluster.Site.PathOf("jobs.db"));
        await coordinator.AwaitClusterAsync(nodes: 1, threads: 0);

        var worker = newcomer.Site.Node(1, "--join", coordinator.Address);

        Assert.Equal(3, (await worker.EndAsync()).Code);
        Assert.Contains($"protocol version {cluster.Protocol}, and this node version {newcomer.Protocol}", worker.Log);
        var refusal = $"Refused the node {worker.Address}: it speaks protocol version {newcomer.Protocol}";
        await Eventually.TrueAsync("the cluster says so too", () => coordinator.Count(refusal) > 0);
        await coordinator.AwaitClusterAsync(nodes: 1, threads: 0);
    }

    private static async Task<string> OutputAsync(ChildProcess command)
    {
        var (code, printed) = await command.EndAsync();
        Assert.True(code == 0, command.Log);
        return printed;
    }
}
