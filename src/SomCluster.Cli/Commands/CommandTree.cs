using System.CommandLine;
using System.CommandLine.Help;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Client;
using SomCluster.Cluster;
using SomCluster.Cluster.Nodes;

namespace SomCluster.Cli.Commands;

/// <summary>All the commands, and the way from a command line to one of them.</summary>
internal static class CommandTree
{
    public static Command Create() =>
        new("somcluster", "Plans vehicle routes, on this machine's cores or on a cluster.")
        {
            new HelpOption { Action = new HelpWithMethods() },
            new VersionOption(),
            new SolveCommand(),
            new VerifyCommand(),
            new ExperimentCommand(),
            new ServeCommand(),
            new NodeCommand(),
            new JobsCommand(),
            new CancelCommand(),
            new SecretsCommand(),
            new VroomCommand(),
        };

    /// <summary>Runs a command line. Whatever goes wrong ends as one message and an exit code.</summary>
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken stop)
    {
        // VROOM takes -gc and -t4, and reports a wrong line in its own way.
        var vroom = args is [VroomCommand.Word, ..];
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = vroom };
        var line = Create().Parse(args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args, configuration);
        using var log = new LogOutput(terminal);
        try
        {
            if (line.Action is HelpWithMethods || line is { Errors.Count: 0, CommandResult.Command: not Subcommand })
            {
                await using var text = terminal.OpenText();
                return line.Invoke(new() { Output = text, EnableDefaultExceptionHandler = false });
            }

            log.Format = LogOptions.AsksForJson(line) ? LogFormat.Json : LogFormat.Text;
            if (!vroom)
            {
                UsageErrors.ThrowIfAny(line);
            }

            var command = (Subcommand)line.CommandResult.Command;
            return (int)await command.RunAsync(new Invocation(line, terminal, log, stop));
        }
        catch (Exception error)
        {
            var (code, message) = Explain(error);
            log.Logger.Error("{Error:l}", message);
            return (int)code;
        }
    }

    private static (ExitCode Code, string Message) Explain(Exception error) => error switch
    {
        CommandException failure => (failure.Code, failure.Message),
        InputException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, error.Message),
        JobFailedException => (ExitCode.Failure, error.Message),
        RoadException roads => (roads.IsBadInput ? ExitCode.BadInput : ExitCode.Cluster, error.Message),
        ClusterException cluster => (cluster.IsConflict ? ExitCode.Failure : ExitCode.Cluster, error.Message),
        NodeException => (ExitCode.Cluster, error.Message),
        OperationCanceledException => (ExitCode.Failure, "Stopped before there was a result."),
        OutOfMemoryException => (ExitCode.Failure, "There is not enough memory for this problem."),
        _ => (ExitCode.Failure, $"SomCluster failed: {error.Message} ({error.GetType().Name})"),
    };
}
