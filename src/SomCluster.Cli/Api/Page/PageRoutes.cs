using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Api;

/// <summary>The page, its samples and its settings. The files are resources of this assembly.</summary>
internal sealed class PageRoutes(ApiSettings settings)
{
    private static readonly FileExtensionContentTypeProvider MediaTypes = new();

    /// <summary>Each resource by its path. A build on Windows writes the folders with backslashes.</summary>
    private static readonly Dictionary<string, string> Resources =
        typeof(PageRoutes).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public void Map(IEndpointRouteBuilder routes)
    {
        // A browser must have the page before it can ask for the token. These two hold nothing of any job.
        routes.MapGet("/", IndexAsync).AllowAnonymous();
        routes.MapGet("/page/{**file}", context => SendAsync(context, $"page/{File(context)}")).AllowAnonymous();
        routes.MapGet("/samples", context => SendAsync(context, "samples.json"));
        routes.MapGet("/samples/{file}", context => SendAsync(context, $"samples/{File(context)}"));
        routes.MapGet("/settings", SettingsAsync);
    }

    private static object? File(HttpContext context) => context.GetRouteValue("file");

    private static async Task SendAsync(HttpContext context, string path)
    {
        using var content = Resources.TryGetValue(path, out var name)
            ? typeof(PageRoutes).Assembly.GetManifestResourceStream(name)!
            : throw new ApiException(StatusCodes.Status404NotFound, $"There is no file {InputFile.Quote(path)}.");
        var mediaType = MediaTypes.TryGetContentType(path, out var known) ? known : "text/plain";
        context.Response.Headers.CacheControl = "no-cache";
        await Replies.SendAsync(context, $"{mediaType}; charset=utf-8", content.CopyTo);
    }

    private Task IndexAsync(HttpContext context)
    {
        context.Response.Headers.ContentSecurityPolicy = BrowserHeaders.PagePolicy(settings.Tiles);
        return SendAsync(context, "page/index.html");
    }

    private Task SettingsAsync(HttpContext context) => Replies.SendJsonAsync(context, json =>
    {
        json.WriteStartObject();
        json.WriteString("tiles", settings.Tiles?.Template);
        json.WriteString("tilesCredit", settings.Tiles?.Credit);
        json.WriteBoolean("roads", settings.Roads is not null);
        json.WriteEndObject();
    });
}
