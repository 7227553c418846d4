using Microsoft.AspNetCore.Http;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Api;

/// <summary>The formats in which a request can ask for a plan.</summary>
internal static class PlanFormats
{
    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        ["json"] = Replies.Json,
        ["sol"] = "text/plain; charset=utf-8",
        ["tour"] = "text/plain; charset=utf-8",
        ["csv"] = "text/csv; charset=utf-8",
        ["xlsx"] = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ["geojson"] = "application/geo+json",
        ["svg"] = "image/svg+xml",
        ["html"] = "text/html; charset=utf-8",
        ["drivers.html"] = "text/html; charset=utf-8",
    };

    /// <summary>A file's name in the format of <c>?format=</c>, by which its writer is chosen, and its media type.</summary>
    /// <exception cref="InputException">There is no such format.</exception>
    public static (string FileName, string MediaType) Asked(HttpRequest request)
    {
        var format = request.Query["format"].ToString() is { Length: > 0 } given ? given : "json";
        return MediaTypes.TryGetValue(format, out var mediaType)
            ? ($"plan.{format}", mediaType)
            : throw new OptionValue("format", format).Refusal($"one of {string.Join(", ", MediaTypes.Keys)}");
    }
}
