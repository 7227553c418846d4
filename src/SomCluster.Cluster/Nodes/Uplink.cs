using System.Diagnostics;
using Akka.Actor;
using Akka.Cluster;
using SomCluster.Cluster.Links;
using SomCluster.Cluster.Protocol;
using SomCluster.Cluster.Workers;
using static Akka.Cluster.ClusterEvent;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Keeps a member linked to the coordinator, wherever the singleton is, and ends the incarnation when its cluster can no
/// longer have one.
/// </summary>
internal sealed class Uplink(Incarnation life, IActorRef pool) : UntypedActor, IWithTimers
{
    public const string Downed = "This node is no longer a member of its cluster.";

    private static readonly TimeSpan SeekInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>Far longer than a failover takes.</summary>
    private static readonly TimeSpan LongestSearch = TimeSpan.FromSeconds(60);

    private readonly AkkaCluster cluster = AkkaCluster.Get(Context.System);
    private readonly NodeState node = life.Node;
    private readonly Stopwatch searching = new();
    private Session? session;
    private Address? host;

    public ITimerScheduler Timers { get; set; } = null!;

    private Member[] Coordinators =>
        [.. cluster.State.Members.Where(member => member.HasRole(Incarnation.CoordinatorRole))];

    protected override SupervisorStrategy SupervisorStrategy() => Akka.Actor.SupervisorStrategy.StoppingStrategy;

    protected override void PreStart()
    {
        Context.Watch(pool);
        cluster.Subscribe(Self, InitialStateAsEvents, typeof(IMemberEvent), typeof(IReachabilityEvent));
        Timers.StartPeriodicTimer(nameof(Seek), new Seek(), SeekInterval);
    }

    protected override void PostStop()
    {
        Unlink();
        life.End(Downed);
    }

    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Seek when cluster.State.Members.Count > 0:
                Survey();
                break;
            case Found found when session is null:
                Connect(found);
                break;
            case Terminated dead when dead.ActorRef.Equals(session?.Link):
                Unlink();
                if (cluster.SelfMember.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up)
                {
                    node.Log.Warning("Lost the coordinator; looking for it");
                }

                break;
            case Terminated:
                life.End("The node's workers have crashed.");
                break;
            case MemberDowned or MemberRemoved
                when ((IMemberEvent)message).Member.UniqueAddress == cluster.SelfUniqueAddress:
                life.End(Downed);
                break;
            case MemberUp up:
                Tell("Node {Peer:l} joined", up.Member);
                break;
            case MemberRemoved removed:
                if (session is not null && removed.Member.Address == host)
                {
                    // Its successor will be there before the link has timed out.
                    Context.Stop(session.Link);
                }

                var left = removed.PreviousStatus == MemberStatus.Exiting;
                Tell(left ? "Node {Peer:l} left" : "Node {Peer:l} was lost", removed.Member);
                break;
            case UnreachableMember { Member.Status: not (MemberStatus.Exiting or MemberStatus.Down) } unreachable:
                Tell("Node {Peer:l} does not answer", unreachable.Member);
                break;
        }
    }

    private void Survey()
    {
        var coordinators = Coordinators;
        node.Members = cluster.State.Members.Count;
        if (coordinators.Length > 0)
        {
            node.Coordinators = [.. coordinators.Select(member => HostPort.Of(member.Address))];
        }

        if (session is not null)
        {
            return;
        }

        searching.Start();
        if (coordinators.Length == 0 || searching.Elapsed > LongestSearch)
        {
            life.End("The cluster has no coordinator.");
        }

        foreach (var member in coordinators)
        {
            Context.ActorSelection(member.Address + Incarnation.CoordinatorPath).Tell(new Seek());
        }
    }

    private void Connect(Found found)
    {
        var address = Sender.Path.Address.HasLocalScope ? cluster.SelfAddress : Sender.Path.Address;
        var coordinators = Coordinators;
        if (!coordinators.Any(member => member.Address == address && member.UniqueAddress.Uid == found.Incarnation))
        {
            if (coordinators.Length == 1)
            {
                life.End("The coordinator has restarted.");
            }

            return;
        }

        host = address;
        var opened = session = new Session();
        opened.Link = Context.Watch(Context.ActorOf(Link.Calling(Sender, node.Tuning.LinkTimeout, (message, link) =>
        {
            if (!opened.Take(message))
            {
                pool.Tell(message, link);
            }
        })));
        pool.Tell(new WorkerPool.Serve(opened.Link));
        node.Session = opened;
        searching.Reset();
        node.Log.Information("Working for the coordinator on {Peer:l}", HostPort.Of(address).ToString());
    }

    private void Unlink()
    {
        session?.Close();
        if (node.Session == session)
        {
            node.Session = null;
        }

        session = null;
    }

    /// <summary>
    /// Only coordinator nodes log the others' comings and goings; a thousand workers need not all say so.
    /// </summary>
    private void Tell(string template, Member member)
    {
        if (node.Store is not null && member.UniqueAddress != cluster.SelfUniqueAddress)
        {
            node.Log.Information(template, HostPort.Of(member.Address).ToString());
        }
    }
}
