using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Akka.Actor;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Workers;

/// <summary>
/// A worker: a thread of its own that runs one item at a time. Solving on the thread pool would hold up the actors and
/// the cluster's heartbeats.
/// </summary>
internal sealed class SolverThread : IDisposable
{
    private const int StackBytes = 16 << 20;

    private readonly BlockingCollection<(WorkerJob Job, WorkItem Item)> inbox = [];
    private readonly int index;
    private readonly IActorRef pool;

    public SolverThread(int index, IActorRef pool)
    {
        (this.index, this.pool) = (index, pool);
        new Thread(Work, StackBytes) { IsBackground = true, Name = $"solver-{index}" }.UnsafeStart();
    }

    public void Start(WorkerJob job, WorkItem item) => inbox.Add((job, item));

    /// <summary>Lets the thread end once its item has returned.</summary>
    public void Dispose() => inbox.CompleteAdding();

    private void Work()
    {
        while (RunNext())
        {
        }
    }

    /// <summary>A frame of its own, so that an idle thread keeps no finished job alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool RunNext()
    {
        if (!inbox.TryTake(out var next, Timeout.Infinite))
        {
            return false;
        }

        pool.Tell(new Report(this, next.Job.Run(index, next.Item)), ActorRefs.NoSender);
        return true;
    }

    /// <summary>To the pool: the thread is free again, and this is its answer for the coordinator.</summary>
    internal sealed record Report(SolverThread Thread, object Answer);
}
