using System.Collections.Concurrent;
using System.Security.Cryptography;
using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Registry;

/// <summary>
/// The coordinator's dealings with the store for one term: it takes the term, resumes the open jobs, keeps the lease
/// beating, and admits new jobs. Ended jobs live in the store alone, so memory does not grow with their number.
/// </summary>
internal sealed class JobRegistry(IJobStore store, IActorRef coordinator, Tuning tuning, WorkMeters meters, ILogger log)
    : IDisposable
{
    private static readonly TimeSpan BeatInterval = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<string, JobCheckpointer> open = new();
    private readonly CancellationTokenSource over = new();

    /// <summary>Held while jobs enter <see cref="open"/>, so that the limit and the idempotency keys hold.</summary>
    private readonly SemaphoreSlim admitting = new(1);
    private volatile Term? term;
    private volatile string obstacle = "The coordinator is starting.";

    /// <summary>
    /// A write that failed may have happened all the same, so the store may hold a job that nobody runs.
    /// </summary>
    private volatile bool mayHaveStrays = true;

    /// <summary>How long ended jobs stay in the store; for ever if null.</summary>
    public TimeSpan? Retention { get; init; }

    public Term Term => term ?? throw new RefusedException(Refusal.Unavailable, obstacle);

    public long TermNumber => term?.Number ?? 0;

    public ICollection<JobCheckpointer> OpenJobs => open.Values;

    public JobCheckpointer? Find(string id) => open.GetValueOrDefault(id);

    public void Forget(string id) => open.TryRemove(id, out _);

    /// <summary>Runs until the registry is disposed.</summary>
    /// <param name="coordinators">Names the cluster's coordinator nodes, for the lease.</param>
    /// <param name="announce">Told whenever the registry's obstacle changes; empty means none.</param>
    /// <exception cref="StaleTermException">Another coordinator has taken over.</exception>
    public async Task RunAsync(Func<IEnumerable<string>> coordinators, Action<string> announce)
    {
        Term? taken = null;
        while (!over.IsCancellationRequested)
        {
            var found = "";
            try
            {
                taken ??= await TakeTermAsync();
                await store.RenewLeaseAsync(taken.Number, coordinators(), over.Token);
                await AdoptStraysAsync(taken);
                if (term is not null && obstacle.Length > 0)
                {
                    log.Information("The job store is back");
                }

                term = taken;
            }
            catch (StoreUnavailableException outage)
            {
                found = "The job store is unavailable.";
                if (obstacle != found)
                {
                    log.Warning("{Cause:l} Running jobs go on, and new ones are refused", outage.Message);
                }
            }

            if (found != obstacle)
            {
                announce(obstacle = found);
            }

            await Task.Delay(BeatInterval, over.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Stores a job and queues it. With a known idempotency key, gives the earlier job instead.</summary>
    public async Task<Submission> SubmitAsync(SubmitMessage job, byte[] problem)
    {
        var current = Term;
        var key = job.HasIdempotencyKey ? job.IdempotencyKey : null;
        if (obstacle is { Length: > 0 } outage)
        {
            throw new RefusedException(Refusal.Unavailable, outage);
        }

        await admitting.WaitAsync(over.Token);
        try
        {
            if (key is not null && await store.FindByKeyAsync(key, over.Token) is { } earlier)
            {
                return await RepeatAsync(earlier, job);
            }

            if (open.Values.Count(checkpointer => !checkpointer.Status.HasEnded) >= tuning.MaxOpenJobs)
            {
                throw new RefusedException(
                    Refusal.QueueFull, $"The queue is full: {tuning.MaxOpenJobs:N0} jobs are waiting or running.");
            }

            var status = new JobStatus
            {
                Id = RandomNumberGenerator.GetHexString(12, lowercase: true),
                Name = job.Name,
                Stops = job.Stops,
                Method = job.Method,
                Submitted = DateTimeOffset.UtcNow,
            };
            var row = new StoredJob { Id = status.Id, IdempotencyKey = key, ProblemHash = job.Hash }.With(status);
            var added = await store.AddAsync(current.Number, row, problem, job.Options.ToByteArray(), over.Token);
            if (!ReferenceEquals(added, row))
            {
                throw new RefusedException(Refusal.Unavailable, "Another job took this one's id or key. Try again.");
            }

            log.Information(
                "Job {Job:l} accepted: {Name:l}, {Stops:N0} stops, method {Method:l}",
                row.Id, row.Name.Length > 0 ? row.Name : "no name", row.Stops, row.Method);
            Keep(current, row);
            return new Submission(status, Created: true);
        }
        catch (StoreUnavailableException)
        {
            mayHaveStrays = true;
            throw;
        }
        finally
        {
            admitting.Release();
        }
    }

    /// <summary>Saves every running job, so that a coordinator that stops on purpose loses next to no work.</summary>
    public Task CheckpointAllAsync() => Task.WhenAll(open.Values.Select(job => job.CheckpointAsync()));

    /// <summary>
    /// Ends the term. Calls that are under way still read the token, and nothing here holds a handle.
    /// </summary>
    public void Dispose() => over.Cancel();

    private async Task<Term> TakeTermAsync()
    {
        var number = await store.TakeTermAsync(over.Token);
        log.Information("This node is the coordinator, in term {Term}", number);
        var turns = new SemaphoreSlim(tuning.MaxRunningJobs);
        var taken = new Term(store, number, coordinator, turns, tuning.CheckpointInterval, meters, log, over.Token);
        _ = Retention is { } keep ? JobExpiry.RunAsync(taken, keep) : null;
        return taken;
    }

    private async Task<Submission> RepeatAsync(StoredJob earlier, SubmitMessage job)
    {
        var options = await store.ReadAsync(earlier.Id, JobPart.Options, over.Token);
        return earlier.ProblemHash == job.Hash && job.Options.Span.SequenceEqual(options)
            ? new Submission(Find(earlier.Id)?.Status ?? earlier.ReadStatus(), Created: false)
            : throw new RefusedException(
                Refusal.KeyReused, $"The idempotency key was used for job {earlier.Id}, which is a different request.");
    }

    private async Task AdoptStraysAsync(Term current)
    {
        if (!mayHaveStrays)
        {
            return;
        }

        await admitting.WaitAsync(over.Token);
        try
        {
            // Taken first, since a job may end and leave while the store is being read.
            var known = open.Keys.ToHashSet();
            foreach (var row in (await store.ListOpenAsync(over.Token)).Where(row => !known.Contains(row.Id)))
            {
                Keep(current, row);
            }

            mayHaveStrays = false;
        }
        finally
        {
            admitting.Release();
        }
    }

    private void Keep(Term current, StoredJob row)
    {
        // A checkpointer is interrupted only by the end of the term, and then the next coordinator resumes its job.
        var checkpointer = open[row.Id] = new JobCheckpointer(current, row);
        checkpointer.RunAsync().ContinueWith(_ => Forget(row.Id), TaskScheduler.Default);
    }
}
