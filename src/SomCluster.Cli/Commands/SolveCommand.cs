using System.CommandLine;
using SomCluster.Cli.Client;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster solve FILE</c>.</summary>
internal sealed class SolveCommand : Subcommand
{
    private readonly JobOptions jobOptions;
    private readonly ProblemOptions problemOptions;
    private readonly RoadOptions roadOptions;
    private readonly OutputOptions outputOptions;
    private readonly ClusterOptions clusterOptions;
    private readonly LogOptions logOptions;
    private readonly Flag detach = new("--detach", "Print the job's id, and leave it running on the cluster.");

    public SolveCommand()
        : base("solve", "Find a plan for a problem, here on all cores or on a cluster.")
    {
        jobOptions = new JobOptions(this);
        problemOptions = new ProblemOptions(this);
        roadOptions = new RoadOptions(this);
        outputOptions = new OutputOptions(this);
        clusterOptions = new ClusterOptions(this, "Solve on the cluster of these nodes.");
        Add(detach);
        logOptions = new LogOptions(this);
    }

    public Option MethodOption => jobOptions.MethodOption;

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        using var roads = roadOptions.Connect(call);
        if (clusterOptions.Named(call))
        {
            return await RunOnClusterAsync(call, roads);
        }

        if (call[detach] || clusterOptions.NamesSecrets(call))
        {
            throw new InputException($"{(call[detach] ? detach.Name : "--secrets")} needs --cluster URL.");
        }

        using var solver = new LocalSolve(call);
        var (problem, options, delivery) = await PrepareAsync(call, roads);
        var result = await solver.RunAsync(problem, options, delivery);
        await (roads?.TraceAsync(result.Plan, delivery.Files) ?? Task.CompletedTask);
        return delivery.Deliver(result);
    }

    private async Task<ExitCode> RunOnClusterAsync(Invocation call, CommandRoads? roads)
    {
        if (jobOptions.NamesThreads(call))
        {
            throw new InputException("--threads is for a solve on this machine. On a cluster, each node has its own.");
        }

        if (call[detach] && outputOptions.NamesFiles(call))
        {
            throw new InputException("--detach leaves before there is a plan. Write files with 'somcluster jobs ID'.");
        }

        using var client = clusterOptions.Connect(call);
        var (problem, options, delivery) = await PrepareAsync(call, roads);

        // Whoever fetches a detached job's plan may want the report and the telemetry.
        options = call[detach] ? options with { AllTelemetry = true, RecordRings = true } : options;
        var timed = call[detach] ? options : delivery.WithTimeLeft(options, problem, onCluster: true);
        var job = await RemoteRows.SubmitAsync(client, problem, timed, call.Stop);
        var remote = new RemoteJob(call, client, job.Id);
        remote.TellAccepted(problem, options);
        if (!call[detach])
        {
            return await remote.DeliverAsync(await remote.FollowOrCancelAsync(), problem, delivery, roads);
        }

        JobTable.WriteOne(call.Terminal, job, delivery.Json, job.Id);
        return ExitCode.Success;
    }

    private async Task<(Problem Problem, SolveOptions Options, Delivery Delivery)> PrepareAsync(
        Invocation call, CommandRoads? roads)
    {
        var (problem, options, delivery) = await call.ReadingAsync(() => Prepare(call, roads is not null));
        if (roads is not null)
        {
            problem = await roads.ApplyAsync(problem);
            delivery.Uncounted = roads.Fetching;
            Methods.Admit(problem, options);
        }

        return (problem, options, delivery);
    }

    /// <summary>Reads and checks everything, the cheap things first, so that no solve is wasted.</summary>
    private (Problem Problem, SolveOptions Options, Delivery Delivery) Prepare(Invocation call, bool hasRoads)
    {
        var options = jobOptions.Read(call);
        string[] inputs = [.. problemOptions.Files(call), .. jobOptions.Files(call)];
        var delivery = outputOptions.Read(call, inputs, jobOptions.InitialPath(call));
        var reading = problemOptions.Read(call, hasRoads);
        var problem = reading.Problem;
        OutputOptions.Spare(delivery, reading.FleetMatrices);
        delivery.Check(problem);
        options = jobOptions.WithInitial(options, call, reading) with
        {
            AllTelemetry = delivery.WantsTelemetry,
            RecordRings = delivery.HasReport,
        };
        Methods.Admit(problem, options);
        return (problem, options, delivery);
    }
}
