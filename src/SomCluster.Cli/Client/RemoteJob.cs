using Serilog;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Client;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;
using SomCluster.Cluster.Coordination;

namespace SomCluster.Cli.Client;

/// <summary>A job on a cluster, shown and delivered as a local one is.</summary>
internal sealed class RemoteJob(Invocation call, ApiClient client, string id)
{
    private readonly ILogger log = call.Log.ForContext("Job", id);
    private JobDocument? last;

    public void TellAccepted(Problem problem, SolveOptions options) => log.Information(
        "Job {Job:l} accepted by {Cluster:l}: {Stops:N0} stops, method {Method:l}, seed {Seed}",
        id, client.Address, problem.StopCount, options.Method, options.Seed);

    /// <summary>Shows the job's progress until it ends.</summary>
    public async Task<JobDocument> FollowAsync(CancellationToken stop)
    {
        using var progress = new ProgressLog(call, log);
        try
        {
            return await client.FollowAsync(id, job => Show(job, progress), stop);
        }
        catch (ClusterException lost) when (last is not null)
        {
            throw new ClusterException($"{lost.Message} 'somcluster jobs {id}' follows the job again.");
        }
    }

    /// <summary>Follows the job. A request to stop ends it with its best plan, as it does a local one.</summary>
    public async Task<JobDocument> FollowOrCancelAsync()
    {
        try
        {
            return await FollowAsync(call.Stop);
        }
        catch (OperationCanceledException)
        {
            return await CancelAsync(CancellationToken.None);
        }
    }

    /// <summary>Stops the job, and waits until it has ended.</summary>
    public async Task<JobDocument> CancelAsync(CancellationToken stop)
    {
        var job = await client.CancelAsync(id, stop);
        if (job.HasEnded)
        {
            return job;
        }

        log.Information("Stopping with the best plan so far");
        return await FollowAsync(stop);
    }

    /// <summary>Fetches the plan of a job that has ended, and the problem too if it is not given.</summary>
    public async Task<ExitCode> DeliverAsync(
        JobDocument job, Problem? problem, Delivery delivery, CommandRoads? roads = null)
    {
        job.ThrowIfFailed();
        JobLog.Finished(log, job.Progress.ToProgress(), job.ToTally());

        // A first request to stop has been answered by ending the job, and must not cost its plan.
        var stop = call.Stop.IsCancellationRequested ? CancellationToken.None : call.Stop;
        problem = await client.GetProblemAsync(id, problem, stop);
        delivery.Check(problem);
        var withTrace = delivery.HasReport || delivery.WantsTelemetry;
        var result = await client.GetResultAsync(id, problem, withTrace, stop);
        await RemoteRows.FetchAsync(client, id, delivery.RowFiles, result.Trace, log, stop);
        await (roads?.TraceAsync(result.Plan, delivery.Files) ?? TraceByNodeAsync(result.Plan, delivery, stop));
        return delivery.Deliver(result);
    }

    /// <summary>A node with no road server has no shapes to give, and one of an earlier version no such route.</summary>
    private async Task TraceByNodeAsync(CheckedPlan plan, Delivery delivery, CancellationToken stop)
    {
        try
        {
            if (delivery.Files.Any(file => RoadPaths.AreShown(file, plan.Problem)))
            {
                RoadDocument.Apply(await client.GetRoadsAsync(id, stop), plan, log);
            }
        }
        catch (InputException)
        {
            log.Information("This cluster knows no roads, so routes are drawn as straight lines");
        }
    }

    private void Show(JobDocument job, ProgressLog progress)
    {
        if (job.State != JobDocument.Queued)
        {
            progress.Report(job.Progress.ToProgress());
        }
        else if (last?.State != JobDocument.Queued)
        {
            log.Information("Waiting for a worker");
        }

        if (last is not null && !job.HasEnded)
        {
            foreach (var node in job.Shares.Select(share => share.Node).Except(last.Shares.Select(share => share.Node)))
            {
                log.Information("Node {Worker:l} works on the job", node);
            }
        }

        if (job.HandedOutAgain - last?.HandedOutAgain is > 0 and var items)
        {
            log.Information("Work handed out again: {Items:l}", Figures.Counted(items, "item"));
        }

        last = job;
    }
}
