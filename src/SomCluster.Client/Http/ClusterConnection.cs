using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Security;
using System.Security.Authentication;
using System.Text.Json;
using Serilog;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Security;

namespace SomCluster.Client.Http;

/// <summary>
/// Calls a cluster's API through whichever of its nodes answers, and outlasts a failover or a restart. Calls may overlap.
/// </summary>
internal sealed class ClusterConnection : IDisposable
{
    /// <summary>A node that is silent for this long is taken for lost. No event stream is that quiet.</summary>
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly Uri[] addresses;
    private readonly ILogger log;
    private readonly HttpClient http;
    private volatile ClientSecrets? secrets;
    private volatile int current;
    private volatile bool answered;
    private volatile bool served;
    private volatile bool warned;

    public ClusterConnection(Uri[] addresses, ClientSecrets? secrets, ILogger log)
    {
        (this.addresses, this.secrets, this.log) = (addresses, secrets, log);
        var handler = new SocketsHttpHandler
        {
            ConnectTimeout = TimeSpan.FromSeconds(5),
            AllowAutoRedirect = false,
            UseProxy = !addresses.All(address => address.IsLoopback),
            ResponseDrainTimeout = TimeSpan.Zero,
        };
        if (secrets is not null)
        {
            handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, _, errors) =>
                errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch)
                    ? throw new AuthenticationException(
                        "Its certificate does not have this host name. 'somcluster secrets --host NAME' adds one.")
                    : this.secrets!.Root.AcceptsApi(certificate, errors);
        }

        http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
    }

    /// <summary>The node that is being called.</summary>
    public string Address => addresses[current].AbsoluteUri.TrimEnd('/');

    /// <summary>A wrong address is told soon, an election is waited for, and a job is not given up lightly.</summary>
    private TimeSpan Patience => TimeSpan.FromSeconds(served ? 300 : answered ? 30 : 3);

    /// <summary>Sends a request and reads its reply, again and again while the failure is one that can pass.</summary>
    /// <param name="create">Makes the request, with a relative address. It must be safe to repeat.</param>
    /// <param name="read">Reads a good reply. It may put off the deadline of the source that it is given.</param>
    /// <param name="timeout">How long one try may take.</param>
    /// <param name="stop">Gives up.</param>
    /// <exception cref="ClusterException">The cluster refuses, or stays out of reach.</exception>
    public async Task<T> CallAsync<T>(
        Func<HttpRequestMessage> create,
        Func<HttpContent, CancellationTokenSource, Task<T>> read,
        TimeSpan timeout,
        CancellationToken stop)
    {
        var outage = new Stopwatch();
        for (var (tries, node) = (1, current); ; tries++)
        {
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stop);
            deadline.CancelAfter(timeout);
            try
            {
                using var request = create();
                request.Headers.Authorization = Authorization();
                request.RequestUri = new Uri(addresses[node], request.RequestUri!);
                using var reply = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token);
                await AdmitAsync(reply, deadline.Token);
                outage.Reset();
                return await read(reply.Content, deadline);
            }
            catch (JsonException)
            {
                throw new ClusterException($"{Address} does not answer as a SomCluster node does.");
            }
            catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
            {
                stop.ThrowIfCancellationRequested();
                outage.Start();
                Endure(error, outage.Elapsed, triedAll: tries >= addresses.Length);
                current = node = (node + 1) % addresses.Length;
                await Task.Delay(Pause, stop);
            }
        }
    }

    public void Dispose() => http.Dispose();

    private static string Cause(Exception error) => error switch
    {
        OperationCanceledException => "It does not answer.",
        HttpRequestException { StatusCode: not null } => error.Message,
        _ => error.GetBaseException().Message.TrimEnd('.') + ".",
    };

    private static async Task<string?> DetailAsync(HttpResponseMessage reply, CancellationToken cancellation) =>
        reply.Content.Headers.ContentType?.MediaType == "application/problem+json"
            ? ApiJson.Read(await reply.Content.ReadAsByteArrayAsync(cancellation), ApiJson.Readable.ErrorDocument).Detail
            : null;

    /// <summary>Reads the secrets again, since a client may run for longer than a renewal takes.</summary>
    private AuthenticationHeaderValue? Authorization() =>
        (secrets = secrets?.Latest()) is { } latest ? new("Bearer", latest.Token) : null;

    /// <summary>Throws unless the reply is a good one.</summary>
    private async Task AdmitAsync(HttpResponseMessage reply, CancellationToken cancellation)
    {
        answered = true;
        if (reply.IsSuccessStatusCode)
        {
            if (warned)
            {
                log.Information("Reached the cluster at {Cluster:l}", Address);
            }

            (served, warned) = (true, false);
            return;
        }

        var status = reply.StatusCode;
        var detail = await DetailAsync(reply, cancellation);
        var words = detail ?? $"It answers {(int)status} {reply.ReasonPhrase}.";
        throw status switch
        {
            HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout =>
                new HttpRequestException(words, null, status),
            HttpStatusCode.Unauthorized => new ClusterException(
                $"{Address} refuses (401): the token is missing or wrong. Give it with --secrets DIR."),
            HttpStatusCode.BadRequest or HttpStatusCode.NotFound when detail is not null => new InputException(detail),
            HttpStatusCode.Conflict when detail is not null => new ClusterException(detail) { IsConflict = true },
            _ => new ClusterException($"{Address} refuses. {words}"),
        };
    }

    /// <summary>Throws when there is no point in trying again.</summary>
    private void Endure(Exception error, TimeSpan outage, bool triedAll)
    {
        var untrusted = error.GetBaseException() is AuthenticationException;
        if (triedAll && (outage > Patience || (untrusted && !served)))
        {
            var hint = (untrusted, error) switch
            {
                (true, _) => " A secured node needs https:// and its own --secrets DIR; any other, http://.",
                (_, HttpRequestException { HttpRequestError: HttpRequestError.ConnectionError }) =>
                    " Is 'somcluster node' running there?",
                _ => answered ? "" : " Is that a node's --http-port, and does it need https:// and --secrets DIR?",
            };
            throw new ClusterException($"Cannot reach the cluster at {Address}. {Cause(error)}{hint}");
        }

        if (answered && !warned)
        {
            warned = true;
            log.Warning("Waiting for the cluster at {Cluster:l}. {Cause:l}", Address, Cause(error));
        }
    }
}
