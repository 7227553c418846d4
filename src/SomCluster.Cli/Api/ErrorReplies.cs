using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Serilog;
using SomCluster.Cli.Roads;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Api;

/// <summary>Answers every request that fails with problem details.</summary>
internal sealed class ErrorReplies(ILogger log)
{
    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        try
        {
            await next(context);
            if (response is { HasStarted: false, StatusCode: 404 or 405 })
            {
                var route = $"{context.Request.Method} {context.Request.Path}";
                await ReplyAsync(context, response.StatusCode, $"There is no {route}. /openapi.json lists the routes.");
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            context.Abort();
        }
        catch (Exception error)
        {
            var (status, detail) = Explain(error);
            if (status == StatusCodes.Status500InternalServerError)
            {
                log.Error(error, "{Route:l} failed", context.GetEndpoint()?.DisplayName);
            }

            if (response.HasStarted)
            {
                context.Abort();
                return;
            }

            response.Clear();
            await ReplyAsync(context, status, detail);
        }
    }

    /// <summary>Sets a status, with the headers that go with it.</summary>
    public static void SetStatus(HttpResponse response, int status)
    {
        response.StatusCode = status;
        if (status == StatusCodes.Status401Unauthorized)
        {
            response.Headers.WWWAuthenticate = "Bearer";
        }
        else if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            response.Headers.RetryAfter = "1";
        }
    }

    public static (int Status, string Detail) Explain(Exception error) => error switch
    {
        ApiException refusal => (refusal.Status, refusal.Message),
        RefusedException refusal => (StatusOf(refusal.Reason), refusal.Message),
        RoadException { IsBadInput: false } => (StatusCodes.Status502BadGateway, error.Message),
        InputException or RoadException => (StatusCodes.Status400BadRequest, error.Message),
        BadHttpRequestException bad => (bad.StatusCode, bad.Message),
        OperationCanceledException => (StatusCodes.Status503ServiceUnavailable, "The node is stopping."),
        _ => (StatusCodes.Status500InternalServerError, "The node failed. Its log has the cause."),
    };

    private static int StatusOf(Refusal reason) => reason switch
    {
        Refusal.NotFound => StatusCodes.Status404NotFound,
        Refusal.Conflict => StatusCodes.Status409Conflict,
        Refusal.KeyReused => StatusCodes.Status422UnprocessableEntity,
        Refusal.QueueFull => StatusCodes.Status429TooManyRequests,
        _ => StatusCodes.Status503ServiceUnavailable,
    };

    private static Task ReplyAsync(HttpContext context, int status, string detail)
    {
        var response = context.Response;
        SetStatus(response, status);
        var title = ReasonPhrases.GetReasonPhrase(status);
        var document = new ErrorDocument("about:blank", title, status, detail, context.Request.Path);
        return response.WriteAsJsonAsync(document, ApiJson.Readable.ErrorDocument, "application/problem+json");
    }
}
