using SomCluster.Cli.Vroom;
using SomCluster.Formats.RoadServers;
using static SomCluster.Cli.Tests.VroomInputs;

namespace SomCluster.Cli.Tests;

public sealed class VroomRoadsTests : IAsyncLifetime, IAsyncDisposable
{
    private readonly FakeRoadServer server = new();

    private string Port => $"{new Uri(server.Url).Port}";

    public Task InitializeAsync() => Task.CompletedTask;

    public ValueTask DisposeAsync() => server.DisposeAsync();

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();

    [Theory]
    [InlineData("osrm", "127.0.0.1")]
    [InlineData("ors", "car:127.0.0.1/v2")]
    public async Task Solving_takes_the_legs_and_the_shapes_from_the_server(string router, string host)
    {
        var run = (await Run.Of("vroom", "-g", "-x0", "-r", router, "-a", host, "-p", $"car:{Port}", Meridian)).Succeeded();

        var route = run.Json["routes"][0];
        Assert.Equal((200, 2000), ((int)route["cost"], (int)route["distance"]));
        Assert.Equal([45, 45.01, 45.02], Polyline.Decode((string)route["geometry"]).Select(point => point.Latitude));
    }

    [Fact]
    public async Task Plan_mode_asks_only_for_the_routes_and_shows_no_distance_unasked()
    {
        var run = (await Run.Of("vroom", "-c", "-p", Port, Meridian)).Succeeded();

        Assert.Equal((300, 0), ((int)run.Json["summary"]["cost"], server.TablesAsked));
        Assert.Null(run.Json["summary"]["distance"]);
    }

    [Fact]
    public async Task Custom_durations_stay_when_the_server_gives_the_distances()
    {
        const string Input = """
            { "vehicles": [{ "id": 1, "start": [7, 45], "start_index": 1, "costs": { "per_km": 5 },
                             "steps": [{ "type": "job", "id": 1 }] }],
              "jobs": [{ "id": 1, "location": [7, 45.02], "location_index": 0 }], "matrix": [[0, 1], [42, 0]] }
            """;

        var summary = (await Run.Of("vroom", "-c", "-p", Port, Input)).Succeeded().Json["summary"];

        Assert.Equal((42, 2000, 52), ((int)summary["duration"], (int)summary["distance"], (int)summary["cost"]));
    }

    [Fact]
    public async Task A_leg_with_no_road_or_a_server_that_refuses_is_a_routing_error()
    {
        var island = Meridian.Replace("[7, 45.02]", "[7.9, 45.9]");
        VroomCommandTests.Failed(await Run.Of("vroom", "-p", Port, island), 3, "[7.9,45.9]");

        server.TableFault = _ => FakeRoadServer.Says(400, """{ "code": "InvalidQuery", "message": "Not today" }""");
        VroomCommandTests.Failed(await Run.Of("vroom", "-p", Port, Meridian), 3, "Not today");
        VroomCommandTests.Failed(await Run.Of("vroom", "-r", "libosrm", "-p", Port, Meridian), 3, "libosrm");
    }

    [Fact]
    public async Task A_profile_with_no_server_is_an_input_error() => VroomCommandTests.Failed(
        await Run.Of("vroom", "-p", Port, Meridian.Replace("9,", "9, \"profile\": \"bike\",")), 2, "-a bike:HOST");

    [Fact]
    public async Task Solve_takes_the_same_roads_for_the_same_input()
    {
        using var folder = new Folder();

        var run = await Run.Of(
            "solve", folder.Write("day.json", Meridian), "--roads", server.Url, "--iterations", "100", "--json");

        Assert.Equal(200, (double)run.Succeeded().Json["cost"], 0.001);
        Assert.Empty(run.Json["warnings"].AsArray());
    }

    [Fact]
    public async Task A_node_uses_the_server_that_its_operator_names()
    {
        using var node = new RunningNode { Options = ["--roads", server.Url] };
        await node.InitializeAsync();
        using var api = new Api(node.Url);

        var reply = await api.Send("POST /vroom", Meridian.And(""" "options": { "g": true, "x": 0 }"""));
        await node.DisposeAsync();

        Assert.Equal(2000, (int)reply.Is(200).Json["summary"]["distance"]);
        Assert.NotEmpty((string)reply.Json["routes"][0]["geometry"]);
    }

    [Fact]
    public async Task Straight_lines_need_no_server_and_say_so()
    {
        var run = (await Run.Of("vroom", "-cg", "-r", "straight", Meridian)).Succeeded();

        Assert.Equal((3334, 240), ((int)run.Json["summary"]["distance"], (int)run.Json["summary"]["duration"]));
        Assert.Contains("great-circle", run.Error);
    }

    [Fact]
    public void Hosts_and_ports_pair_up_by_profile()
    {
        using var flags = new RouterFlags(
            "osrm", ["bike:maps.example/osrm/bike/,car:0.0.0.0"], ["bike:443", "foot:5002"], Serilog.Core.Logger.None);

        Assert.Equal(
            ["bike https://maps.example/osrm/bike", "car http://127.0.0.1:5000", "foot http://127.0.0.1:5002"],
            flags.Servers.Select(server => $"{server.Key} {server.Value.Address}"));
    }
}
