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

    public SecretsCommand()
        : base("secrets", "Make the certificates and the token of a new cluster.")
    {
        Add(folder);
        Add(hosts);
    }

    public override Task<ExitCode> RunAsync(Invocation call)
    {
        var names = call[hosts].SelectMany(list => new OptionValue(hosts.Name, list).Items()).Select(name => name.Text);
        var paths = Secrets.Create(call[folder], names);
        using var text = call.Terminal.OpenText();
        foreach (var path in paths)
        {
            text.WriteLine(path);
        }

        text.WriteLine();
        text.WriteLine($"Copy the folder to every node, and start each with --secrets {call[folder]}.");
        text.WriteLine($"A client needs only {SecretFiles.Root} and {SecretFiles.Token}.");
        return Task.FromResult(ExitCode.Success);
    }
}
