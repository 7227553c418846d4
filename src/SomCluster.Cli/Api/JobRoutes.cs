using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Roads;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Service;
using SomCluster.Formats;
using SomCluster.Formats.Json;

namespace SomCluster.Cli.Api;

/// <summary>The routes under <c>/jobs</c>.</summary>
/// <param name="jobs">The cluster.</param>
/// <param name="intake">Takes new jobs.</param>
/// <param name="roads">Finds the shapes of plans.</param>
/// <param name="stopping">Ends the event streams, so that their clients turn to another node.</param>
internal sealed class JobRoutes(IJobService jobs, JobIntake intake, JobRoads roads, CancellationToken stopping)
{
    private const int LongestId = 64;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/jobs", intake.SubmitAsync);
        routes.MapGet("/jobs", new JobListing(jobs).ListAsync);
        routes.MapGet("/jobs/{id}", GetAsync);
        routes.MapDelete("/jobs/{id}", DeleteAsync);
        routes.MapPost("/jobs/{id}/cancel", CancelAsync);
        routes.MapGet("/jobs/{id}/events", FollowAsync);
        routes.MapGet("/jobs/{id}/plan", PlanAsync);
        routes.MapGet("/jobs/{id}/problem", ProblemAsync);
        routes.MapGet("/jobs/{id}/trace", TraceAsync);
        routes.MapGet("/jobs/{id}/roads", RoadsAsync);
    }

    public static string Id(HttpContext context) =>
        context.GetRouteValue("id") is string { Length: <= LongestId } id && !id.Any(char.IsControl)
            ? id
            : throw new RefusedException(Refusal.NotFound, "There is no such job.");

    private static Task SendAsync(HttpContext context, JobStatus status) =>
        context.Response.WriteAsJsonAsync(JobDocument.Of(status), ApiJson.Readable.JobDocument);

    private async Task GetAsync(HttpContext context) =>
        await SendAsync(context, await jobs.GetAsync(Id(context), context.RequestAborted));

    private async Task CancelAsync(HttpContext context) =>
        await SendAsync(context, await jobs.CancelAsync(Id(context), context.RequestAborted));

    private async Task DeleteAsync(HttpContext context)
    {
        await jobs.DeleteAsync(Id(context), context.RequestAborted);
        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private async Task FollowAsync(HttpContext context)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        var response = context.Response;
        await foreach (var status in jobs.FollowAsync(Id(context), ending.Token))
        {
            if (!response.HasStarted)
            {
                response.ContentType = "text/event-stream";
                response.Headers.CacheControl = "no-cache";
                response.Headers["X-Accel-Buffering"] = "no";
            }

            var data = JsonSerializer.Serialize(JobDocument.Of(status), ApiJson.Readable.JobDocument);
            await response.WriteAsync($"event: {(status.HasEnded ? "end" : "progress")}\ndata: {data}\n\n", ending.Token);
        }
    }

    private async Task PlanAsync(HttpContext context)
    {
        var (name, mediaType) = PlanFormats.Asked(context.Request);
        var (_, problem, result) = await jobs.GetResultAsync(Id(context), context.RequestAborted);
        var write = ResultFile.WriterFor(name, problem);
        if (!Delivery.Suits(name, result))
        {
            throw new RefusedException(Refusal.Conflict, "There is no feasible plan. The formats json and html say why.");
        }

        if (RoadPaths.AreShown(name, problem))
        {
            await roads.TraceAsync(result.Plan, context.RequestAborted);
        }

        await Replies.SendAsync(context, mediaType, body => write(body, result));
    }

    private async Task RoadsAsync(HttpContext context)
    {
        var (_, problem, result) = await jobs.GetResultAsync(Id(context), context.RequestAborted);
        await roads.TraceAsync(result.Plan, context.RequestAborted);
        RoadDocument[] routes = roads.CanTrace(problem) ? [.. result.Plan.Routes.Select(RoadDocument.Of)] : [];
        await context.Response.WriteAsJsonAsync(routes, ApiJson.Readable.RoadDocumentArray);
    }

    /// <summary>Warnings are sent only on request, because the client of version 1.0 refuses their key.</summary>
    private async Task ProblemAsync(HttpContext context)
    {
        var withWarnings = context.Request.Query["warnings"].ToString() is { Length: > 0 } given
            && new OptionValue("warnings", given).Switch();
        var job = await jobs.GetResultAsync(Id(context), context.RequestAborted);
        await Replies.SendAsync(context, Replies.Json, body => ProblemJson.Write(body, job.Problem, withWarnings));
    }

    private async Task TraceAsync(HttpContext context)
    {
        var job = await jobs.GetResultAsync(Id(context), context.RequestAborted);
        await context.Response.WriteAsJsonAsync(job.Result.Trace, ApiJson.Readable.Trace);
    }
}
