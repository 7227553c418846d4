using System.Text.Json;
using System.Text.Json.Nodes;
using SomCluster.Routing.Model;

namespace SomCluster.Cli.Tests;

/// <summary><c>--roads</c> on <c>solve</c>, <c>verify</c> and <c>node</c>.</summary>
public sealed class RoadCommandTests : RoadServiceTest
{
    /// <summary>Out is 2 km east and 1 km north, and back 3 km west and 1 km south: 7 km, at 36 km/h.</summary>
    private static readonly GeoPoint[] Errand = [new(7.01, 45.01), new(7.03, 45.02)];

    private static readonly double[][] ErrandLine =
        [[7.01, 45.01], [7.03, 45.01], [7.03, 45.02], [7.01, 45.02], [7.01, 45.01]];

    private string[] Flags => ["--roads", Server.Url, "--roads-cache", Folder["cache"]];

    [Fact]
    public async Task A_plan_is_measured_and_drawn_on_the_roads()
    {
        string[] files = ["p.geojson", "p.csv", "p.html", "p.svg"];

        var run = await SolveAsync(Errand, [.. files.SelectMany(file => new[] { "--out", Folder[file] })]);

        Assert.Equal(7, (double)run.Succeeded().Json["cost"]);
        Assert.Empty(run.Json["warnings"].AsArray());
        Assert.Equal(ErrandLine, LineIn(File.ReadAllText(Folder["p.geojson"])));
        Assert.Matches("leg distance,leg minutes,via,.*\\s+.*,3,5,\"Row, Lane\",", File.ReadAllText(Folder["p.csv"]));
        Assert.Contains("\"roadY\":[0,0,1.112,1.112,0]", File.ReadAllText(Folder["p.html"]));
        Assert.Matches("7 km[^$]*<polyline points=\"(\\S+ ){4}\\S+\"", File.ReadAllText(Folder["p.svg"]));
    }

    [Fact]
    public async Task Verify_reads_the_drivers_sheet_back_on_the_same_roads()
    {
        var solved = (await SolveAsync(GridTown.Places(12), "--out", Folder["p.csv"])).Succeeded();

        var verified = await Run.Of(["verify", Folder["stops.csv"], Folder["p.csv"], "--json", .. Flags]);

        Assert.Equal((double)solved.Json["cost"], (double)verified.Succeeded().Json["cost"]);
        Assert.Equal(1, Server.TablesAsked);
    }

    [Fact]
    public async Task Each_profile_has_its_own_server_and_a_break_lies_on_its_road()
    {
        await using var slow = new FakeRoadServer { MetresASecond = 2 };
        var problem = Folder.Write("day.json", """
            { "depots": [{ "id": "depot", "latitude": 45.01, "longitude": 7.01 }],
              "stops": [
                { "id": "a", "latitude": 45.02, "longitude": 7.03, "skills": ["crane"] },
                { "id": "b", "latitude": 45.02, "longitude": 7.03, "skills": ["key"] }],
              "fleet": [
                { "name": "lorry", "profile": "truck", "skills": ["crane"],
                  "breaks": [{ "duration": 10, "windows": [[5, 5]] }] },
                { "name": "van", "skills": ["key"] }] }
            """);

        var run = await Run.Of(
            "solve", problem, "--json", "--iterations", "100", "--out", Folder["p.geojson"],
            "--roads", $"{Server.Url},truck={slow.Url}");

        var minutes = run.Succeeded().Json["routes"].AsArray().Select(route => (double)route["duration"]);
        Assert.Equal([7000 / 10, 7000 / 2 + 600], minutes.Select(time => (int)Math.Round(60 * time)).Order());
        Assert.All(slow.Requests.Skip(1), request => Assert.Contains("/v1/truck/", request));
        var rest = JsonNode.Parse(File.ReadAllText(Folder["p.geojson"]))["features"].AsArray()
            .Single(feature => (string)feature["properties"]["kind"] == "break");
        Assert.Equal(45.01, (double)rest["geometry"]["coordinates"][1]);
    }

