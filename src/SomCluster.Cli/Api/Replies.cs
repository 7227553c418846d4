using System.Text.Json;
using Microsoft.AspNetCore.Http;
using SomCluster.Formats.Json;

namespace SomCluster.Cli.Api;

/// <summary>Sends what a synchronous writer writes. It must not hold a thread for as long as a slow client reads.</summary>
internal static class Replies
{
    public const string Json = "application/json";

    public static async Task SendAsync(HttpContext context, string mediaType, Action<Stream> write)
    {
        using var body = new MemoryStream();
        write(body);
        context.Response.ContentType = mediaType;
        context.Response.ContentLength = body.Length;
        body.Position = 0;
        await body.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    public static Task SendJsonAsync(HttpContext context, Action<Utf8JsonWriter> write, string mediaType = Json) =>
        SendAsync(context, mediaType, body => JsonOutput.Write(body, indented: false, write));
}
