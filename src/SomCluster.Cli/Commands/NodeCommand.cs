using SomCluster.Cli.Api;
using SomCluster.Cli.Hosting;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster node</c>.</summary>
internal sealed class NodeCommand : Subcommand
{
    private readonly NodeOptions nodeOptions;
    private readonly Flag probe = new("--probe", "Start nothing; exit with 0 if the node of these options is alive.");

    public NodeCommand()
        : base("node", "Run a node of a cluster, with the HTTP API. Alone, it is a whole cluster.")
    {
        nodeOptions = new NodeOptions(this);
        Add(probe);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        var (node, settings) = nodeOptions.Read(call);
        using var roads = settings.Roads;
        if (call[probe])
        {
            return await NodeProbe.RunAsync(settings, call.Stop);
        }

        await using var api = new ApiServer(settings, node.Jobs, node.Log);
        var address = await api.StartAsync();
        call.Output.Dated = true;
        node.Log.Information("The API listens on {Url:l}", address);
        await node.RunAsync(call.Stop);
        return ExitCode.Success;
    }
}
