using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Wire;

/// <summary>An outcome to and from Protobuf.</summary>
internal static class OutcomeCodec
{
    public static OutcomeMessage ToMessage(Outcome outcome) => new()
    {
        Number = outcome.Number,
        Seconds = outcome.Seconds,
        Answer = PayloadCodec.Pack(outcome.Answer),
        Counts = TraceCodec.ToMessage(outcome.Counts),
        ReplicationCosts = { outcome.ReplicationCosts },
        BestReplication = outcome.BestReplication,
        Runs = { outcome.Runs.Select(RowCodec.ToMessage) },
        Telemetry = { outcome.Telemetry.Select(TraceCodec.ToMessage) },
        Rings = { outcome.Rings.Select(TraceCodec.ToMessage) },
    };

    public static Outcome FromMessage(OutcomeMessage message) => new()
    {
        Number = message.Number,
        Seconds = message.Seconds,
        Answer = (Answer?)PayloadCodec.Unpack(message.Answer),
        Counts = TraceCodec.FromMessage(message.Counts),
        ReplicationCosts = [.. message.ReplicationCosts],
        BestReplication = message.BestReplication,
        Runs = [.. message.Runs.Select(RowCodec.FromMessage)],
        Telemetry = [.. message.Telemetry.Select(TraceCodec.FromMessage)],
        Rings = [.. message.Rings.Select(TraceCodec.FromMessage)],
    };
}
