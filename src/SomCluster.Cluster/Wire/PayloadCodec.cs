using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using SomCluster.Solvers.Jobs;
using Type = System.Type;

namespace SomCluster.Cluster.Wire;

/// <summary>Any method's record to and from an <see cref="Any"/>, which holds its message's name and bytes.</summary>
internal static class PayloadCodec
{
    /// <summary>Each kind of payload, with the message that is named after it.</summary>
    public static IReadOnlyDictionary<Type, MessageDescriptor> Kinds { get; } = typeof(Payload).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Payload)) && !type.IsAbstract)
        .ToDictionary(type => type, MessageOf);

    public static Any? Pack(Payload? payload) => payload is null
        ? null
        : Any.Pack(RecordCodec.ToMessage(payload, Kinds[payload.GetType()]), typeUrlPrefix: "");

    public static Payload? Unpack(Any? packed)
    {
        if (packed is null)
        {
            return null;
        }

        var name = Any.GetTypeName(packed.TypeUrl);
        return Kinds.FirstOrDefault(kind => kind.Value.FullName == name) is ({ } record, { } message)
            ? (Payload)RecordCodec.FromMessage(message.Parser.ParseFrom(packed.Value), record)
            : throw new InvalidDataException($"This version has no record '{name}'.");
    }

    private static MessageDescriptor MessageOf(Type record) =>
        Type.GetType($"{typeof(PlanMessage).Namespace}.{record.Name}Message") is { } message
            ? ((IMessage)Activator.CreateInstance(message)!).Descriptor
            : throw new InvalidOperationException($"No .proto file has a {record.Name}Message.");
}
