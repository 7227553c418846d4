using Google.Protobuf;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Replanning;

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
        Replan = result.Plan.Replan is { } replan ? ReplanCodec.ToMessage(replan) : null,
        Method = result.Method,
        Seed = result.Seed,
        ElapsedTicks = result.Elapsed.Ticks,
        Notes = { result.Notes },
        Counts = TraceCodec.ToMessage(result.Counts),
        Trace = TraceCodec.ToMessage(result.Trace),
    };

    public static SolveResult FromMessage(ResultMessage message, Problem problem) =>
        new(Check(problem, PlanCodec.FromMessage(message.Plan), ReplanCodec.FromMessage(message.Replan)))
        {
            Method = message.Method,
            Seed = message.Seed,
            Elapsed = TimeSpan.FromTicks(message.ElapsedTicks),
            Notes = [.. message.Notes],
            Counts = TraceCodec.FromMessage(message.Counts),
            Trace = TraceCodec.FromMessage(message.Trace),
        };

    private static CheckedPlan Check(Problem problem, Plan plan, Replan? replan) =>
        replan is null ? PlanChecker.Check(problem, plan) : new DayUnderWay(problem, replan).Check(plan);
}
