using System.CommandLine;
using SomCluster.Cli.Client;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster cancel ID</c>.</summary>
internal sealed class CancelCommand : Subcommand
{
    private readonly Argument<string> id = new("ID") { Description = "The job." };
    private readonly Flag json = new("--json", "Print the job as one JSON object.");
    private readonly ClusterOptions clusterOptions;
    private readonly LogOptions logOptions;

    public CancelCommand()
        : base("cancel", "Stop a job on a cluster, and keep its best plan.")
    {
        Add(id);
        clusterOptions = new ClusterOptions(this);
        Add(json);
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        using var client = clusterOptions.Connect(call);
        var job = await new RemoteJob(call, client, call[id]).CancelAsync(call.Stop);
        var plan = job.Progress.Cost is { } cost
            ? $"Its best plan costs {Figures.Of(cost)}, and 'somcluster jobs {job.Id}' fetches it."
            : "It has no feasible plan.";
        JobTable.WriteOne(call.Terminal, job, call[json], $"Job {job.Id}: {job.State}. {plan}");
        return ExitCode.Success;
    }
}
