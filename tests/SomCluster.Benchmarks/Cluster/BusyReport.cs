using System.Diagnostics;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>How much of their time a coordinator fills for workers that are many, far away and unequal.</summary>
internal static class BusyReport
{
    private const int Workers = 256;
    private const int SlowEvery = 10;
    private const double Slowness = 3;
    private const double IterationsPerSecond = 5e5;
    private const double Seconds = 20;

    /// <summary>What an item takes beyond its time, to read the segment and to write the answer.</summary>
    private static readonly TimeSpan Overhead = TimeSpan.FromMilliseconds(1);

    private static readonly TimeSpan Latency = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan TimeToJoin = TimeSpan.FromSeconds(2);

    public static async Task PrintAsync(string program)
    {
        var table = new Table(
            $"A coordinator process runs `auto` for {Seconds} s on {Workers} simulated workers, "
            + $"{Latency.TotalMilliseconds} ms away in each direction. One in {SlowEvery} is {Slowness} times slower. "
            + "They answer with the routes that they got.",
            "job",
            Column.Percent("busy"));
        foreach (var (stops, frozen) in new[] { (1000, 0), (10_000, 0), (1000, 3) })
        {
            var label = $"{stops:N0} stops{(frozen > 0 ? $", {frozen} workers frozen" : "")}";
            table.Row(label, await MeasureAsync(program, Problems.Scattered(stops), frozen));
        }
    }

    private static async Task<double> MeasureAsync(string program, ProblemData data, int frozen)
    {
        using var site = new Site { Program = program };
        var coordinator = site.Node(0, "--store", site.PathOf("jobs.db"));
        await coordinator.AwaitClusterAsync(nodes: 1, threads: 0);
        var first = new ItemRunner(data.Build(), new SolveOptions()).Run(new WorkItem(new FirstPlanWork()));
        var busy = new double[Workers];
        using var system = await Simulation.StartAsync(coordinator.Address, Workers, WorkAsync);
        await Task.Delay(TimeToJoin);

        var id = await coordinator.SubmitAsync(data, $$"""{ "timeLimit": {{Seconds}} }""");
        var clock = Stopwatch.StartNew();
        await Task.Delay(TimeSpan.FromSeconds(Seconds));
        await Eventually.TrueAsync(
            "the job has ended", async () => (string)(await coordinator.GetAsync($"/jobs/{id}"))["state"] == "finished");
        return busy.Sum() / Workers / clock.Elapsed.TotalSeconds;

        async Task<Outcome> WorkAsync(int worker, WorkItem item)
        {
            if (item.Work is not SearchWork(_, var segment, _))
            {
                await Task.Delay(2 * Latency);
                return item.Work is FirstPlanWork ? first : new Outcome();
            }

            // A worker keeps to its item's time, so a slow one makes fewer iterations and takes longer over the rest.
            var slowness = worker % SlowEvery == 0 ? Slowness : 1;
            var away = TimeSpan.FromSeconds(item.Seconds) + slowness * Overhead + 2 * Latency;
            await Task.Delay(worker >= Workers - frozen ? Timeout.InfiniteTimeSpan : away);
            busy[worker] += item.Seconds;
            var counts = new WorkCounts { Iterations = (long)(item.Seconds * IterationsPerSecond / slowness) };
            return new Outcome(new RoundAnswer(segment.Plan, segment.Plan)) { Counts = counts, Seconds = item.Seconds };
        }
    }
}
