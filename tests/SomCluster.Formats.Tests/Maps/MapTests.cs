using System.Text.Json.Nodes;
using System.Xml.Linq;
using SomCluster.Formats.Maps;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class MapTests
{
    [Fact]
    public void GeoJson_has_the_route_and_every_place_with_the_longitude_first()
    {
        var features = Features(Results.OfAwkward());

        Assert.Equal(
            ["route", "depot", "stop", "stop", "unserved"], features.Select(each => $"{each["properties"]["kind"]}"));
        Assert.Equal(
            """{"type":"LineString","coordinates":[[0,0],[0.1,0],[0.1,0.1],[0,0]]}""",
            features[0]["geometry"].ToJsonString());
        var stop = features[2]["properties"];
        Assert.Equal(
            "</script><b> 1 1 08:30 17",
            $"{stop["id"]} {stop["vehicle"]} {stop["order"]} {stop["arrival"]} {stop["Order"]}");
    }

    [Fact]
    public void GeoJson_cuts_a_route_at_the_date_line_and_does_not_close_an_open_one()
    {
        var problem = Texts.Read("id,lat,lon\nd,-16,179\na,-18,181", new ReadOptions { Open = true });

        Assert.Equal(
            """{"type":"MultiLineString","coordinates":[[[179,-16],[180,-17]],[[-180,-17],[-179,-18]]]}""",
            Features(Results.Of(problem, [1]))[0]["geometry"].ToJsonString());
    }

    [Fact]
    public void Svg_has_north_at_the_top_and_keeps_names_as_text()
    {
        var data = Problems.At((0, 0), (10, 0), (10, 5)) with { Ids = ["d", "</script><b>", "bell\a"] };

        var svg = XDocument.Parse(Results.Of(data.Build(), [1, 2]).Written(SvgMap.Write)).Descendants()
            .ToLookup(element => element.Name.LocalName);

        Assert.Equal("36,546 936,546 936,96 36,546", Assert.Single(svg["polyline"]).Attribute("points").Value);
        Assert.Equal(["</script><b>", "bell "], svg["circle"].Select(circle => circle.Value));
        Assert.Empty(svg["b"]);
    }

    [Fact]
    public void Svg_draws_places_that_all_coincide() =>
        Assert.DoesNotMatch("NaN|Infinity|∞", Results.Of(Problems.At((5, 5), (5, 5)).Build(), [1]).Written(SvgMap.Write));

    [Theory]
    [InlineData("plan.svg")]
    [InlineData("plan.geojson")]
    public void A_map_without_coordinates_is_refused_before_the_solve(string path)
    {
        var problem = new ProblemData { Ids = ["d", "a"], DistanceMatrix = [0, 1, 1, 0] }.Build();

        Assert.Contains(
            "no coordinates", Assert.Throws<InputException>(() => ResultFile.CheckWritable(path, problem)).Message);
    }

    private static JsonArray Features(SolveResult result) =>
        JsonNode.Parse(result.Written(GeoJson.Write))["features"].AsArray();
}
