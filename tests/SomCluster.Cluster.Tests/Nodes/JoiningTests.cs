using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Akka.Actor;
using Serilog.Core;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Security;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Tests;

public class JoiningTests
{
    [Fact]
    public async Task A_worker_may_start_first_and_call_its_seed_by_another_name()
    {
        await using var nodes = new TestNodes();
        var coordinator = nodes.Coordinator(0);
        var (worker, _) =
            nodes.Start(new NodeSettings { Port = 0, Threads = 2, Join = [$"localhost:{coordinator.Port}"] });
        var early = await Assert.ThrowsAsync<RefusedException>(() => worker.Jobs.ListAsync(new(), default));

        nodes.Start(coordinator);

        Assert.Equal(Refusal.Unavailable, early.Reason);
        await Eventually.TrueAsync("the worker is ready", () => worker.Jobs.NotReady is null);
        await Eventually.TrueAsync("its threads are offered", async () =>
            (await worker.Jobs.ListNodesAsync(default)).Any(node => node is { Threads: 2, MayCoordinate: false }));
    }

    [Fact]
    public async Task A_node_that_is_not_admitted_starts_afresh_time_after_time()
    {
        await using var nodes = new TestNodes();
        var (worker, life) = nodes.Start(
            new NodeSettings { Port = 0, Join = [$"127.0.0.1:{FreePort.Next()}"], LongestJoin = TimeSpan.FromSeconds(0.3) });

        await Eventually.TrueAsync("it has restarted twice", async () =>
        {
            using var page = new MemoryStream();
            await worker.Jobs.WriteMetricsAsync(page, default);
            return life.IsCompleted || Encoding.UTF8.GetString(page.ToArray()).Split('\n')
                .Any(line => line.Split(' ') is ["somcluster_rejoins_total", not ("0" or "1")]);
        });

        Assert.False(life.IsCompleted);
    }

    [IPv6Fact]
    public async Task Nodes_on_IPv6_loopback_form_a_cluster()
    {
        await using var nodes = new TestNodes();
        var coordinator = await nodes.StartReadyAsync(nodes.Coordinator(0) with { Bind = "::1" });

        var worker = await nodes.StartReadyAsync(
            new NodeSettings { Bind = "::1", Port = 0, Threads = 1, Join = [coordinator.Name] });

        Assert.StartsWith("[::1]:", worker.Name);
        await Eventually.TrueAsync("its thread is offered", async () =>
            (await worker.Jobs.ListNodesAsync(default)).Any(node => node.Address == worker.Name && node.Threads == 1));
    }

    [Fact]
    public async Task Coordinators_that_all_list_each_other_form_one_cluster()
    {
        await using var nodes = new TestNodes();
        NodeSettings[] three = [nodes.Coordinator(0), nodes.Coordinator(0), nodes.Coordinator(0)];
        string[] seeds = [.. three.Select(settings => $"127.0.0.1:{settings.Port}")];

        var started =
            await Task.WhenAll(three.Select(settings => nodes.StartReadyAsync(settings with { Join = seeds })));

        await Eventually.TrueAsync(
            "all are members", async () => (await started[0].Jobs.ListNodesAsync(default)).Count == 3);
        Assert.Single(await started[2].Jobs.ListNodesAsync(default), node => node.Coordinating);
    }

    [Fact]
    public async Task Another_protocol_another_store_and_a_taken_port_are_refused_with_the_reason()
    {
        await using var nodes = new TestNodes();
        var settings = nodes.Coordinator(0);
        var cluster = await nodes.StartReadyAsync(settings);

        Task<string>[] refusals =
        [
            RefusalAsync(
                new NodeSettings { Port = 0, Join = [cluster.Name], Protocol = PacketSerializer.Protocol + 1 }),
            RefusalAsync(nodes.Coordinator(0, "other.db") with { Join = [cluster.Name] }),
        ];

        Assert.Contains($"protocol version {PacketSerializer.Protocol}", await refusals[0]);
        Assert.Contains("different store", await refusals[1]);
        Assert.Contains(
            "--port", (await Assert.ThrowsAsync<InputException>(() => nodes.Start(settings).Life)).Message);
        Assert.Single(await cluster.Jobs.ListNodesAsync(default));

        async Task<string> RefusalAsync(NodeSettings other) =>
            (await Assert.ThrowsAsync<NodeException>(() => nodes.Start(other).Life.WaitAsync(Eventually.Patience)))
                .Message;
    }

    /// <summary>The caller here accepts the node's certificate, so it is the node that must refuse.</summary>
    [Fact]
    public async Task A_node_answers_only_a_caller_that_shows_its_clusters_node_certificate()
    {
        await using var nodes = new TestNodes();
        Secrets.Create(nodes.PathOf("ours"));
        Secrets.Create(nodes.PathOf("theirs"));
        var (ours, theirs) = (Secrets.Load(nodes.PathOf("ours")), Secrets.Load(nodes.PathOf("theirs")));
        var settings = nodes.Coordinator(0) with { Secrets = ours };
        var node = await nodes.StartReadyAsync(settings);

        foreach (var wrong in new[] { null, theirs.NodeCertificate, ours.ApiCertificate })
        {
            var failure = await Record.ExceptionAsync(() => GreetAsync(wrong));
            Assert.True(failure is IOException or AuthenticationException, $"{failure}");
        }

        Assert.Equal(node.Name, (await GreetAsync(ours.NodeCertificate)).ToString());

        async Task<HostPort> GreetAsync(X509Certificate2? certificate)
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, settings.Port);
            await using var tls = new SslStream(client.GetStream());
            await tls.AuthenticateAsClientAsync(new SslClientAuthenticationOptions
            {
                TargetHost = "somcluster",
                AllowTlsResume = false,
                LocalCertificateSelectionCallback = (_, _, _, _, _) => certificate,
                RemoteCertificateValidationCallback = (_, shown, _, _) => ours.Root.NodeFault(shown) is null,
            });
            return await new AddressResolver(new Address("akka.ssl.tcp", "somcluster", "127.0.0.1", 1), null)
                .GreetAsync(tls, default);
        }
    }

    [Theory]
    [InlineData("somcluster.max-jobs = 3", "no setting somcluster.max-jobs")]
    [InlineData("somcluster.max-open-jobs = many", "somcluster.max-open-jobs must be")]
    [InlineData("somcluster.link-timeout = 0s", "somcluster.link-timeout must be")]
    [InlineData("somcluster.checkpoint-interval = soon", "somcluster.checkpoint-interval must be")]
    [InlineData("somcluster.log-akka = loudly", "somcluster.log-akka must be")]
    public void A_wrong_setting_is_refused_by_name(string hocon, string expected) =>
        Assert.Contains(
            expected, Assert.Throws<InputException>(() => new Node(new() { Hocon = hocon }, Logger.None)).Message);

    [Theory]
    [InlineData("Box", "box:7400")]
    [InlineData(" 10.0.0.5:81 ", "10.0.0.5:81")]
    [InlineData("[::1]:81", "[::1]:81")]
    [InlineData("::1", "[::1]:7400")]
    [InlineData("[0:0::01]", "[::1]:7400")]
    public void Addresses_are_read_with_or_without_a_port(string text, string expected) =>
        Assert.Equal(expected, HostPort.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("box:0")]
    [InlineData("box:70000")]
    [InlineData("http://box:7400")]
    public void What_is_not_an_address_is_refused(string text) =>
        Assert.Throws<InputException>(() => HostPort.Parse(text));
}
