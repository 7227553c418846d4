using Akka.Actor;
using Akka.Cluster;
using SomCluster.Cluster.Protocol;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>Tells a node that would like to join what it would be joining.</summary>
internal sealed class ProbeResponder(NodeState node) : UntypedActor
{
    public const string Name = "gate";

    protected override void OnReceive(object message)
    {
        if (message is not Probe probe)
        {
            return;
        }

        if (probe.Protocol != node.Settings.Protocol)
        {
            node.Log.Warning(
                "Refused the node {Peer:l}: it speaks protocol version {Theirs}, and this node version {Ours}",
                HostPort.Of(Sender.Path.Address).ToString(), probe.Protocol, node.Settings.Protocol);
        }

        Sender.Tell(new ProbeAnswer
        {
            Protocol = node.Settings.Protocol,
            Store = node.Store?.Identity ?? "",
            Member = AkkaCluster.Get(Context.System).SelfMember.Status == MemberStatus.Up,
            Coordinators = { node.Coordinators.Select(coordinator => coordinator.ToString()) },
        });
    }
}
