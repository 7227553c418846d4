using System.Net.Http.Headers;
using System.Net.ServerSentEvents;
using System.Text.Json.Serialization.Metadata;
using Serilog;
using SomCluster.Client.Documents;
using SomCluster.Cluster.Security;
using SomCluster.Formats;
using SomCluster.Formats.Json;
using SomCluster.Routing.Results;

namespace SomCluster.Client.Http;

/// <summary>The HTTP API as methods. Each throws a <see cref="ClusterException"/> when the cluster fails it.</summary>
internal sealed class ApiClient(ClusterConnection connection) : IDisposable
{
    public const string KeyHeader = "Idempotency-Key";

    private const int LinesAtOnce = 1000;
    private const double SlowestLegsASecond = 200;

    /// <summary>Time for a problem or a plan of the largest size to travel and be checked.</summary>
    private static readonly TimeSpan Transfer = TimeSpan.FromMinutes(5);

    public string Address => connection.Address;

    /// <param name="source">What the list of nodes is called in an error.</param>
    /// <param name="nodes">Their URLs, with commas between them.</param>
    /// <param name="secrets">The folder with the cluster's root certificate and token, if it has them.</param>
    /// <param name="log">Hears of outages.</param>
    /// <exception cref="InputException">A URL or the folder is wrong.</exception>
    public static ApiClient Connect(string source, string nodes, string? secrets, ILogger log) => new(
        new ClusterConnection(
            NodeUrls.Parse(source, nodes, secured: secrets is not null),
            secrets is null ? null : ClientSecrets.Load(secrets),
            log));

    /// <summary>Every try carries one key, so a job whose reply was lost is not made twice.</summary>
    public Task<JobDocument> SubmitAsync(Problem problem, SolveOptions options, CancellationToken stop)
    {
        var body = JobRequestWriter.Write(problem, options);

        // A node with a road server fetches the roads before it answers.
        var fetching = MayGetRoads(problem) ? Math.Pow(problem.PlaceCount, 2) / SlowestLegsASecond : 0;
        var key = Guid.NewGuid().ToString();
        return connection.CallAsync(
            () =>
            {
                var request = Request(HttpMethod.Post, "jobs");
                request.Headers.Add(KeyHeader, key);
                request.Headers.ExpectContinue = body.Length > 1 << 20;
                request.Content = new ReadOnlyMemoryContent(body);
                request.Content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
                return request;
            },
            Reader(ApiJson.Readable.JobDocument),
            (2 * ClusterConnection.Silence) + TimeSpan.FromSeconds(body.Length / 1e5 + Math.Min(fetching, 3600)),
            stop);
    }

    public Task<JobDocument[]> ListAsync(CancellationToken stop) =>
        AskAsync(HttpMethod.Get, "jobs", ApiJson.Readable.JobDocumentArray, stop);

    public Task<JobDocument> CancelAsync(string id, CancellationToken stop) =>
        AskAsync(HttpMethod.Post, Path(id, "cancel"), ApiJson.Readable.JobDocument, stop);

    public Task DeleteAsync(string id, CancellationToken stop) => connection.CallAsync(
        () => Request(HttpMethod.Delete, Path(id, "").TrimEnd('/')),
        (_, _) => Task.FromResult(true),
        ClusterConnection.Silence,
        stop);

    /// <summary>Reports how the job stands until it ends, and gives its last state.</summary>
    public Task<JobDocument> FollowAsync(string id, Action<JobDocument> report, CancellationToken stop) =>
        connection.CallAsync(
            () => Request(HttpMethod.Get, Path(id, "events")),
            async (content, deadline) =>
            {
                var events = SseParser.Create(
                    await content.ReadAsStreamAsync(deadline.Token),
                    (type, data) => type is "progress" or "end" ? ApiJson.Read(data, ApiJson.Readable.JobDocument) : null);
                await foreach (var item in events.EnumerateAsync(deadline.Token))
                {
                    deadline.CancelAfter(ClusterConnection.Silence);
                    if (item.Data is { } job)
                    {
                        report(job);
                        if (job.HasEnded)
                        {
                            return job;
                        }
                    }
                }

                throw new IOException("The node ended the stream of events.");
            },
            ClusterConnection.Silence,
            stop);

