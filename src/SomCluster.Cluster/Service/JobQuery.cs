namespace SomCluster.Cluster.Service;

/// <summary>Which jobs to list. Times count to the microsecond, as the store keeps them.</summary>
internal sealed record JobQuery
{
    public const int LongestPage = 1000;

    /// <summary>The most jobs to give. Without it, the latest thousand and every one that has not ended.</summary>
    public int? Limit { get; init; }

    /// <summary>None means any.</summary>
    public IReadOnlyList<JobPhase> Phases { get; init; } = [];

    public string? Method { get; init; }

    /// <summary>Text that the problem's name holds, in any case.</summary>
    public string? Name { get; init; }

    /// <summary>Submitted at this time or later.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>Submitted before this time.</summary>
    public DateTimeOffset? Before { get; init; }

    public bool Fits(JobStatus job) =>
        (Phases.Count == 0 || Phases.Contains(job.Phase))
        && (Method is null || Method == job.Method)
        && (Name is null || job.Name.Contains(Name, StringComparison.OrdinalIgnoreCase))
        && (Since is not { } since || Microseconds(job.Submitted) >= Microseconds(since))
        && (Before is not { } before || Microseconds(job.Submitted) < Microseconds(before));

    private static long Microseconds(DateTimeOffset time) => time.UtcTicks / TimeSpan.TicksPerMicrosecond;
}
