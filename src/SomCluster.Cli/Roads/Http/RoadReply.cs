using System.Net;
using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>A server's last word on a request: an answer or a refusal, which asking again would not change.</summary>
/// <param name="Status">Its HTTP status.</param>
/// <param name="Json">Its body. That of a refusal is undefined if it is not JSON.</param>
internal sealed record RoadReply(HttpStatusCode Status, JsonElement Json)
{
    public ServerError? Error =>
        ServerError.In(Json) ?? ((int)Status < 300 ? null : new ServerError($"HTTP {(int)Status}", $"{Status}"));

    /// <exception cref="HttpRequestException">A reply that claims success is not JSON.</exception>
    public static RoadReply Of(HttpStatusCode status, byte[] body)
    {
        try
        {
            return new RoadReply(status, JsonElement.Parse(body));
        }
        catch (JsonException) when ((int)status >= 300)
        {
            return new RoadReply(status, default);
        }
        catch (JsonException)
        {
            throw new HttpRequestException(body.AsSpan().TrimStart("\uFEFF \t\r\n"u8) switch
            {
                [(byte)'<', ..] => "It answers with a web page, as a proxy or a login does, and not with JSON.",
                [] or [(byte)'{', ..] => "Its reply is cut off.",
                _ => "Its reply is not JSON.",
            });
        }
    }
}
