using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Registry;

/// <summary>
/// Sees one stored job through: it waits for a turn, loads the job, checkpoints it as it runs and stores its end. Nobody
/// hears that a job has ended before the store has it.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore that is only awaited has no handle to free.")]
internal sealed class JobCheckpointer : IJobObserver
{
    private readonly Term term;
    private readonly StoredJob row;
    private readonly ILogger log;
    private readonly ThrottledJobLog progressLog;
    private readonly SemaphoreSlim writing = new(1);
    private readonly TaskCompletionSource cancelled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource stored = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<(JobStatus Status, SolveResult? Result)> ran =
        new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile JobStatus status;
    private volatile PackedProblem? problem;
    private volatile RowBuffer rows = new(keepsTelemetry: false, storedPages: 0);

    public JobCheckpointer(Term term, StoredJob row)
    {
        (this.term, this.row) = (term, row);
        log = term.Log.ForContext("Job", row.Id);
        progressLog = new ThrottledJobLog(log);
        status = row.ReadStatus() with { Phase = JobPhase.Queued };
        if (row.State == JobRows.Cancelling)
        {
            cancelled.SetResult();
        }
    }

    public JobStatus Status => status;

    /// <summary>Completes when the job's end is in the store.</summary>
    public Task Ended => stored.Task;

    private bool Cancelled => cancelled.Task.IsCompleted;

    public async Task RunAsync()
    {
        using var queueing = CancellationTokenSource.CreateLinkedTokenSource(term.Over);
        var turn = term.Turns.WaitAsync(queueing.Token);
        await Task.WhenAny(turn, cancelled.Task);
        await queueing.CancelAsync();
        await turn.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        try
        {
            await StartAsync(hasTurn: turn.IsCompletedSuccessfully);
            await CheckpointUntilEndAsync();
        }
        catch (Exception error) when (error is not (OperationCanceledException or StaleTermException))
        {
            // Whatever is wrong with this job's stored parts, it must not come back with every new coordinator.
            Failed(error);
            term.Coordinator.Tell(new StopJob(row.Id), ActorRefs.NoSender);
        }
        finally
        {
            if (turn.IsCompletedSuccessfully)
            {
                term.Turns.Release();
            }
        }

        await StoreEndAsync();
    }

    /// <summary>Returns once the store knows, so that the job stays cancelled under the next coordinator.</summary>
    public async Task CancelAsync()
    {
        if (Cancelled || ran.Task.IsCompleted)
        {
            return;
        }

        await WriteAsync(async () =>
        {
            await term.Store.UpdateAsync(term.Number, row.With(status, cancelling: true), cancellation: term.Over);
            return cancelled.TrySetResult();
        });
        log.Information("Cancelling job {Job:l}", row.Id);
        term.Coordinator.Tell(new StopJob(row.Id), ActorRefs.NoSender);
    }

    /// <summary>
    /// The best plan so far and its encoded problem, or null when the job is not running or has none.
    /// </summary>
    public async Task<(byte[] Result, PackedProblem Problem)?> PeekAsync()
    {
        if (problem is not { } running)
        {
            return null;
        }

        var best = (await InspectAsync())?.Result ?? (ran.Task.IsCompleted ? (await ran.Task).Result : null);
        return best is null ? null : (ResultCodec.Encode(best), running);
    }

    /// <summary>Stores how the job stands, if it is running and the store is there.</summary>
    public async Task CheckpointAsync()
    {
        try
        {
            await WriteAsync(async () => status.Phase == JobPhase.Running && await InspectAsync() is { } view
                && await rows.StoreAsync(view.RowsAdded, (parts, pages) => term.Store.UpdateAsync(
                    term.Number,
                    row.With(status with { Progress = view.Progress, WorkTally = view.WorkTally }, Cancelled),
                    CheckpointCodec.Encode(view.Snapshot with { RowPages = pages }),
                    pages: parts,
                    cancellation: term.Over)));
        }
        catch (StoreUnavailableException)
        {
            // The job goes on, and the next checkpoint makes up for this one.
        }
    }

    public void Progressed(SolveProgress progress, WorkTally tally)
    {
        if (!ran.Task.IsCompleted)
        {
            status = status with { Phase = JobPhase.Running, Progress = progress, WorkTally = tally };
            progressLog.Note(progress);
        }
    }

