using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster secrets DIR</c>.</summary>
internal sealed class SecretsCommand : Subcommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "Where to put the files." };
    private readonly Option<string[]> hosts = new("--host")
    {
        HelpName = "NAME,...",
        Description = "A name or address that clients call the API by, besides this machine's. Repeatable.",
    };

    private readonly TextOption renew =
        new("--renew", "STEP", "Replace them in a running cluster, by the steps prepare, switch and retire.");

    public SecretsCommand()
        : base("secrets", "Make the certificates and the token of a new cluster, or renew them.")
    {
        Add(folder);
        Add(hosts);
        Add(renew);
    }

    public override Task<ExitCode> RunAsync(Invocation call)
    {
        var names = call[hosts].SelectMany(list => new OptionValue(hosts.Name, list).Items()).Select(name => name.Text);
        var lines = call[renew] is { } step
            ? Renew(call[folder], step.Choice<RenewalStep>(), [.. names])
            : Create(call[folder], names);
        using var text = call.Terminal.OpenText();
        Array.ForEach(lines, text.WriteLine);
        return Task.FromResult(ExitCode.Success);
    }

    private static string[] Create(string folder, IEnumerable<string> names) =>
    [
        .. Secrets.Create(folder, names),
        "",
        $"Copy the folder to every node, and start each with --secrets {folder}.",
        $"A client needs only {SecretFiles.Root} and {SecretFiles.Token}.",
        $"The API's certificate is good until {Secrets.Load(folder).Expiry:yyyy-MM-dd}. --renew replaces it.",
    ];

    private static string[] Renew(string folder, RenewalStep step, string[] names)
    {
        const string Copy = "Copy the folder's files to every node, and wait until each logs that it took them up.";
        new Renewal(folder).Take(step, names);
        return step switch
        {
            RenewalStep.Prepare =>
            [
                "A new root and a new token are now accepted, but not yet used.",
                $"{Copy} Give every client {SecretFiles.Root}.",
                $"Then: somcluster secrets {folder} --renew switch",
            ],
            RenewalStep.Switch =>
            [
                "The new certificates and token are now used, and the old ones still accepted.",
                $"{Copy} Give every client {SecretFiles.Root} and {SecretFiles.Token}.",
                $"Then: somcluster secrets {folder} --renew retire",
            ],
            _ => ["The old root and token are no longer accepted.", Copy],
        };
    }
}
