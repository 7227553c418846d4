using Google.Protobuf;

namespace SomCluster.Cluster.Wire;

/// <summary>A job's options to and from Protobuf. Equal options give equal bytes.</summary>
internal static class OptionsCodec
{
    public static byte[] Encode(SolveOptions options) => ToMessage(options).ToByteArray();

    public static SolveOptions Decode(ReadOnlySpan<byte> bytes) => FromMessage(OptionsMessage.Parser.ParseFrom(bytes));

    public static OptionsMessage ToMessage(SolveOptions options)
    {
        var message = new OptionsMessage
        {
            Method = options.Method,
            Seed = options.Seed,
            Initial = options.Initial is null ? null : PlanCodec.ToMessage(options.Initial),
            Replan = options.InitialPlan is { } plan
                ? ReplanCodec.ToMessage(new(plan, options.Now, options.Upset))
                : null,
            AllTelemetry = options.AllTelemetry,
            RecordRings = options.RecordRings,
        };
        foreach (var (name, value) in options.Settings.OrderBy(setting => setting.Key, StringComparer.Ordinal))
        {
            message.Settings.Add(name, value);
        }

        if (options.Threads is { } threads)
        {
            message.Threads = threads;
        }

        if (options.TimeLimit is { } limit)
        {
            message.TimeLimitTicks = limit.Ticks;
        }

        if (options.Replications is { } replications)
        {
            message.Replications = replications;
        }

        if (options.Iterations is { } iterations)
        {
            message.Iterations = iterations;
        }

        if (options.Stall is { } stall)
        {
            message.StallTicks = stall.Ticks;
        }

        return message;
    }

    public static SolveOptions FromMessage(OptionsMessage message) => new()
    {
        Method = message.Method,
        Settings = new Dictionary<string, string>(message.Settings),
        Seed = message.Seed,
        Threads = message.HasThreads ? message.Threads : null,
        TimeLimit = message.HasTimeLimitTicks ? TimeSpan.FromTicks(message.TimeLimitTicks) : null,
        Replications = message.HasReplications ? message.Replications : null,
        Iterations = message.HasIterations ? message.Iterations : null,
        Stall = message.HasStallTicks ? TimeSpan.FromTicks(message.StallTicks) : null,
        Initial = message.Initial is null ? null : PlanCodec.FromMessage(message.Initial),
        InitialPlan = ReplanCodec.FromMessage(message.Replan)?.Initial,
        Now = message.Replan is { HasNow: true } ? message.Replan.Now : null,
        Upset = message.Replan is { HasUpset: true } ? message.Replan.Upset : null,
        AllTelemetry = message.AllTelemetry,
        RecordRings = message.RecordRings,
    };
}
