using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Serilog.Core;
using SomCluster.Cli.Api;
using SomCluster.Cli.Hosting;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Vroom;
using SomCluster.Client.Documents;
using SomCluster.Client.Http;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Store;
using SomCluster.Formats.Vroom;
using SomCluster.Solvers.Fuzzy;
using SomCluster.Solvers.Running;
using static SomCluster.Benchmarks.GoodInputs;

namespace SomCluster.Benchmarks;

/// <summary>The readers of requests, of road servers' replies and of a node's settings. None opens a connection.</summary>
internal static class NodeTargets
{
    private static readonly GeoPoint[] Places = [new(45, 7), new(45.02, 7)];

    /// <param name="scratch">A path for the readers that take a file.</param>
    public static IEnumerable<FuzzTarget> All(string scratch)
    {
        var options = new SolveOptions { Iterations = 9, Initial = Solve(Day).Plan.Plan };
        var request = JobRequestWriter.Write(Day, options).ToArray();
        yield return new("request", [request, .. Corpus("request")], ReadRequest);
        var replan = $$"""{ "options": { "now": "1:30", "upset": 2 }, "initial": {{Text(Plans(Day, "json")[0])}}, """
            + $$""" "problem": {{Text(Json(Day))}} }""";
        yield return new("replan", Texts(replan), ReadRequest);
        yield return new("vroom-request", Corpus("vroom"), AnswerVroom);
        yield return new(
            "fuzzy-rules", Texts(FuzzyRules.DefaultText()), input => FuzzyRules.Parse(Text(input)).Factors(0.3, 0));
        yield return new("road-replies", Corpus("roads"), ReadReply);
        yield return new("config", Corpus("config"), input => ReadConfig(input, scratch));
        yield return new(
            "store",
            Texts("postgres://u:p%40@a:1,[::1]:2,%2Frun/d?sslmode=verify-full&sslrootcert=system&keepalives=1", "Host=a;Port=1"),
            input => _ = input is [(byte)'H', ..]
                ? PostgresAddress.FromKeywords(Text(input))
                : PostgresAddress.FromUrl(Text(input)));
        yield return new("addresses", Texts("box:7400", "[::1]:81", "127.0.0.1", "https://a/b,::1"), ReadAddress);
        yield return new("keep", Texts("1h30m", "2.5 weeks"), input => Duration.Read(new("--keep", Text(input))));
        yield return new(
            "job-query",
            Texts("limit=5&state=queued,failed&method=auto&name=a&since=2026-03-01&before=2026-03-01T08:30:00.5%2B02:00"),
            input => JobListing.Read(new QueryCollection(QueryHelpers.ParseQuery(Text(input)))));
    }

    private static string Text(byte[] input) => Encoding.UTF8.GetString(input);

    private static void ReadRequest(byte[] input)
    {
        var (problem, options) = JobRequest.Read(input);
        _ = new JobRun(problem, options);
    }

    /// <summary>In plan mode, which answers with no search.</summary>
    private static void AnswerVroom(byte[] input)
    {
        var root = VroomReader.Open(input, "input");
        var (problem, options) = (VroomReader.Read(root), ExpressOptions.Read(root, _ => { }));
        var run = new VroomRun(new StraightRoads(), null, () => TimeSpan.Zero, _ => { });
        run.AnswerAsync(problem, options with { PlanMode = true }, default).GetAwaiter().GetResult();
    }

    /// <summary>A reply counts as accepted if any engine can read it, as a table or as a route.</summary>
    private static void ReadReply(byte[] input)
    {
        RoadEngine[] engines = [RoadEngine.Osrm, RoadEngine.Valhalla, RoadEngine.OpenRouteService];
        string?[] faults =
        [
            .. engines.Select(engine => Fault(json => engine.ReadTable(json, Places, Places))),
            .. engines.Select(engine => Fault(json => engine.ReadRoute(json))),
        ];
        if (!faults.Contains(null))
        {
            throw new InputException(faults.Max());
        }

        string? Fault(Func<JsonElement, object> read)
        {
            try
            {
                var reply = RoadReply.Of(HttpStatusCode.OK, input);
                RoadEngine.Recognise(reply);
                return reply.Error is { } error ? $"{error}" : read(reply.Json) is null ? "Nothing was read." : null;
            }
            catch (Exception refusal) when (refusal
                is HttpRequestException or KeyNotFoundException or InvalidOperationException or FormatException)
            {
                // These are what RoadConnection tells the user of as a reply that cannot be read.
                return refusal.Message;
            }
        }
    }

    private static void ReadConfig(byte[] input, string path)
    {
        File.WriteAllBytes(path, input);
        var file = ConfigFile.Read(new("--config", path), ["port", "join", "store", "keep", "insecure"]);
        _ = new Node(new NodeSettings { Hocon = file.Text }, Logger.None);
    }

    private static void ReadAddress(byte[] input)
    {
        NodeUrls.Parse("--cluster", Text(input), secured: false);
        _ = input.Contains((byte)'/') ? null : HostPort.Parse(Text(input));
    }
}
