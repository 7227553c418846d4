namespace SomCluster.Cluster.Wire;

/// <summary>A job's progress to and from Protobuf.</summary>
internal static class ProgressCodec
{
    public static ProgressMessage ToMessage(SolveProgress progress)
    {
        var message = new ProgressMessage
        {
            ElapsedTicks = progress.Elapsed.Ticks,
            Fraction = progress.Fraction,
            Vehicles = progress.Vehicles,
            BestSource = progress.BestSource,
            Counts = TraceCodec.ToMessage(progress.Counts),
            Controller =
            {
                progress.Controller.Select(pair => new ReadingMessage { Name = pair.Key, Value = pair.Value }),
            },
        };
        if (progress.BestCost is { } cost)
        {
            message.BestCost = cost;
        }

        if (progress.TimeLeft is { } left)
        {
            message.TimeLeftTicks = left.Ticks;
        }

        return message;
    }

    public static SolveProgress FromMessage(ProgressMessage message) => new()
    {
        Elapsed = TimeSpan.FromTicks(message.ElapsedTicks),
        Fraction = message.Fraction,
        BestCost = message.HasBestCost ? message.BestCost : null,
        Vehicles = message.Vehicles,
        BestSource = message.BestSource,
        TimeLeft = message.HasTimeLeftTicks ? TimeSpan.FromTicks(message.TimeLeftTicks) : null,
        Counts = TraceCodec.FromMessage(message.Counts),
        Controller = [.. message.Controller.Select(reading => KeyValuePair.Create(reading.Name, reading.Value))],
    };
}
