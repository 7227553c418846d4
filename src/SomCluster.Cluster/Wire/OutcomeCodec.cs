using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Wire;

/// <summary>An outcome to and from Protobuf.</summary>
internal static class OutcomeCodec
{
    public static OutcomeMessage ToMessage(Outcome outcome) => new()
    {
        Number = outcome.Number,
        Seconds = outcome.Seconds,
        Plans = { outcome.Plans.Select(PlanCodec.ToMessage) },
        Counts = TraceCodec.ToMessage(outcome.Counts),
        ReplicationCosts = { outcome.ReplicationCosts },
        BestReplication = outcome.BestReplication,
        Telemetry = { outcome.Telemetry.Select(TraceCodec.ToMessage) },
        Rings = { outcome.Rings.Select(TraceCodec.ToMessage) },
        Values = { outcome.Values },
    };

    public static Outcome FromMessage(OutcomeMessage message) => new()
    {
        Number = message.Number,
        Seconds = message.Seconds,
        Plans = [.. message.Plans.Select(PlanCodec.FromMessage)],
        Counts = TraceCodec.FromMessage(message.Counts),
        ReplicationCosts = [.. message.ReplicationCosts],
        BestReplication = message.BestReplication,
        Telemetry = [.. message.Telemetry.Select(TraceCodec.FromMessage)],
        Rings = [.. message.Rings.Select(TraceCodec.FromMessage)],
        Values = [.. message.Values],
    };
}
