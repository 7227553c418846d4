using Microsoft.AspNetCore.Http;

namespace SomCluster.Cli.Api;

/// <summary>Tells browsers what a reply may do.</summary>
internal static class BrowserHeaders
{
    /// <summary>
    /// For every reply but the page. A report has its script inside it, and the sandbox gives that script an origin of
    /// its own, from which it can neither call the API nor read the page's token.
    /// </summary>
    private const string DocumentPolicy = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
        + "img-src data:; base-uri 'none'; form-action 'none'; "
        + "sandbox allow-scripts allow-modals allow-popups allow-popups-to-escape-sandbox";

    /// <summary>The page runs only the node's own scripts and calls only the node.</summary>
    public static string PagePolicy(TileServer? tiles) =>
        $"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:{(tiles is null ? "" : " ")}"
        + $"{tiles?.Origin}; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        // Set last, since an error clears the headers.
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            headers.TryAdd("Content-Security-Policy", DocumentPolicy);
            headers.XContentTypeOptions = "nosniff";
            return Task.CompletedTask;
        });
        return next(context);
    }
}
