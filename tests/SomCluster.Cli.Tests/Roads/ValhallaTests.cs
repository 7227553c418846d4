using System.Net.Http.Json;
using System.Text.Json.Nodes;
using SomCluster.Cli.Roads;
using SomCluster.Routing.Model;
using Xunit.Abstractions;
using static SomCluster.Cli.Tests.ValhallaServer;

namespace SomCluster.Cli.Tests;

/// <summary>Against the real engine, with its default limits.</summary>
public sealed class ValhallaTests(ValhallaServer valhalla, ITestOutputHelper output)
    : IClassFixture<ValhallaServer>, IDisposable
{
    /// <summary>The capital first, and then villages up each of the valleys.</summary>
    private static readonly GeoPoint[] Villages =
    [
        new(1.522, 42.507), new(1.540, 42.510), new(1.491, 42.465), new(1.582, 42.535), new(1.599, 42.567),
        new(1.515, 42.545), new(1.533, 42.556), new(1.485, 42.572), new(1.667, 42.577), new(1.733, 42.543),
    ];

    private readonly Folder folder = new();

    [ValhallaFact]
    public async Task A_plan_of_300_stops_is_as_long_as_the_engine_says_and_shorter_than_one_on_great_circles()
    {
        var places = Places(301);
        var stops = folder.Write("stops.csv", "id,lat,lon,demand\n" + string.Concat(places.Select((place, id) =>
            $"{(id == 0 ? "depot" : id)},{place.Latitude},{place.Longitude},{Math.Min(id, 1)}\n")));
        string[] solve = ["solve", stops, "--capacity", "45", "--iterations", "50000", "--threads", "1", "--json"];
        string[] files = ["--out", folder["p.geojson"], "--out", folder["p.csv"]];

        var onRoads = (await Run.Of([.. solve, .. await FlagsAsync(), .. files])).Succeeded().Json;
        var tables = valhalla.TablesAsked;
        var again = (await Run.Of([.. solve, .. await FlagsAsync()])).Succeeded().Json;
        var onCircles = (await Run.Of(solve)).Succeeded().Json;

        var (stated, driven) = ((double)onRoads["distance"], await DriveAsync(onRoads, places));
        var drivenOnCircles = await DriveAsync(onCircles, places);
        output.WriteLine($"Stated {stated:0.###} km, driven {driven:0.###}; on great circles {drivenOnCircles:0.###}.");
        Assert.InRange(stated, 0.98 * driven, 1.02 * driven);
        Assert.InRange(DrawnKilometres(folder["p.geojson"]), 0.98 * driven, 1.02 * driven);
        Assert.InRange(driven, 0, drivenOnCircles);
        Assert.Equal(tables, valhalla.TablesAsked);
        Assert.Equal(onRoads["routes"].ToJsonString(), again["routes"].ToJsonString());
        Assert.Contains("Avinguda", File.ReadAllText(folder["p.csv"]));
    }

    [ValhallaFact]
    public async Task Places_that_are_swapped_or_abroad_or_up_a_mountain_are_named()
    {
        (await SolveAsync([.. Villages, Villages[3].Swapped()])).Refused(2, "swapped: the other way round, it covers 's10'");
        (await SolveAsync([.. Villages, new(2.17, 41.39)])).Refused(2, "does not cover 's10' (no road near it). Correct");
        var summit = await SolveAsync([.. Villages, new(1.70, 42.62)]);
        Assert.Matches(@"far away.*'s10' \([\d.]+ km from", summit.Succeeded().Error);
    }

    [ValhallaFact]
    public async Task Stops_on_private_roads_are_reached_although_the_engines_table_has_no_way_there()
    {
        GeoPoint[] places = [.. Villages, new(1.7335, 42.5477), new(1.7138, 42.526)];

        var plan = (await SolveAsync(places)).Succeeded().Json;
        var again = (await SolveAsync(places)).Succeeded();

        Assert.Equal(1, (double)plan["distance"] / await DriveAsync(plan, places), 0.02);
        Assert.Equal((double)plan["distance"], (double)again.Json["distance"]);
        Assert.DoesNotContain("Fetched", again.Error);
    }

    [ValhallaFact]
    public async Task Two_stops_that_the_engines_table_puts_on_one_lane_are_as_far_apart_as_their_own_roads()
    {
        // The table has 21 m from the first to the second, and the drive is over the pass.
        GeoPoint[] places = [new(1.734865, 42.545314), new(1.731952, 42.545076), .. Villages];
        var servers = new Dictionary<string, RoadServer> { [""] = new(new Uri(await valhalla.UrlAsync())) };
        using var roads = new RoadService(new RoadSettings(servers), Serilog.Core.Logger.None);

        var table = await roads.TableAsync("", places, [.. places.Select(place => $"{place}")], default);

        Assert.Equal(13_200, table.Metres[1], 100.0);
    }

    [ValhallaFact]
    public async Task A_vehicle_drives_as_its_profile_does()
    {
        var flags = await FlagsAsync();
        Task<Run> ByAsync(string profile) => Run.Of(["solve", "--iterations", "100", "--json", .. flags, folder.Write("day.json", $$"""
            { "depots": [{ "id": "capital", "latitude": 42.507, "longitude": 1.522 }],
              "stops": [{ "id": "south", "latitude": 42.465, "longitude": 1.491 }],
              "fleet": [{ "profile": "{{profile}}" }] }
            """)]);
        static double Minutes(Run run) => (double)run.Succeeded().Json["routes"][0]["duration"];

        Assert.InRange(Minutes(await ByAsync("bike")) / Minutes(await ByAsync("car")), 1.5, 10);
        (await ByAsync("sledge")).Refused(2, "no vehicle type can have the profile 'sledge'");
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Within about half a kilometre of a village's middle.</summary>
    private static GeoPoint[] Places(int count)
    {
        var random = new Random(1);
        double Near(double degrees) => Math.Round(degrees + 0.01 * (random.NextDouble() - 0.5), 6);
        var villages = random.GetItems(Villages, count - 1);
        return [Villages[0], .. villages.Select(middle => new GeoPoint(Near(middle.Longitude), Near(middle.Latitude)))];
    }

    private static double DrawnKilometres(string geoJson) => JsonNode.Parse(File.ReadAllText(geoJson))["features"].AsArray()
        .Where(feature => (string)feature["properties"]["kind"] == "route")
        .Select(route => route["geometry"]["coordinates"].AsArray())
        .Select(line => line.Select(point => new GeoPoint((double)point[0], (double)point[1])))
        .Sum(line => line.Zip(line.Skip(1), (from, to) => from.MetresTo(to)).Sum()) / 1000;

    private async Task<string[]> FlagsAsync() => ["--roads", await valhalla.UrlAsync(), "--roads-cache", folder["cache"]];

    private async Task<Run> SolveAsync(GeoPoint[] places) => await Run.Of(
        ["solve", folder.Write("few.csv", GridTown.Sheet(places)), "--iterations=100", "--json", .. await FlagsAsync()]);

    /// <summary>The kilometres of a plan, each leg asked of the engine without the product's help.</summary>
    private async Task<double> DriveAsync(JsonNode plan, GeoPoint[] places)
    {
        using var api = new Api(await valhalla.UrlAsync());
        var kilometres = 0.0;
        foreach (var route in plan["routes"].AsArray())
        {
            var stops = route["stops"].AsArray().Select(stop => places[int.Parse(((string)stop["id"]).TrimStart('s'))]);
            GeoPoint[] calls = [places[0], .. stops, places[0]];
            foreach (var (from, to) in calls.Zip(calls.Skip(1)))
            {
                var locations = new[] { from, to }.Select(place => new { lat = place.Latitude, lon = place.Longitude });
                using var reply = await api.Http.PostAsJsonAsync("route", new { locations, costing = "auto" });
                kilometres += (double)(await reply.Content.ReadFromJsonAsync<JsonNode>())["trip"]["summary"]["length"];
            }
        }

        return kilometres;
    }
}
