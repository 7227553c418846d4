using System.Net;
using System.Text.Json;
using Microsoft.Extensions.Http.Resilience;
using Polly;
using Serilog;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>Which of a road server's failures are worth another try, and how they are told.</summary>
internal static class RetryRules
{
    private const int Retries = 4;
    private const int RetriesWhenLimited = 10;

    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(2);

    /// <summary>Pauses grow and have jitter, unless the server names one in <c>Retry-After</c>.</summary>
    public static ResiliencePipeline<HttpResponseMessage> Pipeline(TimeSpan firstPause, ILogger log) =>
        new ResiliencePipelineBuilder<HttpResponseMessage>().AddRetry(new HttpRetryStrategyOptions
        {
            MaxRetryAttempts = RetriesWhenLimited,
            Delay = firstPause,
            MaxDelay = 30 * firstPause,
            ShouldHandle = attempt => ValueTask.FromResult(attempt.AttemptNumber < RetriesAfter(attempt.Outcome)),
            OnRetry = retry =>
            {
                log.Warning(
                    "Asking the road server again in {Seconds:0.#} s. {Cause:l}",
                    retry.RetryDelay.TotalSeconds, Cause(retry.Outcome.Result, retry.Outcome.Exception));
                return default;
            },
        }).Build();

    /// <summary>Whether the reply is the road server's own answer or refusal.</summary>
    public static bool IsFinal(HttpResponseMessage reply) =>
        (int)reply.StatusCode is < 300 or (>= 400 and < 500 and not (401 or 403 or 407 or 408 or 429));

    /// <summary>How long all requests should wait, if the reply says that the server is busy.</summary>
    public static TimeSpan? PauseAfter(HttpResponseMessage reply) =>
        RetryAfter(reply) is { } pause && pause <= LongestPause ? pause
        : reply.StatusCode == HttpStatusCode.TooManyRequests ? TimeSpan.Zero
        : null;

    public static string Cause(HttpResponseMessage? reply, Exception? error) => (reply, error) switch
    {
        (null, HttpRequestException { InnerException: HttpIOException }) => "Its reply is cut off.",
        (null, _) => error!.GetBaseException().Message.TrimEnd('.') + ".",
        _ => $"It answers {(int)reply.StatusCode} {reply.ReasonPhrase}" + reply switch
        {
            { Headers.Location: { } elsewhere } => $", and points to {elsewhere.OriginalString.Split('?')[0]}.",
            _ when RetryAfter(reply) is { } pause => $", and asks for a pause of {pause.TotalSeconds:N0} s.",
            _ => ErrorIn(reply) is { } words ? $": {words}." : ".",
        },
    };

    private static TimeSpan? RetryAfter(HttpResponseMessage reply) =>
        reply.Headers.RetryAfter is { } after ? after.Delta ?? after.Date - DateTimeOffset.UtcNow : null;

    private static int RetriesAfter(Outcome<HttpResponseMessage> outcome) => outcome switch
    {
        { Exception: TimeoutException } => 1,
        { Result: { } reply } when RetryAfter(reply) > LongestPause => 0,
        { Result.StatusCode: HttpStatusCode.TooManyRequests } => RetriesWhenLimited,
        { Exception: HttpRequestException } or { Result.StatusCode: HttpStatusCode.RequestTimeout } => Retries,
        { Result.StatusCode: >= HttpStatusCode.InternalServerError } => Retries,
        _ => 0,
    };

    private static string? ErrorIn(HttpResponseMessage reply)
    {
        try
        {
            using var json = JsonDocument.Parse(reply.Content.ReadAsStream());
            return ServerError.In(json.RootElement)?.ToString();
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
