using System.Text;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Formats.Tests;

/// <summary>A road server's reply that was saved and given to --matrix.</summary>
public sealed class SavedReplyTests : IDisposable
{
    private const string Stops = "id,lat,lon\ndepot,45.00,7.00\nmill,45.02,7.00\nfarm,45.02,7.03\n";
    private const string Tables = """
        "distances": [[0, 3000, 5000], [3000, 0, 4000], [5000, 4000, 0]],
        "durations": [[0, 180, 300], [180, 0, 240], [300, 240, 0]]
        """;

    private readonly string path = Path.GetTempFileName();

    [Theory]
    [InlineData("""{"distances":null,"durations":[],"message":null,"code":"NoTable"}""", "answered 'NoTable'")]
    [InlineData("""{"message":"Query string malformed","code":"InvalidQuery"}""", "'Query string malformed' (InvalidQuery)")]
    [InlineData("""{"error":{"code":6004,"message":"Only 25 routes"}}""", "'Only 25 routes' (6004)")]
    [InlineData("""{"error_code":171,"error":"No suitable edges","status_code":400}""", "'No suitable edges' (171)")]
    public void An_error_is_passed_on_in_the_servers_words(string reply, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Read(reply)).Message);

    [Theory]
    [InlineData("m", 3)]
    [InlineData("km", 3000)]
    [InlineData("mi", 3000)]
    public void The_unit_that_openrouteservice_was_asked_for_holds(string unit, double leg)
    {
        var problem = Read($$"""{ {{Tables}}, "metadata": { "query": { "units": "{{unit}}" } } }""");

        Assert.Equal((leg, 3), (problem.Distance(0, 1), problem.TravelTime(0, 1)));
    }

    [Fact]
    public void Guessed_cells_are_named_by_the_stop_that_they_share()
    {
        var problem = Read($$"""{ {{Tables}}, "fallback_speed_cells": [[0, 2], [2, 0], [1, 2], [2, 1], [7, 7]] }""");

        Assert.Contains(problem.Data.Warnings, warning => warning.Contains("4 legs") && warning.EndsWith("from 'farm'."));
    }

    [Fact]
    public void One_place_far_from_a_road_is_a_warning()
    {
        var problem = Read(WithSources("[7.0, 45.0]", "[7.0, 45.02]", "[7.03, 45.038]"));

        Assert.Contains(problem.Data.Warnings, warning => warning.Contains("1 place") && warning.Contains("'farm' (2 km"));
    }

    [Theory]
    [InlineData("[7.0, 45.2]", "[7.0, 45.2]", "[7.0, 45.2]", "'depot' (22.2 km from the nearest road)")]
    [InlineData("[7.0, 45.0]", "[7.0, 45.02]", "[45.3, 7.2]", "Latitude and longitude are swapped")]
    [InlineData("[7.0, 45.0]", "[7.03, 45.02]", "[7.0, 45.02]", "Its point 2 is at 'farm'")]
    public void A_table_of_other_places_is_refused(string depot, string mill, string farm, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Read(WithSources(depot, mill, farm))).Message);

    [Fact]
    public void A_stop_that_no_road_reaches_is_named()
    {
        var problem = Read("""{ "durations": [[0, 60, null], [60, 0, null], [60, 60, 0]] }""");

        Assert.Contains("No road leads from a depot to 'farm'.", problem.Data.Warnings);
    }

    [Fact]
    public void A_polyline_is_written_and_read_five_bits_a_letter()
    {
        // One step north is the bits 10, and 16 steps west are 11111. 17 steps east, 100010, need a second letter.
        GeoPoint[] points = [new(-0.00016, 0.00001), new(0.00001, 0.00001)];

        Assert.Equal("A^?a@", Polyline.Encode(points));
        Assert.Equal(points, Polyline.Decode("A^?a@"));
        Assert.Throws<FormatException>(() => Polyline.Decode("A^?a"));
    }

    public void Dispose() => File.Delete(path);

    private static string WithSources(params string[] points) =>
        $$"""{ {{Tables}}, "sources": [{{string.Join(',', points.Select(point => $$"""{ "location": {{point}} }"""))}}] }""";

    private Problem Read(string reply)
    {
        File.WriteAllText(path, reply);
        return ProblemFile.Read(Encoding.UTF8.GetBytes(Stops), "stops.csv", new ReadOptions { MatrixPath = path }).Problem;
    }
}
