using Akka.Actor;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Benchmarks;

/// <summary>A node of one worker, with a real link of its own, whose outcomes come from a function.</summary>
internal sealed class SimulatedNode(IActorRef host, Func<WorkItem, Task<Outcome>> work) : UntypedActor
{
    protected override void PreStart()
    {
        var link = Context.ActorOf(Link.Calling(host, TimeSpan.FromSeconds(5), (message, end) =>
        {
            if (message is Assignment(var job, var item))
            {
                work(item).PipeTo(end, success: outcome => new WorkDone(job, outcome with { Number = item.Number }));
            }
        }));
        link.Tell(new RegisterWorkers(Self.Path.Name, 1));
        link.Tell(new WantWork(1));
    }

    protected override void OnReceive(object message) => Unhandled(message);
}
