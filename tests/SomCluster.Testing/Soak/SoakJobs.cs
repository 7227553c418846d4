using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Formats.Json;

namespace SomCluster.Testing;

/// <summary>Submits, cancels and reads jobs through random nodes, and holds each to the result of a local run.</summary>
internal sealed class SoakJobs(Site site, SoakCluster cluster)
{
    /// <summary>Each takes a fraction of a second, in many items, so that faults fall in the middle of it.</summary>
    private static readonly (Func<ProblemData> Problem, string Flags, string Options)[] Kinds =
    [
        (() => Problems.Scattered(400), "--iterations 60000 --set segments=6",
            """{ "iterations": 60000, "settings": { "segments": 6 } }"""),
        (() => Problems.Scattered(60, capacity: 80), "--method fuzzy-som --replications 40",
            """{ "method": "fuzzy-som", "replications": 40 }"""),
        (() => WorkingDays.Of(40, WorkingDays.EveryRule), "--iterations 2000", """{ "iterations": 2000 }"""),
    ];

    private readonly ConcurrentDictionary<int, Lazy<Task<(string Request, string Result)>>> references = new();
    private int accepted;
    private int cancelled;
    private int compared;

    public int Accepted => accepted;

    public int Cancelled => cancelled;

    /// <summary>The jobs that ended with the plan and the counts of a local run.</summary>
    public int Compared => compared;

    /// <summary>Sees one job through, as a patient client would.</summary>
    /// <param name="seed">Chooses its kind, its nodes, and whether it is cancelled. It is also its idempotency key.</param>
    /// <param name="stored">Told when the cluster has accepted it.</param>
    public async Task RunAsync(int seed, Action stored)
    {
        var random = new Random(seed);
        var cancel = random.Next(5) == 0;
        var reference = references.GetOrAdd(random.Next(Kinds.Length), kind => new(() => SolveLocallyAsync(kind)));
        var (request, expected) = await reference.Value;
        var path = $"/jobs/{(await CallAsync(random, HttpMethod.Post, "/jobs", request, $"{seed}"))["id"]}";
        Interlocked.Increment(ref accepted);
        stored();
        var job = await CallAsync(random, cancel ? HttpMethod.Post : HttpMethod.Get, cancel ? $"{path}/cancel" : path);
        await Soak.UntilAsync($"{path} ends", async () =>
        {
            await Task.Delay(400);
            return (job = await CallAsync(random, HttpMethod.Get, path))["ended"] is not null;
        });
        if (cancel && (string)job["state"] == "cancelled")
        {
            Interlocked.Increment(ref cancelled);
            return;
        }

        var result = (string)job["state"] == "finished"
            ? Timeless(await CallAsync(random, HttpMethod.Get, $"{path}/plan"))
            : throw new InvalidOperationException($"A job has not finished: {job.ToJsonString()}");
        _ = result == expected
            ? Interlocked.Increment(ref compared)
            : throw new InvalidOperationException($"{path} differs from a local run.\n{result}\n{expected}");
    }

    /// <summary>The store must hold each accepted job once, however often its request was repeated.</summary>
    public async Task CheckCountAsync()
    {
        var (random, stored, before) = (new Random(0), 0, "");
        while (await CallAsync(random, HttpMethod.Get, $"/jobs?limit=100&before={before}") is JsonArray { Count: > 0 } page)
        {
            (stored, before) = (stored + page.Count, (string)page[^1]["submitted"]);
        }

        if (stored != accepted)
        {
            throw new InvalidOperationException($"{accepted} jobs were accepted, and the store has {stored}.");
        }
    }

    private static string Timeless(JsonNode result)
    {
        result.AsObject().Remove("seconds");
        return result.ToJsonString();
    }

    private async Task<(string Request, string Result)> SolveLocallyAsync(int kind)
    {
        var (problem, flags, options) = Kinds[kind];
        var path = site.PathOf($"problem{kind}.json");
        await using (var file = File.Create(path))
        {
            ProblemJson.Write(file, (problem() with { Name = "soak" }).Build());
        }

        var (_, output) = await site.Run(["solve", path, "--json", "--threads", "1", .. flags.Split(' ')]).EndAsync();
        var request = $$"""{ "options": {{options}}, "problem": {{await File.ReadAllTextAsync(path)}} }""";
        return (request, Timeless(JsonNode.Parse(output)));
    }

    /// <summary>
    /// Only silence and 503 may pass. Any other refusal, such as 404 for an accepted job, fails the soak. The first try
    /// soon gives up on a frozen node, and each later one waits longer, so that a slow node is heard in the end.
    /// </summary>
    private async Task<JsonNode> CallAsync(
        Random random, HttpMethod method, string path, string? body = null, string? key = null)
    {
        var (answer, tries) = (default(string), 0);
        await Soak.UntilAsync($"a node answers {method} {path}", async () =>
        {
            using var request = new HttpRequestMessage(method, cluster.Urls[random.Next(cluster.Size)] + path);
            request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
            request.Headers.Add("Idempotency-Key", key is null ? [] : [key]);
            answer = await TryAsync(request, TimeSpan.FromSeconds(3 * ++tries));
            await Task.Delay(answer is null ? 300 : 0);
            return answer is not null;
        });
        return JsonNode.Parse(answer);
    }

    private async Task<string?> TryAsync(HttpRequestMessage request, TimeSpan limit)
    {
        using var timer = new CancellationTokenSource(limit);
        try
        {
            using var reply = await cluster.Client.SendAsync(request, timer.Token);
            var text = await reply.Content.ReadAsStringAsync();
            return reply.IsSuccessStatusCode ? text
                : reply.StatusCode == HttpStatusCode.ServiceUnavailable ? null
                : throw new InvalidOperationException($"{request.Method} {request.RequestUri} was refused: {text}");
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return null;
        }
    }
}
