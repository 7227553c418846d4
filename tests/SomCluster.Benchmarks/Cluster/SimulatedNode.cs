using Akka.Actor;
using Akka.Configuration;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Setup;
using SomCluster.Solvers.Jobs;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>A node of one worker, with a real link of its own, whose outcomes come from a function.</summary>
internal sealed class SimulatedNode(IActorRef host, Func<WorkItem, Task<Outcome>> work) : UntypedActor
{
    /// <summary>Starts so many, which share one TCP connection to the coordinator. They end with the system.</summary>
    public static async Task<ActorSystem> StartAsync(string address, int count, Func<int, WorkItem, Task<Outcome>> work)
    {
        var settings = "akka.actor.provider = remote, akka.remote.dot-netty.tcp { hostname = \"127.0.0.1\", port = 0 }";
        var system = ActorSystem.Create("simulation", ConfigurationFactory.ParseString(settings).WithFallback(Hocon.Node));
        var host = await system.ActorSelection($"akka.tcp://somcluster@{address}{Incarnation.CoordinatorPath}")
            .ResolveOne(Eventually.Patience);
        foreach (var worker in Enumerable.Range(0, count))
        {
            system.ActorOf(ActorProps.Of(() => new SimulatedNode(host, item => work(worker, item))), $"worker{worker}");
        }

        return system;
    }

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
