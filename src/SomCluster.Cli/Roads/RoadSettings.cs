namespace SomCluster.Cli.Roads;

/// <summary>Where roads come from.</summary>
/// <param name="Servers">The server of each profile. The one of the empty name serves all others.</param>
internal sealed record RoadSettings(IReadOnlyDictionary<string, RoadServer> Servers)
{
    public static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(60);

    /// <summary>The folder that keeps what was fetched, or null to keep nothing.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>How long one request may take.</summary>
    public TimeSpan Timeout { get; init; } = UsualTimeout;

    /// <summary>About the pause before a request's second try. It doubles with each further one.</summary>
    public TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(0.5);
}
