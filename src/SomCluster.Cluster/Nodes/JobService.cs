using System.Runtime.CompilerServices;
using Google.Protobuf;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Passes calls to the coordinator over the node's link. Checking and encoding a problem, and checking a plan, happen
/// here on the caller's node, which keeps that load off the coordinator.
/// </summary>
internal sealed class JobService(NodeState node) : IJobService
{
    /// <summary>A name is in every status that a client follows, and in every list.</summary>
    private const int LongestName = 200;

    public string? NotReady => (node.Session?.Obstacle ?? Session.NoCoordinator) is { Length: > 0 } why ? why : null;

    public async Task<Submission> SubmitAsync(
        Problem problem, SolveOptions options, string? idempotencyKey, CancellationToken cancellation)
    {
        // Threads belong to nodes.
        options = options with { Threads = null };
        _ = new JobRun(problem, options);
        var bytes = ProblemCodec.Encode(problem);
        var job = new SubmitMessage
        {
            Hash = ProblemCodec.Hash(bytes),
            Name = problem.Name.Length > LongestName ? problem.Name[..LongestName] : problem.Name,
            Stops = problem.StopCount,
            Method = Methods.Find(options.Method).Name,
            Options = UnsafeByteOperations.UnsafeWrap(OptionsCodec.Encode(options)),
        };
        if (idempotencyKey is not null)
        {
            job.IdempotencyKey = idempotencyKey;
        }

        var reply = await AskAsync(new() { Submit = job }, cancellation, bytes);
        return new Submission(StatusOf(reply), reply.Body.Created);
    }

    public async Task<IReadOnlyList<JobStatus>> ListAsync(JobQuery query, CancellationToken cancellation)
    {
        var reply = await AskAsync(new() { ListJobs = QueryCodec.ToMessage(query) }, cancellation);
        return [.. reply.Body.Jobs.Select(StatusCodec.FromMessage)];
    }

    public async Task<JobStatus> GetAsync(string id, CancellationToken cancellation) =>
        StatusOf(await AskAsync(new() { Get = id }, cancellation));

    public async Task<JobResult> GetResultAsync(string id, CancellationToken cancellation)
    {
        var reply = await AskAsync(new() { GetResult = id }, cancellation);
        var problem = ProblemCodec.Decode(reply.Problem);
        return new JobResult(StatusOf(reply), problem, ResultCodec.Decode(reply.Body.Result.Span, problem));
    }

    public async Task<RowPage?> GetRowsAsync(string id, RowKind kind, int page, CancellationToken cancellation)
    {
        var reply = await AskAsync(new() { GetRows = new() { Job = id, Kind = (int)kind, Page = page } }, cancellation);
        return reply.Body.HasRows ? RowCodec.Decode(reply.Body.Rows.Span) : null;
    }

    public async IAsyncEnumerable<JobStatus> FollowAsync(
        string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var status = await GetAsync(id, cancellation);
        yield return status;
        while (!status.HasEnded)
        {
            yield return status = StatusOf(await AskAsync(new() { Watch = id }, cancellation));
        }
    }

    public async Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        StatusOf(await AskAsync(new() { Cancel = id }, cancellation));

    public Task DeleteAsync(string id, CancellationToken cancellation) => AskAsync(new() { Delete = id }, cancellation);

    public async Task<IReadOnlyList<NodeStatus>> ListNodesAsync(CancellationToken cancellation) =>
        [.. (await AskAsync(new() { ListNodes = true }, cancellation)).Body.Nodes.Select(StatusCodec.FromMessage)];

    public Task WriteMetricsAsync(Stream output, CancellationToken cancellation) =>
        output.WriteAsync(MetricsPage.Of(node, ready: NotReady is null), cancellation).AsTask();

    private static JobStatus StatusOf(Reply reply) => StatusCodec.FromMessage(reply.Body.Jobs[0]);

    private async Task<Reply> AskAsync(RequestMessage request, CancellationToken cancellation, byte[]? problem = null)
    {
        var session = node.Session ?? throw new RefusedException(Refusal.Unavailable, Session.NoCoordinator);
        var reply = await session.AskAsync(request, problem ?? [], cancellation);
        return reply.Body switch
        {
            { HasRefusal: true } body => throw new RefusedException((Refusal)body.Refusal, body.Error),
            { BadInput: true } body => throw new InputException(body.Error),
            _ => reply,
        };
    }
}
