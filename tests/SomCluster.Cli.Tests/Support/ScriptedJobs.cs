using System.Collections.Concurrent;
using System.Net;
using System.Runtime.CompilerServices;
using Serilog;
using SomCluster.Cli.Api;
using SomCluster.Cluster.Service;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Tests;

/// <summary>A cluster of one job, whose course and failures the test decides.</summary>
internal sealed class ScriptedJobs : IJobService
{
    private readonly TaskCompletionSource<JobStatus> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Problem problem;

    /// <summary>What the next submissions and lists throw.</summary>
    public ConcurrentQueue<Exception> Failures { get; } = [];

    public ConcurrentQueue<string> Keys { get; } = [];

    public string NotReady { get; init; }

    public JobStatus Status { get; } = new()
    {
        Id = "one",
        Phase = JobPhase.Running,
        Progress = new SolveProgress { BestCost = 77, BestSource = "the script" },
    };

    public ApiServer Server(int port = 0, ILogger log = null) =>
        new(new ApiSettings(IPAddress.Loopback, port, null, false, 1 << 20), this, log ?? Serilog.Core.Logger.None);

    public void End(JobPhase phase, string error = null) => ending.TrySetResult(
        Status with { Phase = phase, Error = error, WorkTally = new([new NodeShare("a:7400", 3, 1)], 2) });

    public Task<Submission> SubmitAsync(
        Problem problem, SolveOptions options, string idempotencyKey, CancellationToken cancellation)
    {
        this.problem = problem;
        Keys.Enqueue(idempotencyKey);
        return UnlessFailing(new Submission(Status, true));
    }

    public Task<IReadOnlyList<JobStatus>> ListAsync(JobQuery query, CancellationToken cancellation) =>
        UnlessFailing<IReadOnlyList<JobStatus>>([Status]);

    public Task<JobResult> GetResultAsync(string id, CancellationToken cancellation)
    {
        var plan = new Plan([.. problem.Stops.Select(stop => new Route(0, [stop]))]);
        return Task.FromResult(new JobResult(Status, problem, new SolveResult(PlanChecker.Check(problem, plan))));
    }

    public async IAsyncEnumerable<JobStatus> FollowAsync(
        string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        yield return Status;
        yield return await ending.Task.WaitAsync(cancellation);
    }

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation)
    {
        End(JobPhase.Cancelled);
        return Task.FromResult(Status);
    }

    public Task<JobStatus> GetAsync(string id, CancellationToken cancellation) => throw new NotSupportedException();

    public Task<RowPage> GetRowsAsync(string id, RowKind kind, int page, CancellationToken cancellation) =>
        throw new NotSupportedException();

    public Task DeleteAsync(string id, CancellationToken cancellation) => throw new NotSupportedException();

    public Task<IReadOnlyList<NodeStatus>> ListNodesAsync(CancellationToken cancellation) =>
        throw new NotSupportedException();

    public Task WriteMetricsAsync(Stream output, CancellationToken cancellation) => throw new NotSupportedException();

    private Task<T> UnlessFailing<T>(T answer) =>
        Failures.TryDequeue(out var error) ? throw error : Task.FromResult(answer);
}
