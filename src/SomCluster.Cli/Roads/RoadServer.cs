namespace SomCluster.Cli.Roads;

/// <summary>A road server that the operator has named.</summary>
/// <param name="Url">Where its services begin. A query, such as a key, goes with every request.</param>
/// <param name="Engine">What it runs, or null to ask it.</param>
internal sealed record RoadServer(Uri Url, RoadEngine? Engine = null)
{
    /// <summary>The URL as messages and the cache have it: with no password and no key.</summary>
    public string Address =>
        Url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
}
