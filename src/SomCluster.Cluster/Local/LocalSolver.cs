using System.Diagnostics;
using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Cluster.Workers;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Local;

/// <summary>
/// The coordinator and its workers in this process, with no socket and no store. Making one starts the actor system in
/// the background, so make it first and read the problem meanwhile.
/// </summary>
internal sealed class LocalSolver : IDisposable
{
    private static int solves;

    private readonly ILogger log;
    private readonly Task<ActorSystem> starting;

    public LocalSolver(ILogger log)
    {
        this.log = log;
        starting = Task.Run(() => ActorSystem.Create("somcluster", Hocon.Local));
    }

    /// <summary>Runs a job to its end. Cancellation ends it early, with its best plan so far.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The options. The time limit counts from this call.</param>
    /// <param name="progress">Called ten times a second, and once at the end.</param>
    /// <param name="rows">Receives the runs and the telemetry.</param>
    /// <param name="cancellation">Ends the job.</param>
    /// <exception cref="InputException">The options are wrong, or the method does not fit the problem.</exception>
    /// <exception cref="JobFailedException">An item kept crashing.</exception>
    public async Task<SolveResult> SolveAsync(
        Problem problem,
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        IRowSink? rows = null,
        CancellationToken cancellation = default)
    {
        var called = Stopwatch.GetTimestamp();
        Methods.Admit(problem, options);
        var threads = options.Threads ?? Environment.ProcessorCount;
        log.Information(
            "Job accepted: {Stops:N0} stops, method {Method:l}, seed {Seed}, {Threads} thread(s)",
            problem.StopCount, options.Method, options.Seed, threads);
        RehearseOnce(problem, options, threads);
        var system = await starting.ConfigureAwait(false);
        var meters = new WorkMeters();
        var coordinator = system.ActorOf(Coordinator.Props(log, meters));
        var pool = system.ActorOf(WorkerPool.Props("this machine", threads, meters));
        try
        {
            await pool.Ask<WorkerPool.Serve>(new WorkerPool.Serve(coordinator), CancellationToken.None)
                .ConfigureAwait(false);
            if (options.TimeLimit - Stopwatch.GetElapsedTime(called) is { } left)
            {
                options = options with { TimeLimit = left > TimeSpan.Zero ? left : TimeSpan.Zero };
            }

            const string Id = "local";
            var observer = new LocalObserver(progress, log);
            coordinator.Tell(
                new JobOrder(Id, PackedProblem.InProcess(Id, problem), options, observer) { Rows = rows },
                ActorRefs.NoSender);
            using var stop = cancellation.Register(() => coordinator.Tell(new StopJob(Id), ActorRefs.NoSender));
            return await observer.Result.ConfigureAwait(false);
        }
        finally
        {
            system.Stop(pool);
            system.Stop(coordinator);
        }
    }

    /// <summary>
    /// Stops the actor system in the background. It holds nothing that an exit would have to wait for.
    /// </summary>
    public void Dispose() =>
        starting.ContinueWith(
            started => started.Result.Terminate(),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnRanToCompletion,
            TaskScheduler.Default);

    /// <summary>Only a process's first solve waits for the compiler, and only a second worker's core is idle.</summary>
    private static void RehearseOnce(Problem problem, SolveOptions options, int threads)
    {
        if (Interlocked.Increment(ref solves) == 1 && Math.Min(threads, Environment.ProcessorCount) > 1)
        {
            // Nobody waits for it. A fault in it is one that the job will meet and report.
            _ = Task.Factory.StartNew(
                () => Rehearsal.Run(problem, options),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }
    }
}
