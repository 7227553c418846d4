namespace SomCluster.Cluster.Store;

/// <summary>A job's row in the store: what a list shows of it. Times are kept to the microsecond.</summary>
internal sealed record StoredJob
{
    public required string Id { get; init; }

    public string? IdempotencyKey { get; init; }

    public string ProblemHash { get; init; } = "";

    /// <summary>The problem's name.</summary>
    public string Name { get; init; } = "";

    public string Method { get; init; } = "";

    public int Stops { get; init; }

    /// <summary>The coordinator's word for how the job stands.</summary>
    public string State { get; init; } = "";

    public DateTimeOffset SubmittedAt { get; init; }

    /// <summary>Set once the job is over for good, however it ended.</summary>
    public DateTimeOffset? EndedAt { get; init; }

    public string? Error { get; init; }

    /// <summary>A small message of the coordinator's, such as the latest progress.</summary>
    public byte[] Status { get; init; } = [];
}
