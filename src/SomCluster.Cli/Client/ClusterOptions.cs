using System.CommandLine;
using SomCluster.Cli.Api;
using SomCluster.Cli.Options;
using SomCluster.Cluster.Security;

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

    public ClusterClient Connect(Invocation call)
    {
        var folder = call.OrVariable(secrets)?.Text;
        var scheme = folder is null ? Uri.UriSchemeHttp : Uri.UriSchemeHttps;
        var given = call.OrVariable(cluster) ?? new OptionValue(cluster.Name, "127.0.0.1");
        Uri[] addresses = [.. given.Items().DefaultIfEmpty(given).Select(item => Address(item, scheme))];
        if (folder is not null && Array.Find(addresses, address => address.Scheme != scheme) is { } plain)
        {
            throw new InputException($"The token is never sent in the clear. Use https://{plain.Authority}.");
        }

        return new ClusterClient(
            new ClusterConnection(addresses, folder is null ? null : ClientSecrets.Load(folder), call.Log));
    }

    /// <summary>A URL, or a host alone, which gets the scheme and the usual port.</summary>
    private static Uri Address(OptionValue item, string scheme)
    {
        if (item.Text.Contains('@', StringComparison.Ordinal))
        {
            throw new InputException($"{item.Source} takes no user or password. Give the token with --secrets DIR.");
        }

        var text = item.Text.Contains("://", StringComparison.Ordinal) ? item.Text
            : item.Text.LastIndexOf(':') > item.Text.LastIndexOf(']') ? $"{scheme}://{item.Text}"
            : $"{scheme}://{item.Text}:{ApiSettings.UsualPort}";
        return Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", Query: "" }
            ? address
            : throw item.Refusal("the URL of a node, such as http://127.0.0.1:8080");
    }
}
