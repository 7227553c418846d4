using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Commands;

/// <summary>A command of <c>somcluster</c>.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <exception cref="InputException">A file or an option is wrong.</exception>
    /// <exception cref="CommandException">The command failed for another reason that it can name.</exception>
    public abstract Task<ExitCode> RunAsync(Invocation call);
}
