using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Setup;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Coordination;

/// <summary>
/// Owns the running jobs and the free workers. It offers each free worker to the job that has the fewest, remembers
/// which node has which item, and gives a lost node's items back to their jobs. It never computes.
/// </summary>
internal sealed class Coordinator : UntypedActor, IWithTimers
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(100);

    private readonly ILogger log;
    private readonly WorkMeters meters;
    private readonly string jobDispatcher;
    private readonly Dictionary<string, ScheduledJob> jobs = [];
    private readonly Dictionary<IActorRef, WorkerNode> nodes = [];

    /// <summary>One entry for each free worker, the longest free first.</summary>
    private Queue<WorkerNode> free = new();
    private int offered;
    private int threads;

    public Coordinator(ILogger log, WorkMeters meters, string jobDispatcher) =>
        (this.log, this.meters, this.jobDispatcher) = (log, meters, jobDispatcher);

    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>How many workers each job can expect.</summary>
    private int Share => (threads + jobs.Count - 1) / Math.Max(1, jobs.Count);

    public static Props Props(ILogger log, WorkMeters meters, string jobDispatcher = "akka.actor.default-dispatcher") =>
        ActorProps.Of(() => new Coordinator(log, meters, jobDispatcher));

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Tick), new Tick(0), TickInterval);

    protected override void OnReceive(object message)
    {
        if (nodes.TryGetValue(Sender, out var node))
        {
            FromNode(node, message);
        }
        else
        {
            FromOthers(message);
        }

        OfferFreeWorkers();
    }

    private void FromNode(WorkerNode node, object message)
    {
        switch (message)
        {
            case WantWork want:
                for (var worker = 0; worker < want.Workers; worker++)
                {
                    free.Enqueue(node);
                }

                break;
            case WorkDone done when Release(node, done.Job, done.Outcome.Number) is var (job, _):
                node.ItemsDone++;
                job.Served += done.Outcome.Seconds;
                meters.CountDone(done.Outcome.Seconds);
                job.Actor.Tell(new Delivered(node.Name, done.Outcome));
                break;
            case WorkFailed failed when Release(node, failed.Job, failed.Number) is var (job, item):
                meters.CountCrashed();
                job.Actor.Tell(new Crashed(node.Name, item, failed));
                break;
            case NeedProblem need when jobs.Values.FirstOrDefault(job => job.Problem.Hash == need.Hash) is { } job:
                node.Actor.Tell(new ProblemDelivery(job.Problem));
                break;
            case Leaving or Terminated:
                Remove(node, abruptly: message is Terminated);
                break;
        }
    }

    private void FromOthers(object message)
    {
        switch (message)
        {
            case Supply supply when jobs.TryGetValue(supply.Job, out var job):
                Assign(job, supply);
                break;
            case WorkAvailable available when jobs.TryGetValue(available.Job, out var job):
                job.WorkAvailable = true;
                break;
            case Tick:
                foreach (var job in jobs.Values)
                {
                    job.Actor.Tell(new Tick(Share));
                }

                break;
            case RegisterWorkers register:
                nodes[Context.Watch(Sender)] = new WorkerNode(register.Node, register.Threads, Sender);
                threads += register.Threads;
                break;
            case JobOrder order:
                var actor = Context.ActorOf(JobActor.Props(order, log).WithDispatcher(jobDispatcher));
                var served = jobs.Count == 0 ? 0 : jobs.Values.Min(job => job.Served);
                jobs[order.Id] = new ScheduledJob(order.Id, order.Problem, actor) { Served = served };
                break;
            case StopJob stop when jobs.TryGetValue(stop.Job, out var job):
                job.Actor.Tell(stop);
                break;
            case HurryJob hurry when jobs.TryGetValue(hurry.Job, out var job):
                foreach (var node in nodes.Values.Where(node => node.OpenJobs.Contains(job.Id)))
                {
                    node.Actor.Tell(hurry);
                }

                break;
            case JobGone gone when jobs.Remove(gone.Job, out var job):
                Close(job);
                break;
            case InspectJob inspect when jobs.TryGetValue(inspect.Job, out var job):
                job.Actor.Forward(inspect);
                break;
            case InspectJob inspect:
                Sender.Tell(new JobGone(inspect.Job));
                break;
            case InspectNodes:
                Sender.Tell(nodes.Values
                    .Select(node => new NodeLoad(node.Name, node.Threads, node.Running.Count, node.ItemsDone))
                    .ToArray());
                break;
        }
    }

    private void OfferFreeWorkers()
    {
        var spare = free.Count - offered;
        var allotted = 0;
        while (allotted < spare && Neediest() is { } job)
        {
            var count = jobs.Count == 1 ? spare : 1;
            job.Allotted += count;
            allotted += count;
        }

        if (allotted == 0)
        {
            return;
        }

        offered += allotted;
        foreach (var job in jobs.Values)
        {
            if (job.Allotted > 0)
            {
                job.Actor.Tell(new Offer(job.Allotted, Share));
                (job.Offered, job.Allotted, job.WorkAvailable) = (job.Allotted, 0, false);
            }
        }
    }

    private ScheduledJob? Neediest()
    {
        ScheduledJob? neediest = null;
        foreach (var job in jobs.Values)
        {
            if (job is { WorkAvailable: true, Offered: 0 } && (neediest is null || job.Rank.CompareTo(neediest.Rank) < 0))
            {
                neediest = job;
            }
        }

        return neediest;
    }

    private void Assign(ScheduledJob job, Supply supply)
    {
        job.WorkAvailable |= supply.Items.Count == job.Offered;
        offered -= job.Offered;
        job.Offered = 0;
        foreach (var item in supply.Items)
        {
            if (!free.TryDequeue(out var node))
            {
                job.Actor.Tell(new Returned(null, [item], Abruptly: false));
                continue;
            }

            if (node.OpenJobs.Add(job.Id))
            {
                node.Actor.Tell(new OpenJob(job.Id, job.Problem.Hash, supply.Options));
            }

            node.Running[(job.Id, item.Number)] = item;
            job.Running++;
            node.Actor.Tell(new Assignment(job.Id, item));
        }
    }

    /// <summary>Frees the worker that had an item. Gives the item and its job, unless the job is over.</summary>
    private (ScheduledJob Job, WorkItem Item)? Release(WorkerNode node, string id, long number)
    {
        if (!node.Running.Remove((id, number), out var item))
        {
            return null;
        }

        free.Enqueue(node);
        if (!jobs.TryGetValue(id, out var job))
        {
            return null;
        }

        job.Running--;
        job.WorkAvailable = true;
        return (job, item);
    }

    private void Remove(WorkerNode node, bool abruptly)
    {
        nodes.Remove(Context.Unwatch(node.Actor));
        threads -= node.Threads;
        free = new Queue<WorkerNode>(free.Where(other => other != node));
        foreach (var lost in node.Running.GroupBy(pair => pair.Key.Job, pair => pair.Value))
        {
            if (jobs.TryGetValue(lost.Key, out var job))
            {
                WorkItem[] items = [.. lost.OrderBy(item => item.Number)];
                job.Running -= items.Length;
                job.WorkAvailable = true;
                meters.CountLost(items.Length);
                job.Actor.Tell(new Returned(node.Name, items, abruptly));
            }
        }
    }

    private void Close(ScheduledJob job)
    {
        offered -= job.Offered;

        // The pill goes behind any question that was forwarded, so that each is answered.
        job.Actor.Tell(PoisonPill.Instance);
        foreach (var node in nodes.Values)
        {
            if (node.OpenJobs.Remove(job.Id))
            {
                node.Actor.Tell(new CloseJob(job.Id));
            }
        }
    }
}
