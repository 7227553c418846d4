using Serilog.Core;
using SomCluster.Cluster.Nodes;

namespace SomCluster.Cluster.Tests;

/// <summary>Nodes in this process, on loopback, with a folder for their files.</summary>
internal sealed class TestNodes : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("somcluster-");
    private readonly CancellationTokenSource stop = new();
    private readonly List<Task> lives = [];

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public NodeSettings Coordinator(int threads, string store = "jobs.db") =>
        new() { Port = FreePort.Next(), Threads = threads, Store = PathOf(store) };

    public (Node Node, Task Life) Start(NodeSettings settings)
    {
        var node = new Node(settings, Logger.None);
        lives.Add(Task.Run(() => node.RunAsync(stop.Token)));
        return (node, lives[^1]);
    }

    public async Task<Node> StartReadyAsync(NodeSettings settings)
    {
        var (node, life) = Start(settings);
        await Eventually.TrueAsync("the node is ready", () => life.IsCompleted || node.Jobs.NotReady is null);
        await (life.IsCompleted ? life : Task.CompletedTask);
        return node;
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await Task.WhenAll(lives).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
        folder.Delete(recursive: true);
    }
}
