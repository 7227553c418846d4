namespace SomCluster.Cli.Shell;

/// <summary>Ends a command with one message and an exit code.</summary>
internal sealed class CommandException(ExitCode code, string message) : Exception(message)
{
    public ExitCode Code => code;
}
