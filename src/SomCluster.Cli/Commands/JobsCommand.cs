using System.CommandLine;
using SomCluster.Cli.Client;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster jobs [ID]</c>.</summary>
internal sealed class JobsCommand : Subcommand
{
    private readonly Argument<string> id = new("ID")
    {
        Description = "The job to follow. Without one, all are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly ClusterOptions clusterOptions;
    private readonly OutputOptions outputOptions;
    private readonly LogOptions logOptions;

    public JobsCommand()
        : base("jobs", "List a cluster's jobs, or follow one and fetch its plan.")
    {
        Add(id);
        clusterOptions = new ClusterOptions(this);
        outputOptions = new OutputOptions(this);
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        var listing = call.Line.GetValue(id) is null;
        if (listing && outputOptions.NamesFiles(call))
        {
            throw new InputException("To write a job's files, name the job: somcluster jobs ID --out FILE.");
        }

        var delivery = outputOptions.Read(call, []);
        using var client = clusterOptions.Connect(call);
        if (listing)
        {
            JobTable.Write(call.Terminal, await client.ListAsync(call.Stop), delivery.Json);
            return ExitCode.Success;
        }

        try
        {
            var remote = new RemoteJob(call, client, call[id]);
            return await remote.DeliverAsync(await remote.FollowAsync(call.Stop), problem: null, delivery);
        }
        catch (OperationCanceledException)
        {
            throw new CommandException(
                ExitCode.Failure, $"Stopped following. The job goes on; 'somcluster cancel {call[id]}' ends it.");
        }
    }
}
