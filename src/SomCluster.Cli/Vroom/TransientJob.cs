using Serilog;
using SomCluster.Cluster;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Vroom;

/// <summary>A job that lives as long as its caller waits. Nobody else knows its id, so it is then deleted.</summary>
internal sealed class TransientJob(IJobService jobs, ILogger log)
{
    /// <summary>How long to wait for a new coordinator, which carries the job on.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.5);

    public async Task<SolveResult> SolveAsync(Problem problem, SolveOptions options, CancellationToken stop)
    {
        // Not cancelled, since a job that was stored and not acknowledged could never be removed.
        var id = (await jobs.SubmitAsync(problem, options, null, CancellationToken.None)).Status.Id;
        try
        {
            var status = await EndAsync(id, stop);
            return status.Phase == JobPhase.Failed
                ? throw new JobFailedException(status.Error ?? "The job failed.")
                : (await RetryAsync(() => jobs.GetResultAsync(id, stop), stop)).Result;
        }
        finally
        {
            await RemoveAsync(id);
        }
    }

    private static async Task<T> RetryAsync<T>(Func<Task<T>> call, CancellationToken stop)
    {
        for (var paused = TimeSpan.Zero; ; paused += Pause)
        {
            try
            {
                return await call();
            }
            catch (RefusedException refusal) when (refusal.Reason == Refusal.Unavailable && paused < Patience)
            {
                await Task.Delay(Pause, stop);
            }
        }
    }

    private Task<JobStatus> EndAsync(string id, CancellationToken stop) =>
        RetryAsync(() => jobs.FollowAsync(id, stop).LastAsync(stop).AsTask(), stop);

    private async Task RemoveAsync(string id)
    {
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            if (!(await jobs.CancelAsync(id, patience.Token)).HasEnded)
            {
                await EndAsync(id, patience.Token);
            }

            await jobs.DeleteAsync(id, patience.Token);
        }
        catch (Exception error) when (error is RefusedException or OperationCanceledException)
        {
            log.Warning("Job {Job:l} of POST /vroom stays in the store: {Error:l}", id, error.Message);
        }
    }
}
