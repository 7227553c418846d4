using System.Diagnostics;

namespace SomCluster.Testing;

/// <summary>
/// Rounds of random faults on a real cluster while jobs come and go. After each round the cluster must become whole by
/// itself. A seed fixes the faults and the jobs, though not the moment in a job at which a fault lands.
/// </summary>
/// <param name="site">Where the nodes run. Its logs explain a failure.</param>
/// <param name="seed">The seed.</param>
/// <param name="onPostgres">Three coordinator nodes on PostgreSQL, or else one on SQLite.</param>
/// <param name="log">Hears of each round.</param>
internal sealed class Soak(Site site, int seed, bool onPostgres, Action<string> log)
{
    /// <summary>Jobs are short, so their checkpoints must be frequent for any to be resumed from one.</summary>
    public const string Config = "somcluster.checkpoint-interval = 100ms";

    public const string Needs = "root on Linux, iproute2 and nftables";

    private readonly Random random = new(seed);

    /// <summary>A wait may span a round of faults and the starts of several nodes, on a machine with other work.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(10);

    /// <summary>The faults so far.</summary>
    public List<Fault> Faults { get; } = [];

    /// <summary>For each round, the seconds from the end of its last fault until the cluster was whole.</summary>
    public List<double> Recoveries { get; } = [];

    public SoakJobs Jobs { get; private set; }

    public static Task UntilAsync(string what, Func<Task<bool>> condition) => Eventually.TrueAsync(what, condition, Patience);

    /// <param name="faults">How many faults.</param>
    /// <param name="stop">Ends the soak after the round that is under way.</param>
    /// <exception cref="InvalidOperationException">A promise was broken. The message has the seed.</exception>
    public async Task RunAsync(int faults, CancellationToken stop = default)
    {
        using var cluster = new SoakCluster(site, onPostgres);
        Jobs = new SoakJobs(site, cluster);
        try
        {
            await cluster.AwaitWholeAsync();
            while (Faults.Count < faults && !stop.IsCancellationRequested)
            {
                await RunRoundAsync(cluster, Fault.Round(random, faults - Faults.Count, cluster.Coordinators, cluster.Size));
            }

            await Jobs.CheckCountAsync();
            if (site.Count("error: ") is > 0 and var errors)
            {
                throw new InvalidOperationException($"The nodes logged {errors} error(s).");
            }
        }
        catch (Exception error)
        {
            throw new InvalidOperationException(
                $"The soak with seed {seed} failed after {Faults.Count} faults. {error.Message}", error);
        }
    }

    private async Task RunRoundAsync(SoakCluster cluster, List<Fault> round)
    {
        log($"{DateTime.Now:HH:mm:ss} Faults {Faults.Count + 1} to {Faults.Count + round.Count}: {string.Join("; ", round)}");
        Faults.AddRange(round);

        // One job is under way at the first fault, and another arrives among the faults.
        var (early, late, head, delay) = (random.Next(), random.Next(), random.Next(300), random.Next(4000));
        var stored = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var first = Jobs.RunAsync(early, stored.SetResult);
        await await Task.WhenAny(first, stored.Task);
        await Task.Delay(head);
        var second = Task.Delay(delay).ContinueWith(_ => Jobs.RunAsync(late, () => { }), TaskScheduler.Default).Unwrap();
        await Task.WhenAll(round.Select(cluster.SufferAsync));
        var healing = Stopwatch.StartNew();
        await cluster.AwaitWholeAsync();
        Recoveries.Add(healing.Elapsed.TotalSeconds);
        await Task.WhenAll(first, second);
    }
}
