using Google.Protobuf;
using Serilog;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Results;
using static SomCluster.Cluster.Protocol.RequestMessage;

namespace SomCluster.Cluster.Registry;

/// <summary>
/// Answers the nodes' requests: from memory for an open job, and from the store for one that has ended.
/// </summary>
internal sealed class RequestHandler(
    JobRegistry registry, Func<CancellationToken, Task<IEnumerable<NodeStatus>>> listNodes, ILogger log)
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(250);

    private IJobStore Store => registry.Term.Store;

    private CancellationToken Over => registry.Term.Over;

    /// <summary>Never throws: whatever goes wrong is in the reply.</summary>
    public async Task<Reply> AnswerAsync(Request request)
    {
        Reply reply;
        try
        {
            reply = await ServeAsync(request.Body, request.Problem);
        }
        catch (Exception error)
        {
            reply = new Reply(Explain(error), []);
        }

        reply.Body.Number = request.Body.Number;
        return reply;
    }

    private static Reply Of(params IEnumerable<JobStatus> jobs) =>
        new(new ReplyMessage { Jobs = { jobs.Select(StatusCodec.ToMessage) } }, []);

    private ReplyMessage Explain(Exception error)
    {
        switch (error)
        {
            case RefusedException refused:
                return new() { Refusal = (int)refused.Reason, Error = refused.Message };
            case InputException:
                return new() { BadInput = true, Error = error.Message };
            case StoreUnavailableException:
                return new() { Refusal = (int)Refusal.Unavailable, Error = "The job store is unavailable." };
            case StaleTermException or OperationCanceledException:
                return new() { Refusal = (int)Refusal.Unavailable, Error = "The coordinator is stepping down." };
            default:
                log.Error(error, "A request failed");
                return new() { Refusal = (int)Refusal.Unavailable, Error = "See the coordinator's log." };
        }
    }

    private async Task<Reply> ServeAsync(RequestMessage request, byte[] problem)
    {
        switch (request.BodyCase)
        {
            case BodyOneofCase.Submit:
                var submission = await registry.SubmitAsync(request.Submit, problem);
                var reply = Of(submission.Status);
                reply.Body.Created = submission.Created;
                return reply;
            case BodyOneofCase.ListJobs:
                return Of(await ListAsync(QueryCodec.FromMessage(request.ListJobs)));
            case BodyOneofCase.Get:
                return Of(await GetAsync(request.Get));
            case BodyOneofCase.Watch:
                await Task.WhenAny(registry.Find(request.Watch)?.Ended ?? Task.CompletedTask, Task.Delay(WatchInterval));
                return Of(await GetAsync(request.Watch));
            case BodyOneofCase.GetResult:
                return await GetResultAsync(request.GetResult);
            case BodyOneofCase.GetRows:
                return await GetRowsAsync(request.GetRows);
            case BodyOneofCase.Cancel:
                await (registry.Find(request.Cancel)?.CancelAsync() ?? Task.CompletedTask);
                return Of(await GetAsync(request.Cancel));
            case BodyOneofCase.Delete:
                await DeleteAsync(request.Delete);
                return Of();
            default:
                return new Reply(
                    new ReplyMessage { Nodes = { (await listNodes(Over)).Select(StatusCodec.ToMessage) } }, []);
        }
    }

    private async Task<IEnumerable<JobStatus>> ListAsync(JobQuery query)
    {
        // Taken first, since a job may end and leave while the store is being read. An open job's row lags behind it.
        JobStatus[] open = [.. registry.OpenJobs.Select(job => job.Status).Where(query.Fits)];
        var selection = new JobSelection(query.Limit ?? JobQuery.LongestPage)
        {
            States = [.. query.Phases.Where(phase => phase >= JobPhase.Finished).Select(JobRows.Word)],
            Method = query.Method,
            Name = query.Name,
            Since = query.Since,
            Before = query.Before,
        };
        var store = Store;
        var rows = query.Phases.Count > 0 && selection.States.Count == 0 ? [] : await store.ListAsync(selection, Over);
        return open.Concat(rows.Select(row => row.ReadStatus()))
            .DistinctBy(status => status.Id)
            .OrderByDescending(status => status.Submitted)
            .Take(query.Limit ?? int.MaxValue);
    }

    private async Task<JobStatus> GetAsync(string id) =>
        registry.Find(id)?.Status
        ?? (await Store.FindAsync(id, Over))?.ReadStatus()
        ?? throw new RefusedException(Refusal.NotFound, $"There is no job '{id}'.");

    private async Task<Reply> GetResultAsync(string id)
    {
        var status = await GetAsync(id);
        if (!status.HasEnded && registry.Find(id) is { } job && await job.PeekAsync() is var (best, packed))
        {
            return With(status, best, packed.Bytes);
        }

        status = await GetAsync(id);
        return await Store.ReadAsync(id, JobPart.Result, Over) is { } result
            && await Store.ReadAsync(id, JobPart.Problem, Over) is { } problem
            ? With(status, result, problem)
            : throw new RefusedException(Refusal.Conflict, status switch
            {
                { Error: { } error } => $"Job {id} failed: {error}",
                { HasEnded: true } => $"Job {id} was cancelled before it had a plan.",
                _ => $"Job {id} has no plan yet.",
            });

        static Reply With(JobStatus status, byte[] result, byte[] problem)
        {
            var reply = Of(status) with { Problem = problem };
            reply.Body.Result = UnsafeByteOperations.UnsafeWrap(result);
            return reply;
        }
    }

    private async Task<Reply> GetRowsAsync(RowsRequestMessage request)
    {
        var (id, kind) = (request.Job, (RowKind)request.Kind);

        // The status is read last, so that a job that is deleted meanwhile does not pass for one with no more pages.
        var page = await Store.ReadAsync(id, RowBuffer.PartOf(kind, request.Page), Over);
        var reply = Of(await GetAsync(id));
        if (kind == RowKind.Telemetry && request.Page == 0
            && !OptionsCodec.Decode(await Store.ReadAsync(id, JobPart.Options, Over)).AllTelemetry)
        {
            throw new RefusedException(
                Refusal.Conflict, $"Job {id} was not asked to record its telemetry. Its trace has the best replication's.");
        }

        if (page is not null)
        {
            reply.Body.Rows = UnsafeByteOperations.UnsafeWrap(page);
        }

        return reply;
    }

    private async Task DeleteAsync(string id)
    {
        if (!(await GetAsync(id)).HasEnded)
        {
            throw new RefusedException(Refusal.Conflict, $"Job {id} has not ended. Cancel it first.");
        }

        await Store.DeleteAsync(registry.Term.Number, id, Over);
        registry.Forget(id);
    }
}
