using Akka.Actor;
using Akka.Configuration;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Setup;
using SomCluster.Solvers.Jobs;
using SomCluster.Testing;

namespace SomCluster.Benchmarks;

/// <summary>An actor system of <see cref="SimulatedNode"/>s.</summary>
internal static class Simulation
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
}
