using SomCluster.Solvers.Jobs;

namespace SomCluster.Cluster.Wire;

/// <summary>A work item to and from Protobuf.</summary>
internal static class ItemCodec
{
    public static ItemMessage ToMessage(WorkItem item) => new()
    {
        Number = item.Number,
        Seed = item.Seed,
        Kind = item.Kind,
        First = item.First,
        Count = item.Count,
        Seconds = item.Seconds,
        Essential = item.Essential,
        Plan = PlanCodec.ToMessage(item.Plan),
        Stops = { item.Stops },
        Values = { item.Values },
    };

    public static WorkItem FromMessage(ItemMessage message) => new()
    {
        Number = message.Number,
        Seed = message.Seed,
        Kind = message.Kind,
        First = message.First,
        Count = message.Count,
        Seconds = message.Seconds,
        Essential = message.Essential,
        Plan = PlanCodec.FromMessage(message.Plan),
        Stops = [.. message.Stops],
        Values = [.. message.Values],
    };
}
