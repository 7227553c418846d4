using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using SomCluster.Cli.Roads;
using SomCluster.Formats.RoadServers;
using SomCluster.Routing.Model;

namespace SomCluster.Cli.Tests;

/// <summary>Tables and routes from a server that works.</summary>
public sealed class RoadTableTests : RoadServiceTest
{
    [Fact]
    public async Task A_table_comes_in_blocks_that_fit_the_default_limit()
    {
        var table = await TrueTableAsync(GridTown.Places(130));

        Assert.Equal([900, 3000, 3000, 10_000], Server.TablesGiven.Order());
        Assert.Equal(4, Server.TablesAsked);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/v2")]
    public async Task Blocks_and_routes_shrink_when_the_server_calls_them_too_big(string path)
    {
        (Server.MostPairs, Server.MostRoutePlaces) = (150, 7);
        var (places, engine) = (GridTown.Places(40), path == "" ? null : RoadEngine.OpenRouteService);
        await TrueTableAsync(places, Connect(Server.Url + path, engine));
        using var roads = Connect(Server.Url + path, engine);

        var route = await roads.RouteAsync("", places, default);

        Assert.Equal((16, 18), (Server.TablesGiven.Count, Server.TablesAsked));
        Assert.Equal(places.Zip(places.Skip(1), GridTown.Metres), route.Legs.Select(leg => (double?)leg.Metres));
        Assert.Equal(Polyline.Encode(GridTown.Line(places)), Polyline.Encode(route.Points));
        Assert.All(route.Legs, leg => Assert.Equal("Row, Lane", leg.Via));
    }

    [Fact]
    public async Task Places_at_one_point_are_asked_for_once()
    {
        await TrueTableAsync([.. GridTown.Places(3), .. GridTown.Places(2)]);

        Assert.Equal([9], Server.TablesGiven);
    }

    [Fact]
    public async Task A_later_run_asks_only_for_the_legs_of_new_places()
    {
        await TrueTableAsync(GridTown.Places(30));
        Server.TablesGiven.Clear();
        await TrueTableAsync([.. GridTown.Places(30).Skip(5).Reverse()]);
        Assert.Empty(Server.TablesGiven);

        await TrueTableAsync([.. GridTown.Places(32).OrderBy(place => place.Latitude)]);

        Assert.Equal([30 * 2, 2 * 32], Server.TablesGiven.Order());
    }

    [Fact]
    public async Task Places_of_two_days_meet_on_a_third()
    {
        var places = GridTown.Places(20);
        await TrueTableAsync(places[..14]);
        await TrueTableAsync(places[10..]);

        await TrueTableAsync(places);
    }

    [Fact]
    public async Task Another_map_at_the_same_address_empties_the_cache()
    {
        await TrueTableAsync(GridTown.Places(9));
        Server.MetresASecond = 4;

        await TrueTableAsync(GridTown.Places(6));
        await TrueTableAsync(GridTown.Places(6));

        Assert.Equal([81, 36], Server.TablesGiven);
    }

    [Fact]
    public async Task A_kept_cache_gives_every_leg_without_a_table_from_the_server()
    {
        var path = Path.Combine(Directory.CreateDirectory(Folder["cache"]).FullName, "roads-1.db");
        File.Copy(KeptFileTests.PathOf("roads-1.db"), path);
        using (var cache = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            // The server has another port in each run, and legs are kept for a month.
            cache.Open();
            using var update = cache.CreateCommand();
            update.CommandText = """
                UPDATE samples SET source = replace(source, 'http://127.0.0.1:37789', $url);
                UPDATE blocks SET source = replace(source, 'http://127.0.0.1:37789', $url), fetched = unixepoch();
                """;
            update.Parameters.AddWithValue("$url", Server.Url);
            update.ExecuteNonQuery();
        }

        await TrueTableAsync([.. GridTown.Places(4), GridTown.Island]);

        Assert.Equal(0, Server.TablesAsked);
    }

    [Fact]
    public async Task A_damaged_cache_costs_only_the_time_to_fetch_again()
    {
        await TrueTableAsync(GridTown.Places(5));
        Folder.Write($"cache/{LegCache.FileName}", new string('x', 9000));

        await TrueTableAsync(GridTown.Places(5));

        Assert.Equal(2, Server.TablesAsked);
    }

    [Fact]
    public async Task A_place_far_from_a_road_and_a_guess_are_named_in_every_run()
    {
        GeoPoint[] places = [.. GridTown.Places(3), new(7.05, 44.99)];
        Server.Tamper = table => table["fallback_speed_cells"] = JsonNode.Parse("[[0, 1], [2, 1]]");
        await TrueTableAsync(places);

        Assert.Collection(
            (await TrueTableAsync(places)).Warnings,
            far => Assert.Contains("'s3' (1.1 km from the nearest road)", far),
            guess => Assert.Matches("2 legs, and guessed .* 's1'.$", guess));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Places_off_the_map_are_named_whether_the_server_moves_or_refuses_them(bool refuses)
    {
        Server.RefusesOffMap = refuses;
        var places = GridTown.Places(12);
        (places[4], places[9]) = (places[4].Swapped(), new GeoPoint(0, 0));

        var message = await FailureAsync(places);

        Assert.Matches(@"does not cover 's[49]' \([^)]*\), 's[49]' \([^)]*\)\.", message);
        Assert.EndsWith("swapped: the other way round, it covers 's4'.", message);
    }

    [Fact]
    public async Task A_key_in_the_URL_is_sent_and_never_shown()
    {
        Server.TableFault = _ => FakeRoadServer.Says(403, "");
        var url = Server.Url.Replace("//", "//ann:secret@") + "/?key=secret";

        var message = await FailureAsync(GridTown.Places(3), Connect(url));

        Assert.All(Server.Requests, request => Assert.EndsWith("key=secret", request));
        Assert.Equal($"Cannot get roads from {Server.Url}. It answers 403 Forbidden.", message);
    }

    [Fact]
    public async Task A_profile_is_one_word_and_OSRM_is_known_to_pass_over_it()
    {
        Assert.Contains("must be one word", await FailureAsync(GridTown.Places(3), profile: "big/truck"));
        Assert.Empty(Server.Requests);

        var table = await TrueTableAsync(GridTown.Places(3), profile: "truck");

        Assert.Contains("--roads truck=URL", Assert.Single(table.Warnings));
    }
}
