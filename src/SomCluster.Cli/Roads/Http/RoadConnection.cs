using System.Net;
using System.Net.Http.Headers;
using System.Text;
using Polly;
using Serilog;

namespace SomCluster.Cli.Roads;

/// <summary>Calls one road server, again and again while the failure is one that can pass.</summary>
internal sealed class RoadConnection : IDisposable
{
    private const int MostReplyBytes = 256 << 20;

    private readonly RoadServer server;
    private readonly TimeSpan timeout;
    private readonly HttpClient http;
    private readonly Throttle throttle = new();
    private readonly ResiliencePipeline<HttpResponseMessage> retrying;

    public RoadConnection(RoadServer server, RoadSettings settings, ILogger log)
    {
        (this.server, timeout) = (server, settings.Timeout);

        // A redirect would lead to an address that the operator did not name.
        http = new HttpClient(new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            UseProxy = !server.Url.IsLoopback,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        });
        (http.Timeout, http.MaxResponseContentBufferSize) = (Timeout.InfiniteTimeSpan, MostReplyBytes);
        http.DefaultRequestHeaders.UserAgent.ParseAdd("SomCluster");
        if (Uri.UnescapeDataString(server.Url.UserInfo) is { Length: > 0 } user)
        {
            http.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(user)));
        }

        retrying = RetryRules.Pipeline(settings.FirstPause, log);
    }

    /// <summary>Sends a request, and reads the server's last word on it.</summary>
    /// <param name="request">The request.</param>
    /// <param name="read">Reads a reply. One that it finds to be of the wrong shape is asked for again.</param>
    /// <param name="stop">Gives up.</param>
    /// <exception cref="RoadException">The server stays out of reach.</exception>
    public async Task<T> AskAsync<T>(RoadRequest request, Func<RoadReply, T> read, CancellationToken stop)
    {
        T answer = default!;
        async ValueTask<HttpResponseMessage> TryAsync(CancellationToken token)
        {
            await throttle.PauseAsync(token);
            var reply = await SendAsync(request, token);
            if (RetryRules.IsFinal(reply))
            {
                answer = Read(RoadReply.Of(reply.StatusCode, await reply.Content.ReadAsByteArrayAsync(token)), read);
            }

            return reply;
        }

        try
        {
            using var reply = await throttle.RunAsync(() => retrying.ExecuteAsync(TryAsync, stop).AsTask(), stop);
            return RetryRules.IsFinal(reply) ? answer : throw Failure(RetryRules.Cause(reply, null));
        }
        catch (Exception error) when (error is HttpRequestException or TimeoutException)
        {
            throw Failure(RetryRules.Cause(null, error));
        }
    }

    public void Dispose()
    {
        http.Dispose();
        throttle.Dispose();
    }

    private static T Read<T>(RoadReply reply, Func<RoadReply, T> read)
    {
        try
        {
            return read(reply);
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new HttpRequestException(
                $"Its reply is not what was asked for. {(error is FormatException ? error.Message : "")}".TrimEnd());
        }
    }

    private RoadException Failure(string cause) =>
        new(RoadFault.Unavailable, $"Cannot get roads from {server.Address}. {cause}");

    /// <summary>One try, with the whole of its reply in memory.</summary>
    private async Task<HttpResponseMessage> SendAsync(RoadRequest request, CancellationToken stop)
    {
        var key = server.Url.Query is ['?', .. var query] ? (request.Path.Contains('?') ? "&" : "?") + query : "";
        using var message = new HttpRequestMessage(HttpMethod.Get, $"{server.Address}/{request.Path}{key}");
        if (request.Body is { } body)
        {
            message.Method = HttpMethod.Post;
            message.Content = new StringContent(body.ToJsonString(), new MediaTypeHeaderValue("application/json"));
        }

        var patience = new[] { timeout, request.Timeout }.Min();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stop);
        deadline.CancelAfter(patience);
        try
        {
            var reply = await http.SendAsync(message, deadline.Token);
            if (RetryRules.PauseAfter(reply) is { } pause)
            {
                throttle.Slow(pause);
            }

            return reply;
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            throttle.Slow(TimeSpan.Zero);
            throw new TimeoutException($"It gives no answer within {patience.TotalSeconds:0.#} s"
                + (patience == timeout ? ", the limit that --roads-timeout sets." : "."));
        }
        catch (InvalidDataException)
        {
            throw new HttpRequestException("Its compressed reply is damaged.");
        }
    }
}