    [Fact]
    public async Task A_stop_that_no_road_reaches_is_named_and_left_out()
    {
        var run = await SolveAsync([.. Errand, GridTown.Island], "--allow-unserved");

        Assert.Equal(7, (double)run.Succeeded().Json["distance"]);
        Assert.Contains("No road leads from a depot to 's2'.", run.Json["warnings"].Deserialize<string[]>());
        Assert.Contains("No road leads from a depot to 's2'.", run.Error);
    }

    [Fact]
    public async Task A_plan_is_kept_when_its_shapes_cannot_be_had()
    {
        Server.RouteFault = FakeRoadServer.Says(400, """{ "code": "InvalidService" }""");

        var run = await SolveAsync(Errand, "--out", Folder["p.geojson"]);

        Assert.Contains("Straight lines stand in for the roads of 1 route. OSRM at", run.Succeeded().Error);
        Assert.Equal(3, LineIn(File.ReadAllText(Folder["p.geojson"])).Length);
    }

    [Fact]
    public async Task The_exit_code_says_whether_the_server_or_the_input_is_to_blame()
    {
        (await SolveAsync([.. Errand, Errand[0].Swapped()])).Refused(2, "swapped");
        (await Run.Of(["solve", Folder.Pairs(), .. Flags])).Refused(2, "needs each place's latitude and longitude");
        (await Run.Of("solve", Folder.Pairs(), "--roads", "osrm:5000")).Refused(2, "--roads must be a URL");
        (await Run.Of("solve", Folder.Pairs(), "--roads-cache", "none")).Refused(2, "needs --roads URL");
        Server.TableFault = _ => FakeRoadServer.Says(401, "");
        (await SolveAsync(GridTown.Places(3))).Refused(3, "It answers 401 Unauthorized.");
    }

    [Fact]
    public async Task A_node_puts_its_jobs_on_its_own_roads()
    {
        using var node = new RunningNode { Options = [.. Flags, "--max-request-mib", "1"] };
        await node.InitializeAsync();
        using var api = new Api(node.Url);
        var stops = Folder.Write("stops.csv", GridTown.Sheet(Errand));

        var run = await node.Command("solve", stops, "--iterations", "100", "--json", "--out", Folder["p.geojson"]);
        var id = (string)(await api.Send("GET /jobs")).Json[0]["id"];

        Assert.Equal(7, (double)run.Succeeded().Json["cost"]);
        Assert.Empty(run.Json["warnings"].AsArray());
        Assert.Equal(ErrandLine, LineIn(File.ReadAllText(Folder["p.geojson"])));
        Assert.Equal(ErrandLine, LineIn((await api.Send($"GET /jobs/{id}/plan?format=geojson")).Is(200).Text));
        (await api.Send("POST /jobs", Api.Job($$"""{ "roads": "{{Server.Url}}" }"""))).Refused(400, "roads");
        Assert.Equal(20, (double)(await api.Send($"GET /jobs/{await api.Solve(Api.Job())}/plan")).Json["cost"]);
        var many = Folder.Write("many.csv", GridTown.Sheet(GridTown.Places(300)));
        (await node.Command("solve", many)).Refused(3, "--max-request-mib");
        Server.TableFault = _ => FakeRoadServer.Says(403, "");
        (await api.Send("POST /jobs", """
            { "depots": [{ "id": "depot", "latitude": 45.1, "longitude": 7.1 }],
              "stops": [{ "id": "a", "latitude": 45.2, "longitude": 7.2 }] }
            """)).Refused(502, "403 Forbidden");
        await node.DisposeAsync();
    }

    private static double[][] LineIn(string geoJson) =>
        JsonNode.Parse(geoJson)["features"][0]["geometry"]["coordinates"].Deserialize<double[][]>();

    private Task<Run> SolveAsync(GeoPoint[] places, params string[] more) => Run.Of(
        ["solve", Folder.Write("stops.csv", GridTown.Sheet(places)), "--iterations", "100", "--json", .. Flags, .. more]);
}
