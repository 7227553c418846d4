using System.Diagnostics;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>How long work stops when the active one of three coordinators is lost, and whether load alone unseats it.</summary>
internal static class FailoverReport
{
    private const int Failovers = 10;
    private const string Done = "somcluster_items_done_total";

    private static readonly TimeSpan UnderLoad = TimeSpan.FromMinutes(2);

    public static async Task PrintAsync(string program)
    {
        using var postgres = StartPostgres();
        using var site = new Site { Program = program };
        var (nodes, worker) = await StartAsync(site, postgres, coordinatorThreads: 0);
        var table = new Table(
            "Three coordinator nodes on PostgreSQL and one worker: from the loss of the active coordinator until its "
            + "successor has an outcome. A frozen node closes no socket, like a machine that loses its power.",
            "failover",
            new Column("seconds", "N1"));
        var times = new List<double>();
        while (times.Count < Failovers)
        {
            await worker.AwaitClusterAsync(nodes: 4, threads: 1);
            var (active, frozen) = (await AwaitWorkAsync(nodes), times.Count % 2 == 1);
            var clock = Stopwatch.StartNew();
            nodes[active].Signal(frozen ? "STOP" : "KILL");
            await AwaitWorkAsync([.. nodes.Where(node => node != nodes[active])]);
            times.Add(clock.Elapsed.TotalSeconds);
            table.Row($"{times.Count}, {(frozen ? "frozen" : "killed")}", times[^1]);
            nodes[active].Kill();
            nodes[active] = site.Restart(nodes[active]);
        }

        table.Row("**median**", times.Order().Skip((Failovers - 1) / 2).Take(2).Average());
        table.Row("**worst**", times.Max());
    }

    public static async Task PrintUnderLoadAsync(string program)
    {
        using var postgres = StartPostgres();
        using var site = new Site { Program = program };
        var (nodes, worker) = await StartAsync(site, postgres, Environment.ProcessorCount);
        await Task.Delay(UnderLoad);
        NodeProcess[] all = [.. nodes, worker];
        new Table(
            $"The same nodes for {UnderLoad.TotalMinutes} minutes, with a solver on every core in each coordinator node.",
            "solver threads for each core",
            new("failovers", "N0"),
            new("rejoins", "N0"),
            new("reports of a silent node", "N0")).Row(
            "over 3",
            all.Sum(node => node.Count("This node is the coordinator")) - 1,
            all.Sum(node => node.Count("tries to join again")),
            all.Sum(node => node.Count("does not answer")));
    }

    private static PostgresServer StartPostgres() =>
        PostgresServer.Available ? new() : throw new IOException($"The failover needs {PostgresServer.Needs}.");

    private static async Task<(NodeProcess[] Coordinators, NodeProcess Worker)> StartAsync(
        Site site, PostgresServer postgres, int coordinatorThreads)
    {
        NodeProcess[] nodes =
            [.. Enumerable.Range(0, 3).Select(_ => site.Node(coordinatorThreads, "--store", postgres.Store))];
        var worker = site.Node(1, "--join", nodes[0].Address);
        await worker.AwaitClusterAsync(nodes: 4, threads: (3 * coordinatorThreads) + 1);
        await worker.SubmitAsync(Problems.Scattered(100), """{ "method": "fuzzy-som", "replications": 9999999 }""");
        return (nodes, worker);
    }

    /// <summary>The node that has received outcomes. One that was restarted counts from 0 again.</summary>
    private static async Task<int> AwaitWorkAsync(NodeProcess[] nodes)
    {
        var active = -1;
        await Eventually.TrueAsync("a coordinator has an outcome", async () =>
        {
            active =
                Array.FindIndex(await Task.WhenAll(nodes.Select(node => node.MetricAsync(Done))), done => done > 0);
            return active >= 0;
        });
        return active;
    }
}
