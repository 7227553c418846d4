namespace SomCluster.Cluster.Store;

/// <summary>
/// Where jobs outlive their coordinator. A write is durable when its task ends, and happens whole or not at all. Any
/// call may throw <see cref="StoreUnavailableException"/>, and any that takes a term <see cref="StaleTermException"/>.
/// </summary>
internal interface IJobStore : IAsyncDisposable
{
    /// <summary>Drawn when the store was made. Coordinator nodes must agree on it.</summary>
    string Identity { get; }

    /// <summary>Where the store is, in words fit for a log.</summary>
    string Description { get; }

    /// <summary>What the operator should know about that place, if anything.</summary>
    string? Caution { get; }

    /// <summary>Begins a term higher than every earlier one, whose writes are refused from then on.</summary>
    Task<long> TakeTermAsync(CancellationToken cancellation = default);

    Task<Lease> ReadLeaseAsync(CancellationToken cancellation = default);

    /// <summary>Shows that the term's coordinator is alive, and says where the coordinator nodes are.</summary>
    Task RenewLeaseAsync(long term, IEnumerable<string> coordinators, CancellationToken cancellation = default);

    /// <summary>Wins the right to found a cluster, unless the lease has changed since it was seen.</summary>
    Task<bool> ClaimLeaseAsync(Lease seen, string coordinator, CancellationToken cancellation = default);

    /// <summary>
    /// Stores a new job and returns it. If its id or idempotency key is known, stores nothing and returns that job.
    /// </summary>
    /// <exception cref="InputException">The problem is larger than a database can hold.</exception>
    Task<StoredJob> AddAsync(
        long term, StoredJob job, byte[] problem, byte[] options, CancellationToken cancellation = default);

    /// <summary>
    /// Writes a job's state, end, error and status, with its checkpoint, result and pages of rows if given. A job that
    /// ends loses its checkpoint and never changes again.
    /// </summary>
    /// <returns>False, with nothing written, if the job had already ended or is gone.</returns>
    Task<bool> UpdateAsync(
        long term,
        StoredJob job,
        byte[]? checkpoint = null,
        byte[]? result = null,
        (JobPart Part, byte[] Data)[]? pages = null,
        CancellationToken cancellation = default);

    Task<StoredJob?> FindAsync(string id, CancellationToken cancellation = default);

    Task<StoredJob?> FindByKeyAsync(string idempotencyKey, CancellationToken cancellation = default);

    /// <summary>The latest jobs that fit the selection, the newest first.</summary>
    Task<IReadOnlyList<StoredJob>> ListAsync(JobSelection selection, CancellationToken cancellation = default);

    /// <summary>The jobs that have not ended, the oldest first.</summary>
    Task<IReadOnlyList<StoredJob>> ListOpenAsync(CancellationToken cancellation = default);

    /// <summary>One of a job's large parts, or null if it has none.</summary>
    Task<byte[]?> ReadAsync(string id, JobPart part, CancellationToken cancellation = default);

    /// <summary>Removes a job with its parts and its key, and says whether it was there.</summary>
    Task<bool> DeleteAsync(long term, string id, CancellationToken cancellation = default);

    /// <summary>Removes at most so many of the jobs that ended before a time, the oldest first, and counts them.</summary>
    Task<int> DeleteEndedAsync(long term, DateTimeOffset before, int most, CancellationToken cancellation = default);
}
