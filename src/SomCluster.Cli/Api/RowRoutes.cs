using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SomCluster.Cli.Output;
using SomCluster.Cluster.Service;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Api;

/// <summary>A job's runs and its telemetry as CSV. They pass through one stored page at a time.</summary>
internal sealed class RowRoutes(IJobService jobs)
{
    private const int LinesAtOnce = 500;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/jobs/{id}/runs", context => SendAsync(context, RowKind.Runs));
        routes.MapGet("/jobs/{id}/telemetry", context => SendAsync(context, RowKind.Telemetry));
    }

    private async Task SendAsync(HttpContext context, RowKind kind)
    {
        var (id, aborted) = (JobRoutes.Id(context), context.RequestAborted);
        var columns = Methods.Find((await jobs.GetAsync(id, aborted)).Method).TelemetryColumns;
        var page = await jobs.GetRowsAsync(id, kind, 0, aborted);
        context.Response.ContentType = "text/csv; charset=utf-8";
        await context.Response.WriteAsync(RowCsv.Heading(kind, columns) + "\n", aborted);
        for (var next = 1; page is not null; next++)
        {
            foreach (var lines in RowCsv.Lines(kind, page).Chunk(LinesAtOnce))
            {
                await context.Response.WriteAsync(string.Join('\n', lines) + "\n", aborted);
            }

            page = await jobs.GetRowsAsync(id, kind, next, aborted);
        }
    }
}
