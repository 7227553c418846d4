using SomCluster.Cluster.Service;
using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Protocol;

/// <summary>The status of a job or a node, to and from Protobuf.</summary>
internal static class StatusCodec
{
    public static StatusMessage ToMessage(JobStatus status)
    {
        var message = new StatusMessage
        {
            Id = status.Id,
            Phase = (int)status.Phase,
            Name = status.Name,
            Stops = status.Stops,
            Method = status.Method,
            SubmittedTicks = status.Submitted.UtcTicks,
            Progress = ProgressCodec.ToMessage(status.Progress),
            Shares =
            {
                status.WorkTally.Shares.Select(share =>
                    new ShareMessage { Node = share.Node, Items = share.Items, Seconds = share.Seconds }),
            },
            HandedOutAgain = status.WorkTally.HandedOutAgain,
        };
        if (status.Ended is { } ended)
        {
            message.EndedTicks = ended.UtcTicks;
        }

        if (status.Error is { } error)
        {
            message.Error = error;
        }

        return message;
    }

    public static JobStatus FromMessage(StatusMessage message) => new()
    {
        Id = message.Id,
        Phase = (JobPhase)message.Phase,
        Name = message.Name,
        Stops = message.Stops,
        Method = message.Method,
        Submitted = new DateTimeOffset(message.SubmittedTicks, TimeSpan.Zero),
        Ended = message.HasEndedTicks ? new DateTimeOffset(message.EndedTicks, TimeSpan.Zero) : null,
        Progress = ProgressCodec.FromMessage(message.Progress),
        WorkTally = new WorkTally(
            [.. message.Shares.Select(share => new NodeShare(share.Node, share.Items, share.Seconds))],
            message.HandedOutAgain),
        Error = message.HasError ? message.Error : null,
    };

    public static NodeMessage ToMessage(NodeStatus node) => new()
    {
        Address = node.Address,
        State = node.State,
        MayCoordinate = node.MayCoordinate,
        Coordinating = node.Coordinating,
        Threads = node.Threads,
        Busy = node.Busy,
        Items = node.Items,
    };

    public static NodeStatus FromMessage(NodeMessage node) =>
        new(node.Address, node.State, node.MayCoordinate, node.Coordinating, node.Threads, node.Busy, node.Items);
}
