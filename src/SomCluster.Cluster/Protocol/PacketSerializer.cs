using System.Runtime.Serialization;
using Akka.Actor;
using Akka.Serialization;
using Google.Protobuf;

namespace SomCluster.Cluster.Protocol;

/// <summary>Gives Akka the five packets of protocol.proto. config/node.conf binds them to it.</summary>
internal sealed class PacketSerializer(ExtendedActorSystem system) : SerializerWithStringManifest(system)
{
    /// <summary>
    /// Nodes work together only if this is equal. Raise it when a message changes its meaning, and when a method's items
    /// or outcomes do.
    /// </summary>
    public const int Protocol = 2;

    public override int Identifier => 7400;

    public override string Manifest(object o) => o switch
    {
        Frame => "f",
        Probe => "p",
        ProbeAnswer => "a",
        Seek => "s",
        Found => "o",
        _ => throw new SerializationException($"{o.GetType().Name} is not a packet."),
    };

    public override byte[] ToBinary(object obj) => ((IMessage)obj).ToByteArray();

    public override object FromBinary(byte[] bytes, string manifest) => manifest switch
    {
        "f" => Frame.Parser.ParseFrom(bytes),
        "p" => Probe.Parser.ParseFrom(bytes),
        "a" => ProbeAnswer.Parser.ParseFrom(bytes),
        "s" => Seek.Parser.ParseFrom(bytes),
        "o" => Found.Parser.ParseFrom(bytes),
        _ => throw new SerializationException($"There is no packet '{manifest}'."),
    };
}
