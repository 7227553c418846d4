using Akka.Actor;
using Akka.Configuration;
using Akka.TestKit;
using Akka.TestKit.Xunit2;
using Serilog.Core;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Local;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Tests;

/// <summary>An actor system with a coordinator in it. Probes stand in for nodes.</summary>
public abstract class ActorTest : TestKit
{
    /// <summary>Every plan for it is feasible, so a job has no items but its replications.</summary>
    private protected static readonly Problem Small = Problems.Scattered(12, capacity: 1000).Build();

    protected ActorTest()
        : base(ConfigurationFactory.ParseString("akka.test.single-expect-default = 60s, akka.loglevel = OFF")) =>
        Boss = Sys.ActorOf(Coordinator.Props(Logger.None, new WorkMeters()));

    /// <summary>The coordinator.</summary>
    protected IActorRef Boss { get; }

    private protected Task<SolveResult> Order(string id, int replications)
    {
        var observer = new LocalObserver(null, Logger.None);
        var options = new SolveOptions { Method = "fuzzy-som", Replications = replications };
        Boss.Tell(new JobOrder(id, PackedProblem.InProcess("small", Small), options, observer));
        return observer.Result.WaitAsync(Eventually.Patience);
    }

    protected TestProbe EnlistProbe(int threads)
    {
        var node = CreateTestProbe();
        node.IgnoreMessages(message => message is OpenJob or CloseJob);
        node.Send(Boss, new RegisterWorkers(node.Ref.Path.Name, threads));
        node.Send(Boss, new WantWork(threads));
        return node;
    }
}
