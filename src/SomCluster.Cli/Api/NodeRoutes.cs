using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Api;

/// <summary>The routes that tell of the nodes, and of the API itself.</summary>
internal sealed class NodeRoutes(IJobService jobs)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/nodes", ListAsync);
        routes.MapGet("/metrics", MetricsAsync);
        routes.MapGet("/openapi.json", DescribeAsync);

        // An orchestrator's probes carry no token.
        routes.MapGet("/healthz", context => SayAsync(context, "ok")).AllowAnonymous();
        routes.MapGet("/readyz", ReadyAsync).AllowAnonymous();
    }

    private static Task SayAsync(HttpContext context, string word)
    {
        context.Response.ContentType = "text/plain";
        return context.Response.WriteAsync(word + "\n");
    }

    private static Task DescribeAsync(HttpContext context)
    {
        context.Response.ContentType = "application/json";
        return context.Response.WriteAsync(OpenApiDocument.Text);
    }

    private Task ReadyAsync(HttpContext context) =>
        jobs.NotReady is { } cause ? throw new RefusedException(Refusal.Unavailable, cause) : SayAsync(context, "ready");

    private async Task ListAsync(HttpContext context)
    {
        NodeDocument[] nodes = [.. (await jobs.ListNodesAsync(context.RequestAborted)).Select(NodeDocument.Of)];
        await context.Response.WriteAsJsonAsync(nodes, ApiJson.Readable.NodeDocumentArray);
    }

    private Task MetricsAsync(HttpContext context)
    {
        context.Response.ContentType = "text/plain; version=0.0.4; charset=utf-8";
        return jobs.WriteMetricsAsync(context.Response.Body, context.RequestAborted);
    }
}
