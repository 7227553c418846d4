using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Wire;

/// <summary>The measurements that outcomes, checkpoints and results share, to and from Protobuf.</summary>
internal static class TraceCodec
{
    public static TraceMessage ToMessage(Trace trace) => new()
    {
        History = { trace.History.Select(ToMessage) },
        ReplicationCosts = { trace.ReplicationCosts },
        TelemetryColumns = { trace.TelemetryColumns },
        Telemetry = { trace.Telemetry.Select(ToMessage) },
        Rings = { trace.Rings.Select(ToMessage) },
    };

    public static Trace FromMessage(TraceMessage message) => new()
    {
        History = [.. message.History.Select(point => new CostPoint(point.Seconds, point.Cost, point.Vehicles))],
        ReplicationCosts = [.. message.ReplicationCosts],
        TelemetryColumns = [.. message.TelemetryColumns],
        Telemetry = [.. message.Telemetry.Select(FromMessage)],
        Rings = [.. message.Rings.Select(FromMessage)],
    };

    public static CountsMessage ToMessage(WorkCounts counts) => new()
    {
        Replications = counts.Replications,
        Feasible = counts.Feasible,
        FeasibleAtEnd = counts.FeasibleAtEnd,
        Iterations = counts.Iterations,
    };

    public static WorkCounts FromMessage(CountsMessage? message) => message is null
        ? default
        : new(message.Replications, message.Feasible, message.FeasibleAtEnd, message.Iterations);

    public static TelemetryRowMessage ToMessage(TelemetryRow row) =>
        new() { Replication = row.Replication, Epoch = row.Epoch, Values = { row.Values } };

    public static TelemetryRow FromMessage(TelemetryRowMessage message) =>
        new(message.Replication, message.Epoch, [.. message.Values]);

    public static RingFrameMessage ToMessage(RingFrame frame) =>
        new() { Epoch = frame.Epoch, Rings = { frame.Rings.Select(ring => new RingMessage { Neurons = { ring } }) } };

    public static RingFrame FromMessage(RingFrameMessage message) =>
        new(message.Epoch, [.. message.Rings.Select(ring => ring.Neurons.ToArray())]);

    private static CostPointMessage ToMessage(CostPoint point) =>
        new() { Seconds = point.Seconds, Cost = point.Cost, Vehicles = point.Vehicles };
}
