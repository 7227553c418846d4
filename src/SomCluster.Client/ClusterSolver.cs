using Serilog.Core;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;
using SomCluster.Cluster;

namespace SomCluster.Client;

/// <summary>
/// Solves problems on a cluster, as <see cref="Solver"/> does on this machine. It waits out a failover or a restart.
/// One instance serves any number of calls at once.
/// </summary>
public sealed class ClusterSolver : IDisposable
{
    private readonly ApiClient api;

    /// <summary>Connects at the first call, not here.</summary>
    /// <param name="nodes">The URL of a node's API, or several with commas between them.</param>
    /// <param name="secrets">The folder with ca.crt and token, for a cluster that has secrets.</param>
    /// <exception cref="InputException">A URL or the folder is wrong.</exception>
    public ClusterSolver(string nodes, string? secrets = null)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        api = ApiClient.Connect("The cluster's address", nodes, secrets, Logger.None);
    }

    /// <summary>Finds a plan. The plan has passed the checker here, and says whether it is feasible.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The method and its budget. The threads are the nodes' own, whatever is set here.</param>
    /// <param name="progress">Told how the job stands, a few times a second and once at the end.</param>
    /// <param name="cancellation">Ends the job early. The task then gives the best plan so far.</param>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    /// <exception cref="JobFailedException">A piece of the work kept crashing.</exception>
    /// <exception cref="ClusterException">The cluster stays out of reach, or refuses.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before a worker had made a plan.</exception>
    public Task<SolveResult> SolveAsync(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Detached(() => SolveToEndAsync(problem, options ?? new(), progress, cancellation));
    }

    /// <summary>Starts a job that goes on without this program, and gives its id once the cluster has stored it.</summary>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    /// <exception cref="ClusterException">The cluster stays out of reach, or refuses.</exception>
    public Task<string> SubmitAsync(
        Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Detached(async () => (await api.SubmitAsync(problem, options ?? new(), cancellation)).Id);
    }

    /// <summary>Waits for a job to end, and gives its result.</summary>
    /// <param name="job">The job's id.</param>
    /// <param name="progress">Told how the job stands, a few times a second and once at the end.</param>
    /// <param name="cancellation">Stops waiting. The job goes on.</param>
    /// <exception cref="InputException">There is no such job.</exception>
    /// <exception cref="JobFailedException">A piece of the work kept crashing.</exception>
    /// <exception cref="ClusterException">
    /// The cluster stays out of reach or refuses, or the job was cancelled before it had a plan.
    /// </exception>
    public Task<SolveResult> FollowAsync(
        string job, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default) =>
        Detached(async () => await FetchAsync(await AwaitEndAsync(job, progress, cancellation), null, cancellation));

    /// <summary>Ends a job early. It keeps its best plan, which <see cref="FollowAsync"/> gives.</summary>
    /// <exception cref="InputException">There is no such job.</exception>
    /// <exception cref="ClusterException">The cluster stays out of reach, or refuses.</exception>
    public Task CancelAsync(string job, CancellationToken cancellation = default) =>
        Detached(() => api.CancelAsync(job, cancellation));

    /// <summary>Removes a job that has ended from the cluster's store.</summary>
    /// <exception cref="InputException">There is no such job.</exception>
    /// <exception cref="ClusterException">The cluster stays out of reach, or the job has not ended.</exception>
    public Task DeleteAsync(string job, CancellationToken cancellation = default) =>
        Task.Run(() => api.DeleteAsync(job, cancellation), CancellationToken.None);

    /// <summary>Closes the connections. Jobs on the cluster go on.</summary>
    public void Dispose() => api.Dispose();

    /// <summary>Keeps the writing and checking of large documents off a caller's UI thread.</summary>
    private static Task<T> Detached<T>(Func<Task<T>> work) => Task.Run(work, CancellationToken.None);

    private async Task<SolveResult> SolveToEndAsync(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        // A submission that is broken off may have been stored all the same, and would then run for nobody.
        var job = await api.SubmitAsync(problem, options, CancellationToken.None);
        try
        {
            job = await AwaitEndAsync(job.Id, progress, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            await api.CancelAsync(job.Id, CancellationToken.None);
            job = await AwaitEndAsync(job.Id, progress, CancellationToken.None);
        }

        try
        {
            return await FetchAsync(job, problem, CancellationToken.None);
        }
        catch (ClusterException planless) when (planless.IsConflict && cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(planless.Message, planless, cancellation);
        }
    }

    private Task<JobDocument> AwaitEndAsync(string id, IProgress<SolveProgress>? progress, CancellationToken stop) =>
        api.FollowAsync(id, job => progress?.Report(job.Progress.ToProgress()), stop);

    private async Task<SolveResult> FetchAsync(JobDocument job, Problem? sent, CancellationToken stop)
    {
        job.ThrowIfFailed();
        return await api.GetResultAsync(job.Id, await api.GetProblemAsync(job.Id, sent, stop), withTrace: false, stop);
    }
}
