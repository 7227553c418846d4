using Google.Protobuf;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Wire;

/// <summary>A job's checkpoint to and from Protobuf.</summary>
internal static class CheckpointCodec
{
    /// <summary>Raise it when a stored field changes its meaning, and keep a reader for the layout before.</summary>
    public const int Version = 1;

    public static byte[] Encode(JobSnapshot snapshot) => new CheckpointMessage
    {
        Version = Version,
        Seconds = snapshot.Seconds,
        NextNumber = snapshot.NextNumber,
        Out = { snapshot.Out.Select(RecordCodec.ToMessage<WorkItemMessage>) },
        Strategy = PayloadCodec.Pack(snapshot.Strategy),
        Ledger = ToMessage(snapshot.Ledger),
        RowPages = snapshot.RowPages,
    }.ToByteArray();

    /// <summary>Reads a checkpoint of this version or of the released one, which does not name its strategy.</summary>
    /// <exception cref="InvalidDataException">A later version wrote it.</exception>
    public static JobSnapshot Decode(ReadOnlySpan<byte> bytes, Problem problem, SolveOptions options)
    {
        var message = CheckpointMessage.Parser.ParseFrom(bytes);
        var (items, strategy) = message.Version switch
        {
            0 => ReleasedCheckpoint.Read(bytes, problem, options),
            Version => (
                [.. message.Out.Select(RecordCodec.FromMessage<WorkItem>)],
                (StrategyState?)PayloadCodec.Unpack(message.Strategy)),
            _ => throw new InvalidDataException(
                $"The job's checkpoint is of version {message.Version}, and this node reads up to version {Version}."),
        };
        return new JobSnapshot(message.Seconds, message.NextNumber, items, strategy, FromMessage(message.Ledger))
        {
            RowPages = message.RowPages,
        };
    }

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
