using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using SomCluster.Cli.Api;
using SomCluster.Cli.Hosting;
using SomCluster.Cli.Options;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Cluster.Nodes;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster serve</c>: one node, always on loopback, with its page opened in the browser.</summary>
internal sealed class ServeCommand : Subcommand
{
    private readonly TextOption httpPort =
        new("--http-port", "N", $"The page's port; {ApiSettings.UsualPort} by default, or another if that is taken.");

    private readonly TextOption store = new("--store", "FILE", "Keep the jobs in this SQLite file.");
    private readonly TextOption threads = new("--threads", "N", "Workers; one a core by default.");
    private readonly Flag noBrowser = new("--no-browser", "Only log the page's address.");
    private readonly TileOptions tileOptions;
    private readonly RoadOptions roadOptions;
    private readonly LogOptions logOptions;

    public ServeCommand()
        : base("serve", "Open the planner's page in the browser, served by one node on this machine.")
    {
        Array.ForEach([httpPort, store, threads], Add);
        Add(noBrowser);
        tileOptions = new TileOptions(this);
        roadOptions = new RoadOptions(this);
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        var workers = call[threads]?.Count(1, JobOptions.MostThreads);
        var node = new Node(new NodeSettings { Port = 0, Store = call[store]?.Text, Threads = workers }, call.Log);
        var port = call[httpPort]?.Count(0, IPEndPoint.MaxPort);
        using var roads = roadOptions.Connect(call, option => call[option]);
        var settings = new ApiSettings(
            node.BindAddress, port ?? ApiSettings.UsualPort, null, false, (long)NodeOptions.UsualRequestMebibytes << 20)
        {
            Roads = roads,
            Tiles = tileOptions.Read(call.OrVariable),
        };
        var (api, address) = await ListenAsync(settings, node, anyPort: port is null);
        await using (api)
        {
            call.Output.Dated = true;
            var running = node.RunAsync(call.Stop);
            while (node.Jobs.NotReady is not null && !running.IsCompleted)
            {
                await Task.WhenAny(running, Task.Delay(TimeSpan.FromMilliseconds(20)));
            }

            if (!running.IsCompleted)
            {
                Announce(call, $"{address}/");
            }

            await running;
        }

        return ExitCode.Success;
    }

    private static async Task<(ApiServer Api, string Address)> ListenAsync(ApiSettings settings, Node node, bool anyPort)
    {
        var api = new ApiServer(settings, node.Jobs, node.Log);
        try
        {
            return (api, await api.StartAsync());
        }
        catch (InputException)
        {
            await api.DisposeAsync();
            if (!anyPort)
            {
                throw;
            }

            return await ListenAsync(settings with { Port = 0 }, node, anyPort: false);
        }
    }

    private void Announce(Invocation call, string page)
    {
        call.Log.Information("The page is at {Url:l} until you press Ctrl-C", page);
        try
        {
            using var browser = call[noBrowser] ? null : Process.Start(new ProcessStartInfo(page) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            call.Log.Warning("No browser could be started. Open {Page:l} in one", page);
        }
    }
}
