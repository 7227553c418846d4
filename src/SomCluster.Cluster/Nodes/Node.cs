using System.Diagnostics;
using System.Net;
using DotNetty.Common;
using Serilog;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// One process of a cluster. It goes through one <see cref="Incarnation"/> after another until it is stopped.
/// </summary>
internal sealed class Node
{
    /// <summary>
    /// Reading a large request blocks a pool thread, and heartbeats must not wait for the pool to grow.
    /// </summary>
    private const int SparePoolThreads = 8;

    private readonly NodeState state;
    private volatile Incarnation? life;

    /// <summary>Checks the settings, and opens nothing yet.</summary>
    /// <exception cref="InputException">
    /// A setting is wrong, or the node would listen beyond loopback unprotected.
    /// </exception>
    public Node(NodeSettings settings, ILogger log)
    {
        state = new NodeState(settings, log);
        Jobs = new JobService(state);
    }

    /// <summary>HOST:PORT, as other nodes know this one.</summary>
    public string Name => state.Name;

    /// <summary>The address that it listens on, where the API belongs too.</summary>
    public IPAddress BindAddress => state.Listener.Address;

    /// <summary>The log, with the node's name as a property.</summary>
    public ILogger Log => state.Log;

    /// <summary>
    /// Usable at once and for the node's whole life. It refuses as unavailable while there is no coordinator.
    /// </summary>
    public IJobService Jobs { get; }

    /// <summary>
    /// Runs, rejoining whenever it must, until it is told to stop. Then it leaves gracefully and returns.
    /// </summary>
    /// <exception cref="NodeException">The cluster refuses it, or its actors do not start.</exception>
    /// <exception cref="InputException">The store is wrong, or the port is taken.</exception>
    public async Task RunAsync(CancellationToken stop)
    {
        PrepareProcess();
        state.Listener.RequireFree();
        try
        {
            await using var store = state.Store = state.Settings.MayCoordinate ? await OpenStoreAsync(stop) : null;
            Log.Information(
                "Node {Node:l} starts with {Threads} thread(s), {Security:l}; {Role:l}",
                Name,
                state.Threads,
                state.Settings.Secrets is null ? "without TLS" : "with mutual TLS",
                store is null ? "it only works" : $"it may coordinate, on the {store.Description}");
            var needless = store is null && state.Settings.Keep is not null;
            if ((needless ? "--keep does nothing on a node without --store" : store?.Caution) is { } caution)
            {
                Log.Warning("{Caution:l}", caution);
            }

            if (state.Settings.Secrets is { } secrets)
            {
                _ = new SecretsWatch(secrets, Log, () => life?.Leave("The node's certificate is new.")).RunAsync(stop);
            }

            _ = IdleTrimmer.RunAsync(state, stop);
            await LiveAsync(stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            Log.Information("Node {Node:l} has stopped", Name);
        }
    }

    private static void PrepareProcess()
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SparePoolThreads), ports);

        // Akka's transport would take stack traces of a sample of its buffers, for a report that no log of ours shows.
        ResourceLeakDetector.Level = ResourceLeakDetector.DetectionLevel.Disabled;
    }

    private async Task LiveAsync(CancellationToken stop)
    {
        var pause = TimeSpan.Zero;
        while (true)
        {
            var born = Stopwatch.GetTimestamp();
            var reason = await (life = new Incarnation(state)).LiveAsync(stop);
            Log.Warning("{Reason:l} This node restarts its actors and tries to join again", reason);
            state.Restarts++;

            // A fault that ends every incarnation at once must not fill the log.
            var brief = Stopwatch.GetElapsedTime(born) < TimeSpan.FromSeconds(5);
            pause = TimeSpan.FromSeconds(brief ? Math.Min(10, 2 * pause.TotalSeconds + 0.25) : 0);
            await Task.Delay(pause, stop);
        }
    }

    private async Task<IJobStore> OpenStoreAsync(CancellationToken stop)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return await JobStore.OpenAsync(state.Settings.Store ?? JobStore.DefaultLocation, cancellation: stop);
            }
            catch (StoreUnavailableException outage)
            {
                if (attempt % 30 == 0)
                {
                    Log.Warning("Waiting for the store. {Cause:l}", outage.Message);
                }

                await Task.Delay(TimeSpan.FromSeconds(1), stop);
            }
        }
    }
}
