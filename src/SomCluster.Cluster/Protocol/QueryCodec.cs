using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Protocol;

/// <summary>A query for jobs, to and from Protobuf.</summary>
internal static class QueryCodec
{
    public static QueryMessage ToMessage(JobQuery query) => new()
    {
        Limit = query.Limit ?? 0,
        Phases = { query.Phases.Select(phase => (int)phase) },
        Method = query.Method ?? "",
        Name = query.Name ?? "",
        SinceTicks = (query.Since ?? DateTimeOffset.MinValue).UtcTicks,
        BeforeTicks = (query.Before ?? DateTimeOffset.MaxValue).UtcTicks,
    };

    public static JobQuery FromMessage(QueryMessage message) => new()
    {
        Limit = message.Limit > 0 ? message.Limit : null,
        Phases = [.. message.Phases.Select(phase => (JobPhase)phase)],
        Method = message.Method.Length > 0 ? message.Method : null,
        Name = message.Name.Length > 0 ? message.Name : null,
        Since = new DateTimeOffset(message.SinceTicks, TimeSpan.Zero),
        Before = new DateTimeOffset(message.BeforeTicks, TimeSpan.Zero),
    };
}