    /// <summary>The problem that a job solved: the one that was sent, unless a node may have added roads.</summary>
    public async Task<Problem> GetProblemAsync(string id, Problem? sent, CancellationToken stop) =>
        sent is not null && !MayGetRoads(sent)
            ? sent
            : ProblemJson.Read(await FetchAsync(Path(id, "problem?warnings=true"), stop), $"The problem of job {id}");

    /// <summary>The job's result, with the plan checked again here.</summary>
    public async Task<SolveResult> GetResultAsync(string id, Problem problem, bool withTrace, CancellationToken stop)
    {
        var json = await FetchAsync(Path(id, "plan"), stop);
        var plan = PlanFile.Read(json, $"The plan of job {id}", problem).Check(problem);
        var trace = withTrace ? ApiJson.Read(await FetchAsync(Path(id, "trace"), stop), ApiJson.Readable.Trace) : new();
        return ApiJson.Read(json, ApiJson.Readable.ResultFacts).With(plan, trace);
    }

    /// <summary>Reads a job's runs or telemetry as lines of CSV. After a failure it begins again, with the heading.</summary>
    public Task ReadRowsAsync(string id, RowKind kind, Action begin, Action<List<string>> take, CancellationToken stop) =>
        connection.CallAsync(
            () => Request(HttpMethod.Get, Path(id, kind == RowKind.Runs ? "runs" : "telemetry")),
            async (content, deadline) =>
            {
                using var reader = new StreamReader(await content.ReadAsStreamAsync(deadline.Token));
                var lines = new List<string>();
                begin();
                while (await reader.ReadLineAsync(deadline.Token) is { } line)
                {
                    lines.Add(line);
                    if (lines.Count == LinesAtOnce)
                    {
                        take(lines);
                        lines.Clear();
                        deadline.CancelAfter(2 * ClusterConnection.Silence);
                    }
                }

                take(lines);
                return true;
            },
            2 * ClusterConnection.Silence,
            stop);

    public async Task<RoadDocument[]> GetRoadsAsync(string id, CancellationToken stop) =>
        ApiJson.Read(await FetchAsync(Path(id, "roads"), stop), ApiJson.Readable.RoadDocumentArray);

    public void Dispose() => connection.Dispose();

    /// <summary>Whether a node that has a road server would take the problem and change it.</summary>
    private static bool MayGetRoads(Problem problem) =>
        problem is { HasCoordinates: true, Data.Metric: Metric.GreatCircle, HasMatrix: false }
        && problem.PlaceCount <= Limits.StopsWithMatrix + 1;

    private static string Path(string id, string part) => id.Trim('.').Length > 0
        ? $"jobs/{Uri.EscapeDataString(id)}/{part}"
        : throw new InputException($"'{id}' is not a job's id. 'somcluster jobs' lists the jobs.");

    private static HttpRequestMessage Request(HttpMethod method, string path) =>
        new(method, new Uri(path, UriKind.Relative));

    private static Func<HttpContent, CancellationTokenSource, Task<T>> Reader<T>(JsonTypeInfo<T> type) =>
        async (content, deadline) => ApiJson.Read(await content.ReadAsByteArrayAsync(deadline.Token), type);

    private Task<T> AskAsync<T>(HttpMethod method, string path, JsonTypeInfo<T> type, CancellationToken stop) =>
        connection.CallAsync(() => Request(method, path), Reader(type), ClusterConnection.Silence, stop);

    private Task<byte[]> FetchAsync(string path, CancellationToken stop) => connection.CallAsync(
        () => Request(HttpMethod.Get, path),
        (content, deadline) => content.ReadAsByteArrayAsync(deadline.Token),
        Transfer,
        stop);
}
