using System.Text.Json.Nodes;

namespace SomCluster.Cli.Roads;

/// <summary>A question to a road server.</summary>
/// <param name="Path">What follows the server's URL, with any query.</param>
/// <param name="Body">What to post, or null for a GET.</param>
internal sealed record RoadRequest(string Path, JsonNode? Body = null)
{
    /// <summary>The longest that an answer can take, for a question that needs no work.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.MaxValue;
}
