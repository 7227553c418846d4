using Akka.Actor;
using Akka.Cluster;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Registry;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// The cluster singleton. It runs the coordinator and its registry, and answers each node's call with a link that leads to
/// both.
/// </summary>
internal sealed class CoordinatorHost : UntypedActor
{
    private readonly AkkaCluster cluster = AkkaCluster.Get(Context.System);
    private readonly Incarnation life;
    private readonly NodeState node;
    private readonly IActorRef coordinator;
    private readonly JobRegistry registry;
    private readonly RequestHandler handler;
    private Readiness readiness = new("The coordinator is starting.");

    public CoordinatorHost(Incarnation life, IJobStore store)
    {
        (this.life, node) = (life, life.Node);
        coordinator =
            Context.Watch(Context.ActorOf(Coordinator.Props(node.Log, node.Meters, "somcluster.job-dispatcher")));
        registry = node.Registry = new JobRegistry(store, coordinator, node.Tuning, node.Meters, node.Log)
        {
            Retention = node.Settings.Keep,
        };
        handler = new RequestHandler(registry, ListNodesAsync, node.Log);
    }

    protected override SupervisorStrategy SupervisorStrategy() => Akka.Actor.SupervisorStrategy.StoppingStrategy;

    protected override void PreStart()
    {
        var self = Self;
        registry.RunAsync(CoordinatorNames, obstacle => self.Tell(new Readiness(obstacle), ActorRefs.NoSender))
            .PipeTo(self, success: () => PoisonPill.Instance);
    }

    protected override void PostStop()
    {
        // Akka hands the singleton over to whoever asks, even to a cluster that knew an earlier life of this address.
        life.End("The coordinator has stepped down.");
        registry.Dispose();
        if (node.Registry == registry)
        {
            node.Registry = null;
        }
    }

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Seek:
                Sender.Tell(new Found { Incarnation = cluster.SelfUniqueAddress.Uid });
                break;
            case Frame { Closed: false }:
                Context.ActorOf(Link.Answering(Sender, node.Tuning.LinkTimeout, Deliver)).Tell(readiness);
                break;
            case Readiness changed:
                readiness = changed;
                foreach (var link in Context.GetChildren().Where(child => !child.Equals(coordinator)))
                {
                    link.Tell(readiness);
                }

                break;
            case Status.Failure failure:
                life.End(failure.Cause.GetBaseException().Message);
                break;
            case Terminated:
                life.End("The coordinator has crashed.");
                break;
        }
    }

    /// <summary>Runs on the link's thread.</summary>
    private void Deliver(object message, IActorRef link)
    {
        if (message is Request request)
        {
            Task.Run(() => handler.AnswerAsync(request)).PipeTo(link);
        }
        else
        {
            coordinator.Tell(message, link);
        }
    }

    private IEnumerable<string> CoordinatorNames() => cluster.State.Members
        .Where(member => member.HasRole(Incarnation.CoordinatorRole))
        .Select(member => HostPort.Of(member.Address).ToString());

    private async Task<IEnumerable<NodeStatus>> ListNodesAsync(CancellationToken cancellation)
    {
        var loads = (await coordinator.Ask<NodeLoad[]>(new InspectNodes(), cancellation)).ToLookup(load => load.Node);
        var state = cluster.State;
        return state.Members.Select(member =>
        {
            var name = HostPort.Of(member.Address).ToString();
            var load = loads[name].LastOrDefault() ?? new NodeLoad(name, 0, 0, 0);
            var standing = member.Status switch
            {
                MemberStatus.Down or MemberStatus.Removed => "down",
                _ when state.Unreachable.Contains(member) => "unreachable",
                MemberStatus.Joining => "joining",
                MemberStatus.Leaving or MemberStatus.Exiting => "leaving",
                _ => "up",
            };
            var mayCoordinate = member.HasRole(Incarnation.CoordinatorRole);
            return new NodeStatus(
                name, standing, mayCoordinate, name == node.Name, load.Threads, load.Busy, load.Items);
        });
    }
}
