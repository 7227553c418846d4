using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Service;

/// <summary>
/// The cluster's jobs, as any node offers them. Every call may throw a <see cref="RefusedException"/>; one that is
/// <see cref="Refusal.Unavailable"/> may be tried again.
/// </summary>
internal interface IJobService
{
    /// <summary>Why the node cannot serve jobs just now, or null when it can.</summary>
    string? NotReady { get; }

    /// <summary>Returns once the job is in the store. With a key that is known, gives the earlier job.</summary>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    Task<Submission> SubmitAsync(
        Problem problem, SolveOptions options, string? idempotencyKey, CancellationToken cancellation);

    /// <summary>The newest first.</summary>
    Task<IReadOnlyList<JobStatus>> ListAsync(JobQuery query, CancellationToken cancellation);

    Task<JobStatus> GetAsync(string id, CancellationToken cancellation);

    /// <summary>
    /// The job's plan, or its best so far. Refused with <see cref="Refusal.Conflict"/> while it has none.
    /// </summary>
    Task<JobResult> GetResultAsync(string id, CancellationToken cancellation);

    /// <summary>
    /// A page of the job's runs or telemetry, counted from 0, or null past the last that is stored. Refused with
    /// <see cref="Refusal.Conflict"/> for telemetry that the job does not record.
    /// </summary>
    Task<RowPage?> GetRowsAsync(string id, RowKind kind, int page, CancellationToken cancellation);

    /// <summary>The status now, then a few times a second and at least every two, ending with the final one.</summary>
    IAsyncEnumerable<JobStatus> FollowAsync(string id, CancellationToken cancellation);

    /// <summary>
    /// Stops a job and keeps its best plan. It may take a moment to end; one that has ended is left alone.
    /// </summary>
    Task<JobStatus> CancelAsync(string id, CancellationToken cancellation);

    /// <summary>Forgets a job that has ended. Refused with <see cref="Refusal.Conflict"/> for any other.</summary>
    Task DeleteAsync(string id, CancellationToken cancellation);

    Task<IReadOnlyList<NodeStatus>> ListNodesAsync(CancellationToken cancellation);

    /// <summary>Writes this node's metrics in Prometheus's text format, version 0.0.4.</summary>
    Task WriteMetricsAsync(Stream output, CancellationToken cancellation);
}