    public void Finished(SolveResult result, SolveProgress progress, WorkTally tally)
    {
        var phase = Cancelled ? JobPhase.Cancelled : JobPhase.Finished;
        var planless = Cancelled && result.Plan.Routes.Count == 0 && !result.Plan.Feasible;
        status = status with { Progress = progress, WorkTally = tally };
        ran.TrySetResult((status with { Phase = phase }, planless ? null : result));
    }

    public void Failed(Exception cause) =>
        ran.TrySetResult((status with { Phase = JobPhase.Failed, Error = cause.Message }, null));

    private async Task StartAsync(bool hasTurn)
    {
        var checkpoint = await ReadAsync(JobPart.Checkpoint);
        if (!hasTurn && checkpoint is null)
        {
            ran.TrySetResult((status with { Phase = JobPhase.Cancelled }, null));
            return;
        }

        var options = OptionsCodec.Decode(await ReadAsync(JobPart.Options));
        var packed = PackedProblem.Of(row.ProblemHash, await ReadAsync(JobPart.Problem) ?? []);
        if (checkpoint is not null)
        {
            log.Information(
                "Job {Job:l} resumes from its checkpoint at {Seconds:0.0} s",
                row.Id, status.Progress.Elapsed.TotalSeconds);
        }

        var snapshot = checkpoint is null ? null : CheckpointCodec.Decode(checkpoint, packed.Problem, options);
        rows = new RowBuffer(options.AllTelemetry, snapshot?.RowPages ?? 0);
        var order = new JobOrder(row.Id, packed, options, this)
        {
            Checkpoint = snapshot,
            WorkTally = status.WorkTally,
            Rows = rows,
        };
        term.Coordinator.Tell(order, ActorRefs.NoSender);
        problem = packed;
        if (Cancelled)
        {
            term.Coordinator.Tell(new StopJob(row.Id), ActorRefs.NoSender);
        }
    }

    private async Task CheckpointUntilEndAsync()
    {
        var pause = term.CheckpointInterval;
        while (true)
        {
            await AwaitCheckpointAsync(pause);
            term.Over.ThrowIfCancellationRequested();
            if (ran.Task.IsCompleted)
            {
                return;
            }

            // A huge plan is saved less often, so that saving takes at most a tenth of the time.
            var began = Stopwatch.GetTimestamp();
            await CheckpointAsync();
            var tenfold = 10 * Stopwatch.GetElapsedTime(began).Ticks;
            pause = TimeSpan.FromTicks(
                Math.Clamp(tenfold, term.CheckpointInterval.Ticks, 15 * term.CheckpointInterval.Ticks));
        }
    }

    /// <summary>Waits for the pause, the job's end or a full page of rows. No checkpoint precedes the first tick.</summary>
    private async Task AwaitCheckpointAsync(TimeSpan pause)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(term.Over);
        var due = status.Phase == JobPhase.Running ? rows.Due : ran.Task;
        await Task.WhenAny(ran.Task, due, Task.Delay(pause, waiting.Token));
        await waiting.CancelAsync();
    }

    private async Task StoreEndAsync()
    {
        var (last, result) = await ran.Task;
        last = last with { Ended = DateTimeOffset.UtcNow };
        var bytes = result is null ? null : ResultCodec.Encode(result);
        await term.InsistAsync(() => WriteAsync(() => rows.StoreAsync(long.MaxValue, (parts, _) =>
            term.Store.UpdateAsync(term.Number, row.With(last), result: bytes, pages: parts, cancellation: term.Over))));
        term.Meters.CountJob(failed: last.Phase == JobPhase.Failed);
        status = last;
        progressLog.Close(last);
        stored.SetResult();
    }

    private async Task<JobView?> InspectAsync() =>
        await term.Coordinator.Ask<object>(new InspectJob(row.Id), term.Over) as JobView;

    private Task<byte[]?> ReadAsync(JobPart part) =>
        term.InsistAsync(() => term.Store.ReadAsync(row.Id, part, term.Over));

    /// <summary>A job's writes take turns, so that an older one never lands on top of a newer.</summary>
    private async Task<bool> WriteAsync(Func<Task<bool>> write)
    {
        await writing.WaitAsync(term.Over);
        try
        {
            return await write();
        }
        finally
        {
            writing.Release();
        }
    }
}
