namespace SomCluster.Cluster.Store;

/// <summary>Which stored jobs to list. Indexes serve the states and the times, so a long history costs nothing.</summary>
/// <param name="Limit">The most jobs to give.</param>
internal sealed record JobSelection(int Limit)
{
    /// <summary>The coordinator's words for the states; none means any.</summary>
    public IReadOnlyList<string> States { get; init; } = [];

    public string? Method { get; init; }

    /// <summary>Text that the name holds, in any case.</summary>
    public string? Name { get; init; }

    /// <summary>Submitted at this time or later.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>Submitted before this time.</summary>
    public DateTimeOffset? Before { get; init; }
}
