namespace SomCluster.Cluster.Service;

/// <summary>How a job on a cluster stands.</summary>
internal sealed record JobStatus
{
    public required string Id { get; init; }

    public JobPhase Phase { get; init; }

    /// <summary>The problem's name.</summary>
    public string Name { get; init; } = "";

    public int Stops { get; init; }

    public string Method { get; init; } = "";

    public DateTimeOffset Submitted { get; init; }

    public DateTimeOffset? Ended { get; init; }

    public SolveProgress Progress { get; init; } = new();

    public WorkTally WorkTally { get; init; } = WorkTally.None;

    /// <summary>Why it failed.</summary>
    public string? Error { get; init; }

    public bool HasEnded => Phase >= JobPhase.Finished;
}
