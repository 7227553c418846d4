using Akka.Actor;

namespace SomCluster.Cluster.Setup;

/// <summary>
/// Makes an actor with a plain delegate. Akka's own way compiles expression trees, which slows start-up.
/// </summary>
internal sealed class ActorProps(Type type, Func<ActorBase> create) : IIndirectActorProducer
{
    public Type ActorType => type;

    public static Props Of<TActor>(Func<TActor> create)
        where TActor : ActorBase => Props.CreateBy(new ActorProps(typeof(TActor), create));

    public ActorBase Produce() => create();

    public void Release(ActorBase actor)
    {
    }
}
