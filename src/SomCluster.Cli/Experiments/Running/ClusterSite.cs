using SomCluster.Cli.Shell;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;

namespace SomCluster.Cli.Experiments;

/// <summary>
/// Runs jobs on a cluster. A job that is under way when the command stops goes on there, and the next command picks it
/// up by its id.
/// </summary>
/// <param name="archive">Keeps the ids and the results.</param>
/// <param name="connect">Makes a client, which serves one job at a time.</param>
internal sealed class ClusterSite(JobArchive archive, Func<ApiClient> connect) : IJobSite
{
    private const int JobsAtOnce = 8;

    /// <summary>Made at once, so that a wrong address is refused before any file is read.</summary>
    private readonly ApiClient first = connect();

    /// <summary>Jobs that the clock ends take turns, so that each has the whole cluster.</summary>
    public int Lanes(IReadOnlyList<PlannedJob> jobs) => jobs.Any(job => job.IsTimed) ? 1 : JobsAtOnce;

    public async Task<JobRecord> RunAsync(PlannedJob job, int lanes, Action<double> progress, CancellationToken stop)
    {
        using var client = connect();
        var id = archive.SubmittedAs(job);
        if (id is null || !await FinishesAsync(client, id, progress, stop))
        {
            id = (await client.SubmitAsync(job.Problem, job.Options, stop)).Id;
            archive.Submitted(job, id);
            var ended = await client.FollowAsync(id, state => progress(state.Progress.Fraction), stop);
            ended.ThrowIfFailed();
            if (ended.State != JobDocument.Finished)
            {
                throw new CommandException(ExitCode.Failure, $"Job {id} was cancelled. The same command runs it again.");
            }
        }

        var problem = await client.GetProblemAsync(id, job.Problem, stop);
        var result = await client.GetResultAsync(id, problem, withTrace: true, stop);
        var drafts = archive.Drafts(job);
        foreach (var draft in drafts)
        {
            using var closing = draft;
            await client.ReadRowsAsync(id, draft.Kind, draft.Open, draft.Append, stop);
        }

        return archive.Keep(job, result, drafts, $"the cluster at {first.Address}");
    }

    public void Dispose() => first.Dispose();

    /// <summary>Follows a job of an earlier command, which may since have been deleted or cancelled.</summary>
    private static async Task<bool> FinishesAsync(
        ApiClient client, string id, Action<double> progress, CancellationToken stop)
    {
        try
        {
            var ended = await client.FollowAsync(id, state => progress(state.Progress.Fraction), stop);
            return ended.State == JobDocument.Finished;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
