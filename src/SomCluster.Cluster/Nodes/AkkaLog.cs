using Akka.Actor;
using Akka.Event;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Passes on the crashes of our own actors, and the rest of Akka's log only if the operator asks for it.
/// </summary>
internal sealed class AkkaLog(NodeState node) : UntypedActor
{
    protected override void OnReceive(object message)
    {
        switch (message)
        {
            case Error { Cause: { } cause } error when error.LogSource.Contains("/user/", StringComparison.Ordinal):
                node.Log.Error(cause, "The actor {Actor:l} crashed", error.LogSource);
                break;
            case LogEvent other when node.Tuning.LogAkka:
                node.Log.Information(other.Cause, "Akka: {Text:l}", other.Message?.ToString());
                break;
        }
    }
}
