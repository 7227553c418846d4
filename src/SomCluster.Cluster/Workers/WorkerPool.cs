using Akka.Actor;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Workers;

/// <summary>
/// A node's workers. It asks the coordinator for one item for each free thread. When it loses the coordinator it drops
/// what it was doing, since the items will be handed out again, and an item cut short must never be counted.
/// </summary>
internal sealed class WorkerPool(string node, int threads, WorkMeters meters, RunnerFactory createRunner) : UntypedActor
{
    private readonly List<SolverThread> all = [];
    private readonly Stack<SolverThread> idle = [];
    private readonly Dictionary<string, WorkerJob> jobs = [];
    private readonly ProblemCache cache = new();

    /// <summary>The threads whose answers the present coordinator waits for.</summary>
    private readonly HashSet<SolverThread> owed = [];
    private IActorRef coordinator = ActorRefs.Nobody;
    private bool leaving;

    public static Props Props(string node, int threads, WorkMeters meters, RunnerFactory? createRunner = null) =>
        ActorProps.Of(() => new WorkerPool(
            node, threads, meters, createRunner ?? ((problem, options) => new ItemRunner(problem, options).Run)));

    protected override void PostStop()
    {
        Disconnect();
        all.ForEach(thread => thread.Dispose());
    }

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case SolverThread.Report report:
                idle.Push(report.Thread);
                meters.CountRun();
                coordinator.Tell(owed.Remove(report.Thread) ? report.Answer : new WantWork(1));
                break;
            case Serve serve when !leaving:
                Disconnect();
                coordinator = Context.Watch(serve.Coordinator);
                coordinator.Tell(new RegisterWorkers(node, threads));
                coordinator.Tell(new WantWork(threads - all.Count + idle.Count));
                Sender.Tell(serve);
                break;
            case Leaving:
                leaving = true;
                coordinator.Tell(message);
                Disconnect();
                Sender.Tell(message);
                break;
            case Terminated:
                Disconnect();
                break;
            default:
                if (Sender.Equals(coordinator))
                {
                    FromCoordinator(message);
                }

                break;
        }
    }

    private void FromCoordinator(object message)
    {
        switch (message)
        {
            case Assignment assignment:
                Start(jobs[assignment.Job], assignment.Item);
                break;
            case OpenJob opening:
                Open(opening);
                break;
            case ProblemDelivery(var problem):
                cache.Add(problem);
                foreach (var job in jobs.Values.Where(job => job.Hash == problem.Hash && job.Problem is null))
                {
                    job.Problem = problem;
                    StartWaiting(job);
                }

                break;
            case HurryJob hurry:
                jobs[hurry.Job].Hurry();
                break;
            case CloseJob close when jobs.Remove(close.Job, out var job):
                job.Dispose();
                job.Waiting.ForEach(
                    item => coordinator.Tell(new WorkDone(job.Id, new Outcome { Number = item.Number })));
                break;
        }
    }

    private void Open(OpenJob opening)
    {
        var twin = jobs.Values.FirstOrDefault(job => job.Hash == opening.Hash);
        var problem = twin?.Problem ?? cache.Find(opening.Hash);
        jobs[opening.Job] = new WorkerJob(opening, threads, createRunner) { Problem = problem };
        if (problem is null && twin is null)
        {
            coordinator.Tell(new NeedProblem(opening.Hash));
        }
    }

    private void StartWaiting(WorkerJob job)
    {
        job.Waiting.ForEach(item => Start(job, item));
        job.Waiting.Clear();
    }

    private void Start(WorkerJob job, WorkItem item)
    {
        if (job.Problem is null)
        {
            job.Waiting.Add(item);
            return;
        }

        if (!idle.TryPop(out var thread))
        {
            all.Add(thread = new SolverThread(all.Count, Self));
        }

        owed.Add(thread);
        thread.Start(job, item);
    }

    private void Disconnect()
    {
        if (!coordinator.IsNobody())
        {
            Context.Unwatch(coordinator);
        }

        coordinator = ActorRefs.Nobody;
        owed.Clear();
        foreach (var job in jobs.Values)
        {
            job.Dispose();
        }

        jobs.Clear();
    }

    /// <summary>Work for this coordinator from now on: the actor itself, or the link to it.</summary>
    internal sealed record Serve(IActorRef Coordinator);
}
