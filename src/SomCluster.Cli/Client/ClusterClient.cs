using System.Net.Http.Headers;
using System.Net.ServerSentEvents;
using System.Text.Json.Serialization.Metadata;
using SomCluster.Cli.Api;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Shell;
using SomCluster.Formats;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;

namespace SomCluster.Cli.Client;

/// <summary>The HTTP API as methods. Each throws a <see cref="CommandException"/> when the cluster fails it.</summary>
internal sealed class ClusterClient(ClusterConnection connection) : IDisposable
{
    private const double SlowestLegsASecond = 200;

    /// <summary>Time for a problem or a plan of the largest size to travel and be checked.</summary>
    private static readonly TimeSpan Transfer = TimeSpan.FromMinutes(5);

    public string Address => connection.Address;

    /// <summary>Every try carries one key, so a job whose reply was lost is not made twice.</summary>
    public Task<JobDocument> SubmitAsync(Problem problem, SolveOptions options, CancellationToken stop)
    {
        var body = JobRequest.Write(problem, options);

        // A node with a road server fetches the roads before it answers.
        var fetching = RoadMatrices.MayBeAddedByNode(problem) ? Math.Pow(problem.PlaceCount, 2) / SlowestLegsASecond : 0;
        var key = Guid.NewGuid().ToString();
        return connection.CallAsync(
            () =>
            {
                var request = Request(HttpMethod.Post, "jobs");
                request.Headers.Add(JobIntake.KeyHeader, key);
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

    public async Task<Problem> GetProblemAsync(string id, CancellationToken stop) =>
        ProblemJson.Read(await FetchAsync(Path(id, "problem?warnings=true"), stop), $"The problem of job {id}");

    /// <summary>The job's result, with the plan checked again here.</summary>
    public async Task<SolveResult> GetResultAsync(string id, Problem problem, bool withTrace, CancellationToken stop)
    {
        var json = await FetchAsync(Path(id, "plan"), stop);
        var plan = PlanChecker.Check(problem, PlanFile.Read(json, $"The plan of job {id}", problem).Plan);
        var trace = withTrace ? ApiJson.Read(await FetchAsync(Path(id, "trace"), stop), ApiJson.Readable.Trace) : new();
        return ApiJson.Read(json, ApiJson.Readable.ResultFacts).With(plan, trace);
    }

    public async Task<RoadDocument[]> GetRoadsAsync(string id, CancellationToken stop) =>
        ApiJson.Read(await FetchAsync(Path(id, "roads"), stop), ApiJson.Readable.RoadDocumentArray);

    public void Dispose() => connection.Dispose();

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
