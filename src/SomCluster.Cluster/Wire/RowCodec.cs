using Google.Protobuf;
using SomCluster.Routing.Results;

namespace SomCluster.Cluster.Wire;

/// <summary>Runs and telemetry to and from Protobuf.</summary>
internal static class RowCodec
{
    public static byte[] Encode(RowPage page) => new RowPageMessage
    {
        Runs = { page.Runs.Select(ToMessage) },
        Telemetry = { page.Telemetry.Select(TraceCodec.ToMessage) },
    }.ToByteArray();

    /// <summary>Reads one encoded page, or several that follow each other as one.</summary>
    public static RowPage Decode(ReadOnlySpan<byte> bytes)
    {
        var message = RowPageMessage.Parser.ParseFrom(bytes);
        return new RowPage([.. message.Runs.Select(FromMessage)], [.. message.Telemetry.Select(TraceCodec.FromMessage)]);
    }

    public static RunRowMessage ToMessage(RunRow run)
    {
        var message = new RunRowMessage
        {
            Replication = run.Replication,
            Seed = run.Seed,
            Vehicles = run.Vehicles,
            FeasibleAtEnd = run.FeasibleAtEnd,
            Epochs = run.Epochs,
            Seconds = run.Seconds,
            Node = run.Node,
        };
        if (run.Cost is { } cost)
        {
            message.Cost = cost;
        }

        return message;
    }

    public static RunRow FromMessage(RunRowMessage run) => new(
        run.Replication, run.Seed, run.HasCost ? run.Cost : null, run.Vehicles, run.FeasibleAtEnd, run.Epochs, run.Seconds)
    {
        Node = run.Node,
    };
}
