using SomCluster.Cluster.Protocol;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Workers;

/// <summary>A job as a node's workers see it. Each thread keeps its own runner, and with it its buffers.</summary>
internal sealed class WorkerJob(OpenJob opening, int threads, RunnerFactory createRunner) : IDisposable
{
    private readonly Func<WorkItem, CancellationToken, Outcome>?[] runners =
        new Func<WorkItem, CancellationToken, Outcome>?[threads];

    private readonly CancellationTokenSource hurry = new();
    private volatile bool closed;

    public string Id => opening.Job;

    public string Hash => opening.Hash;

    /// <summary>Null until it has arrived.</summary>
    public PackedProblem? Problem { get; set; }

    /// <summary>The items that wait for the problem.</summary>
    public List<WorkItem> Waiting { get; } = [];

    /// <summary>Runs on a solver thread, and gives <see cref="WorkDone"/> or <see cref="WorkFailed"/>.</summary>
    public object Run(int thread, WorkItem item)
    {
        try
        {
            if (closed)
            {
                return new WorkDone(Id, new Outcome { Number = item.Number });
            }

            var runner = runners[thread] ??= createRunner(Problem!.Problem, opening.Options);
            return new WorkDone(Id, runner(item, hurry.Token));
        }
        catch (Exception error)
        {
            // Its buffers may be in any state.
            runners[thread] = null;
            var cause =
                error is InputException ? error.Message : $"{error.GetType().Name}: {error.Message}{Site(error)}";
            return new WorkFailed(Id, item.Number, cause, error is InputException);
        }
    }

    public void Hurry() => hurry.Cancel();

    /// <summary>
    /// Ends its items. Threads may still read the token, and a source with no timer holds nothing to free.
    /// </summary>
    public void Dispose()
    {
        closed = true;
        hurry.Cancel();
    }

    private static string Site(Exception error) =>
        error.TargetSite is { } site ? $" (in {site.DeclaringType?.Name}.{site.Name})" : "";
}
