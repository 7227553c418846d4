using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Client.Http;

namespace SomCluster.Cli.Client;

/// <summary>The options that say where a cluster is, and how to be let in.</summary>
internal sealed class ClusterOptions
{
    private readonly TextOption cluster;
    private readonly TextOption secrets = new("--secrets", "DIR", "The folder with the cluster's ca.crt and token.");

    public ClusterOptions(Command command, string description = "The cluster; http://127.0.0.1:8080 by default.")
    {
        cluster = new TextOption("--cluster", "URL,...", description);
        command.Add(cluster);
        command.Add(secrets);
    }

    /// <summary>Whether the command line names a cluster. A variable alone never sends a solve away.</summary>
    public bool Named(Invocation call) => call[cluster] is not null;

    public bool NamesSecrets(Invocation call) => call[secrets] is not null;

    public ApiClient Connect(Invocation call)
    {
        var nodes = call.OrVariable(cluster) ?? new OptionValue(cluster.Name, "127.0.0.1");
        return ApiClient.Connect(nodes.Source, nodes.Text, call.OrVariable(secrets)?.Text, call.Log);
    }
}
