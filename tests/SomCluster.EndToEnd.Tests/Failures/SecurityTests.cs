using System.Net;
using System.Text.Json.Nodes;
using SomCluster.Cluster.Security;
using Xunit.Abstractions;

namespace SomCluster.EndToEnd.Tests;

public class SecurityTests(ITestOutputHelper output) : ClusterTest(output)
{
    [Fact]
    public async Task Only_nodes_and_callers_with_the_secrets_get_in()
    {
        var (ours, theirs) = (Site.PathOf("ours"), Site.PathOf("theirs"));
        Assert.Equal(0, (await Site.Run("secrets", ours).EndAsync()).Code);
        Secrets.Create(theirs);
        var secrets = ClientSecrets.Load(ours);
        var coordinator = Site.Node(0, "--store", Site.PathOf("jobs.db"), "--secrets", ours);
        var friend = Site.Node(1, "--join", coordinator.Address, "--secrets", ours);
        await Eventually.TrueAsync("the friend has joined", () => coordinator.Count($"{friend.Address} joined") > 0);

        var bare = Site.Node(1, "--join", coordinator.Address);
        var foreign = Site.Node(1, "--join", coordinator.Address, "--secrets", theirs);
        await Eventually.TrueAsync("the bare node is turned away", () => bare.Count("it hung up") > 0);
        await Eventually.TrueAsync("the foreign node is turned away", () => foreign.Count("was not signed by") > 0);

        var small = new Workload(() => Problems.Scattered(30), "--method", "fuzzy-som", "--replications", "5");
        await small.AssertSameAsLocalAsync(Site, small.Submit(Site, coordinator.Url, null, "--secrets", ours));
        Assert.Equal(HttpStatusCode.Unauthorized, (await GetNodesAsync(null)).Status);
        Assert.Equal(HttpStatusCode.Unauthorized, (await GetNodesAsync(ClientSecrets.Load(theirs).Token)).Status);
        var members = (await GetNodesAsync(secrets.Token)).Body.AsArray().Select(node => (string)node["address"]);
        Assert.Equal(new[] { coordinator.Address, friend.Address }.Order(), members.Order());
        Assert.DoesNotContain(secrets.Token, Site.Logs);

        async Task<(HttpStatusCode Status, JsonNode Body)> GetNodesAsync(string? token)
        {
            using var handler = new SocketsHttpHandler { UseProxy = false };
            handler.SslOptions.RemoteCertificateValidationCallback =
                (_, certificate, _, errors) => secrets.Root.AcceptsApi(certificate, errors);
            using var http = new HttpClient(handler);
            http.DefaultRequestHeaders.Authorization = token is null ? null : new("Bearer", token);
            using var reply = await http.GetAsync($"{coordinator.Url}/nodes");
            return (reply.StatusCode, JsonNode.Parse(await reply.Content.ReadAsStringAsync()));
        }
    }

    /// <summary>In a namespace of its own, so that nothing is exposed even if the guard fails.</summary>
    [NetworkFact]
    public async Task Listening_beyond_loopback_without_secrets_is_refused()
    {
        using var network = new Network(1);

        var node = Site.NodeOn("0.0.0.0", network.Prefix(0), 1, "--store", Site.PathOf("jobs.db"));

        Assert.Equal(2, (await node.EndAsync()).Code);
        Assert.Contains("--secrets", node.Log);
        Assert.False(File.Exists(Site.PathOf("jobs.db")));
    }
}
