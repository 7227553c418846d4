using Google.Protobuf;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Wire;

/// <summary>A job's checkpoint to and from Protobuf.</summary>
internal static class SnapshotCodec
{
    public static byte[] Encode(JobSnapshot snapshot) => ToMessage(snapshot).ToByteArray();

    public static JobSnapshot Decode(ReadOnlySpan<byte> bytes) => FromMessage(SnapshotMessage.Parser.ParseFrom(bytes));

    public static SnapshotMessage ToMessage(JobSnapshot snapshot) => new()
    {
        Seconds = snapshot.Seconds,
        NextNumber = snapshot.NextNumber,
        Out = { snapshot.Out.Select(ItemCodec.ToMessage) },
        Strategy = ToMessage(snapshot.Strategy),
        Ledger = ToMessage(snapshot.Ledger),
    };

    public static JobSnapshot FromMessage(SnapshotMessage message) => new(
        message.Seconds,
        message.NextNumber,
        [.. message.Out.Select(ItemCodec.FromMessage)],
        FromMessage(message.Strategy),
        FromMessage(message.Ledger));

    private static StrategyMessage ToMessage(StrategyState state) => new()
    {
        Values = { state.Values },
        Plans = { state.Plans.Select(PlanCodec.ToMessage) },
        Queued = { state.Queued.Select(ItemCodec.ToMessage) },
    };

    private static StrategyState FromMessage(StrategyMessage message) => new(
        [.. message.Values],
        [.. message.Plans.Select(PlanCodec.FromMessage)],
        [.. message.Queued.Select(ItemCodec.FromMessage)]);

    private static LedgerMessage ToMessage(LedgerState state) => new()
    {
        Best = state.Best is null ? null : PlanCodec.ToMessage(state.Best),
        BestSource = state.BestSource,
        ImprovedAt = state.ImprovedAt,
        Counts = TraceCodec.ToMessage(state.Counts),
        Notes = { state.Notes },
        Trace = TraceCodec.ToMessage(state.Trace),
    };

    private static LedgerState FromMessage(LedgerMessage message) => new(
        message.Best is null ? null : PlanCodec.FromMessage(message.Best),
        message.BestSource,
        message.ImprovedAt,
        TraceCodec.FromMessage(message.Counts),
        [.. message.Notes],
        TraceCodec.FromMessage(message.Trace));
}
