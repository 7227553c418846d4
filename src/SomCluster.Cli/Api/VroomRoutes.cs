using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Serilog;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Vroom;
using SomCluster.Cluster;
using SomCluster.Cluster.Service;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Api;

/// <summary>The routes under <c>/vroom</c>, which stand in for vroom-express.</summary>
/// <param name="jobs">The cluster.</param>
/// <param name="intake">Reads bodies within the node's limits.</param>
/// <param name="limits">The largest input.</param>
/// <param name="roads">The operator's road servers, if there are any.</param>
/// <param name="log">The node's log.</param>
internal sealed class VroomRoutes(
    IJobService jobs, JobIntake intake, ExpressLimits limits, RoadService? roads, ILogger log)
{
    /// <summary>Carries the warnings, since clients may refuse a key in the answer that VROOM does not have.</summary>
    public const string WarningHeader = "SomCluster-Warning";

    private const int MostWarnings = 5, LongestWarning = 600;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/vroom", AnswerAsync);
        routes.MapGet("/vroom/health", context =>
        {
            context.Response.StatusCode =
                jobs.NotReady is null ? StatusCodes.Status200OK : StatusCodes.Status500InternalServerError;
            return Task.CompletedTask;
        });
    }

    private static (int Status, VroomError Error) Explain(Exception failure)
    {
        if (failure is RoadException or JobFailedException)
        {
            var error = VroomError.Of(failure);
            var wrongInput = error.Code == VroomCode.Input;
            return (wrongInput ? StatusCodes.Status400BadRequest : StatusCodes.Status500InternalServerError, error);
        }

        var (status, detail) = ErrorReplies.Explain(failure);
        var code = status switch
        {
            StatusCodes.Status400BadRequest => VroomCode.Input,
            StatusCodes.Status413PayloadTooLarge => VroomCode.TooLarge,
            _ => VroomCode.Internal,
        };
        return (status, new VroomError(code, detail));
    }

    private static void Warn(HttpResponse response, string warning)
    {
        if (response.Headers[WarningHeader].Count < MostWarnings)
        {
            var letters = warning.Take(LongestWarning).Select(letter => letter is >= ' ' and <= '~' ? letter : '?');
            response.Headers.Append(WarningHeader, string.Concat(letters));
        }
    }

    private async Task AnswerAsync(HttpContext context)
    {
        const string Json = "application/json; charset=utf-8";
        Action<Stream> write;
        try
        {
            var answer = await RunAsync(context, warning => Warn(context.Response, warning));
            write = body => AnswerWriter.Write(body, answer);
        }
        catch (Exception failure) when (!context.RequestAborted.IsCancellationRequested)
        {
            var (status, error) = Explain(failure);
            if (status == StatusCodes.Status500InternalServerError)
            {
                log.Error(failure, "POST /vroom failed");
            }

            ErrorReplies.SetStatus(context.Response, status);
            write = error.Write;
        }

        await Replies.SendAsync(context, Json, write);
    }

    private async Task<VroomAnswer> RunAsync(HttpContext context, Action<string> warn)
    {
        var (clock, stop) = (new Stopwatch(), context.RequestAborted);
        var (input, options) = await intake.ReceiveAsync(context, body =>
        {
            clock.Start();
            var root = VroomReader.Open(body, "The request");
            return limits.Excess(root) is { } excess
                ? throw new ApiException(StatusCodes.Status413PayloadTooLarge, excess)
                : Task.FromResult((VroomReader.Read(root), ExpressOptions.Read(root, warn)));
        });
        var servers = new ServerRoads(_ => roads ?? throw new RoadException(
            RoadFault.Unavailable, "This node has no road server. Send 'matrices', or start the node with --roads URL."));
        var job = new TransientJob(jobs, log);
        var run = new VroomRun(
            servers, (problem, budget) => job.SolveAsync(problem, budget, stop), () => clock.Elapsed, warn);
        return await run.AnswerAsync(input, options, stop);
    }
}
