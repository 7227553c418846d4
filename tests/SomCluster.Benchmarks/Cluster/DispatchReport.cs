using System.Diagnostics;
using SomCluster.Cluster.Protocol;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>How many items a coordinator can turn over, and how large and long real items are.</summary>
internal static class DispatchReport
{
    private const int Workers = 1000;
    private const int Stops = 50;
    private const string JobId = "0123456789ab";

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(8);

    private static readonly SolveOptions Replicating = new() { Method = "fuzzy-som", Replications = 1_000_000 };

    public static async Task PrintAsync(string program)
    {
        var rates = new Table(
            $"A coordinator process feeds {Workers:N0} simulated nodes of one worker, each on its own link, "
            + $"over one TCP connection and on the same cores. Each answer is a real plan of {Stops} stops, which the "
            + "coordinator checks.",
            "outcome",
            new("bytes in it", "N0"),
            new("items a second", "N0"),
            new("items a second of the coordinator's CPU", "N0"));
        var runner = new ItemRunner(Problems.Scattered(Stops).Build(), Replicating);
        var whole = runner.Run(new WorkItem(new Batch(0, 1))) with { Seconds = 0.05 };
        await FeedAsync(rates, "a plan", program, whole with { Telemetry = [] });
        await FeedAsync(rates, "a plan and the controller's rows", program, whole);

        var sizes = new Table(
            "Real items, as means over a job of 4 s, without Akka's envelopes.",
            "job",
            new("bytes out", "N0"),
            new("bytes back", "N0"),
            new("milliseconds of work", "N0"));
        Weigh(sizes, Replicating, 100);
        Weigh(sizes, new SolveOptions(), 10_000);
    }

    private static int Bytes(object message) => LinkCodec.Encode(message).Header.Length;

    private static async Task FeedAsync(Table table, string label, string program, Outcome outcome)
    {
        using var site = new Site { Program = program };
        var coordinator = site.Node(0, "--store", site.PathOf("jobs.db"));
        await coordinator.AwaitClusterAsync(nodes: 1, threads: 0);
        using var system = await Simulation.StartAsync(coordinator.Address, Workers, (_, _) => Task.FromResult(outcome));

        var id = await coordinator.SubmitAsync(
            Problems.Scattered(Stops), """{ "method": "fuzzy-som", "replications": 2000000000 }""");
        await Eventually.TrueAsync("every worker has answered", async () => (await CountAsync()).Workers == Workers);
        await Task.Delay(WarmUp);
        var (clock, before) = (Stopwatch.StartNew(), await CountAsync());
        await Task.Delay(Window);
        var after = await CountAsync();
        var (items, seconds) = (after.Items - before.Items, clock.Elapsed.TotalSeconds);
        if (await coordinator.MetricAsync("somcluster_items_lost_total") > 0)
        {
            throw new IOException($"Not all {Workers} simulated workers stayed with the job.");
        }

        table.Row(label, Bytes(new WorkDone(id, outcome)), items / seconds, items / (after.Cpu - before.Cpu));

        // Each outcome is one replication, and the job counts it only once it has checked its plan.
        async Task<(long Items, int Workers, double Cpu)> CountAsync()
        {
            var job = await coordinator.GetAsync($"/jobs/{id}");
            var cpu = await coordinator.MetricAsync("process_cpu_seconds_total");
            return ((long)job["progress"]["replications"]["run"], job["shares"].AsArray().Count, cpu);
        }
    }

    private static void Weigh(Table table, SolveOptions options, int stops)
    {
        var problem = Problems.Scattered(stops).Build();
        var job = new JobRun(problem, options with { TimeLimit = TimeSpan.FromSeconds(4) });
        var runner = new ItemRunner(problem, job.Options);
        var clock = Stopwatch.StartNew();
        var items = new List<(int Out, int Back, double Seconds)>();
        while (job.Next(new Moment(clock.Elapsed.TotalSeconds, 1)) is { } item)
        {
            var outcome = runner.Run(item);
            items.Add((Bytes(new Assignment(JobId, item)), Bytes(new WorkDone(JobId, outcome)), outcome.Seconds));
            job.Accept(outcome, new Moment(clock.Elapsed.TotalSeconds, 1));
        }

        table.Row(
            $"`{options.Method}`, {stops:N0} stops",
            items.Average(item => item.Out),
            items.Average(item => item.Back),
            1000 * items.Average(item => item.Seconds));
    }
}
