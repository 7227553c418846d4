using Google.Protobuf;
using SomCluster.Routing.Checking;

namespace SomCluster.Cluster.Wire;

/// <summary>A result to and from Protobuf. Only the routes travel; decoding puts them through the checker.</summary>
internal static class ResultCodec
{
    public static byte[] Encode(SolveResult result) => ToMessage(result).ToByteArray();

    public static SolveResult Decode(ReadOnlySpan<byte> bytes, Problem problem) =>
        FromMessage(ResultMessage.Parser.ParseFrom(bytes), problem);

    public static ResultMessage ToMessage(SolveResult result) => new()
    {
        Plan = PlanCodec.ToMessage(result.Plan.Plan),
        Method = result.Method,
        Seed = result.Seed,
        ElapsedTicks = result.Elapsed.Ticks,
        Notes = { result.Notes },
        Counts = TraceCodec.ToMessage(result.Counts),
        Trace = TraceCodec.ToMessage(result.Trace),
    };

    public static SolveResult FromMessage(ResultMessage message, Problem problem) =>
        new(PlanChecker.Check(problem, PlanCodec.FromMessage(message.Plan)))
        {
            Method = message.Method,
            Seed = message.Seed,
            Elapsed = TimeSpan.FromTicks(message.ElapsedTicks),
            Notes = [.. message.Notes],
            Counts = TraceCodec.FromMessage(message.Counts),
            Trace = TraceCodec.FromMessage(message.Trace),
        };
}
