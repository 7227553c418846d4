using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Formats.Json;
using SomCluster.Formats.Maps;
using SomCluster.Formats.Report;
using SomCluster.Formats.Sheets;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>Reloads, breaks and shipments in what is written, and in what is read back.</summary>
public class StepTests
{
    private static readonly Problem Day = WorkingDay.Result.Plan.Problem;

    [Fact]
    public void The_result_has_the_stops_alone_and_every_step_beside_them()
    {
        var result = JsonNode.Parse(WorkingDay.Result.Written(ResultJson.Write));
        var route = result["routes"][0];

        Assert.True((bool)result["feasible"]);
        Assert.Equal(["shop", "box-pickup", "box-delivery"], route["stops"].AsArray().Select(stop => $"{stop["id"]}"));
        Assert.Equal(
            [
                "stop shop 490 495 2", "reload yard 505 515 0", "pickup box-pickup 535 535 7", "break tea 545 560 7",
                "delivery box-delivery 570 570 0",
            ],
            route["steps"].AsArray().Select(step =>
                $"{step["kind"]} {step["id"]} {step["arrival"]} {step["departure"]} {step["loads"]["load"]}"));
        Assert.Equal((6, 7, 60), ((int)route["startLoads"]["load"], (int)route["load"], (int)route["drivingTime"]));
        Assert.Equal("The <b>speed</b> is a guess.", $"{result["warnings"][0]}");
    }

    [Fact]
    public void The_drivers_sheet_has_a_row_for_each_step() => Assert.Equal(
        """
        vehicle,order,stop,step,shipment,arrival,departure,load,collect,aboard,opens,closes,windows,skills,start depot,start time,start load,end depot,end time,slack
        van,1,shop,stop,,08:10,08:15,6,2,2,08:00,08:10,"06:00-07:00, 08:00-08:10",lift,yard,08:00,6,,09:30,0
        van,2,yard,reload,,08:25,08:35,,,0,08:00,,,,yard,08:00,6,,09:30,
        van,3,box-pickup,pickup,box,08:55,08:55,7,0,7,,,,,yard,08:00,6,,09:30,
        van,4,,break: tea,,09:05,09:20,,,7,09:05,09:05,,,yard,08:00,6,,09:30,
        van,5,box-delivery,delivery,box,09:30,09:30,7,0,0,,,,,yard,08:00,6,,09:30,

        """,
        WorkingDay.Result.Written(DriverSheet.Write).ReplaceLineEndings("\n"));

    [Fact]
    public void The_maps_pass_through_the_reload_and_put_the_break_on_its_leg()
    {
        var features = JsonNode.Parse(WorkingDay.Result.Written(GeoJson.Write))["features"].AsArray()
            .ToLookup(feature => $"{feature["properties"]["kind"]}");
        string Where(string kind) => features[kind].Single()["geometry"]["coordinates"].ToJsonString();
        var svg = WorkingDay.Result.Written(SvgMap.Write);

        Assert.Equal(("[[0,0],[10,0],[0,0],[0,20],[0,40]]", "[0,0]", "[0,30]"),
            (Where("route"), Where("reload"), Where("break")));
        Assert.Equal([2, 7, 0], features["stop"].Select(stop => (int)stop["properties"]["aboard"]));
        Assert.Equal(3, (int)features["route"].Single()["properties"]["stops"]);
        Assert.All(
            ["box-pickup, pickup of box", "tea, 09:05 to 09:20", "3 stops, 60, 2 trips"], words => Assert.Contains(words, svg));
    }

    [Fact]
    public void A_route_with_no_start_and_no_end_has_no_depot_in_any_output()
    {
        var data = Problems.At((0, 0), (3, 4)) with { Fleet = [new VehicleType { OpenStart = true, Open = true }] };
        var result = Results.Of(data.Build(), [1]);

        Assert.Null(JsonNode.Parse(result.Written(ResultJson.Write))["routes"][0]["start"]);
        Assert.Contains("\"coordinates\":[[3,4],[3,4]]", result.Written(GeoJson.Write));
        Assert.EndsWith("1,1,1,0,0,0,,0,,0\r\n", result.Written(DriverSheet.Write));
    }

    [Theory]
    [InlineData("""{ "routes": [{ "stops": ["shop", "yard", "box-pickup", "box-delivery"] }] }""")]
    [InlineData("""
        { "routes": [{ "steps": ["shop", { "kind": "reload", "id": "yard" }, { "kind": "break" }, "box-pickup", "box-delivery"] }] }
        """)]
    [InlineData("Route #1: 0 1 0 2 3 0")]
    [InlineData("vehicle,order,stop\nvan,9,box-delivery\nvan,0,yard\nvan,1,shop\nvan,3,box-pickup\nvan,2,yard\nvan,4,\n")]
    public void A_reload_may_be_written_by_hand(string text) =>
        Assert.Equal([1, 0, 2, 3], Texts.ReadPlan(text, Day).Plan.Routes.Single().Stops);

    [Fact]
    public void Stops_that_were_edited_without_their_steps_are_refused()
    {
        var result = JsonNode.Parse(WorkingDay.Result.Written(ResultJson.Write));
        result["routes"][0]["stops"].AsArray().RemoveAt(0);

        var refusal = Assert.Throws<InputException>(() => Texts.ReadPlan(result.ToJsonString(), Day));

        Assert.Contains("'stops' and 'steps' differ", refusal.Message);
    }

    [Fact]
    public void A_reload_goes_with_a_trip_whose_stops_are_dropped() =>
        Assert.Equal([2, 3], Texts.ReadPlan("Route #1: 9 0 2 3", Day, lenient: true).Plan.Routes.Single().Stops);

    [Fact]
    public void A_tour_is_refused_before_the_solve_where_vehicles_reload() => Assert.Contains(
        "cannot tell a reload", Assert.Throws<InputException>(() => ResultFile.WriterFor("plan.tour", Day)).Message);

    [Theory]
    [InlineData(".sol")]
    [InlineData(".json")]
    [InlineData(".csv")]
    public void Under_any_rules_a_plan_reads_back(string format) => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        static IEnumerable<string> Routes(Plan plan) => plan.Routes.Where(route => route.Stops.Length > 0)
            .Select(route => $"{route.Type}: {string.Join(' ', route.Stops)}").Order();
        var result = AnyResult(seed);

        var reading = Texts.ReadPlan(result.Written(ResultFile.WriterFor(format, null)), result.Plan.Problem);

        Assert.Equal(Routes(result.Plan.Plan), Routes(reading.Plan));
    });

    [Fact]
    public void Under_any_rules_the_json_problem_means_the_same() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        var result = AnyResult(seed);
        var text = Texts.Written(to => ProblemJson.Write(to, result.Plan.Problem));

        var read = ProblemJson.Parse(Encoding.UTF8.GetBytes(text), "body", new ReadOptions(), []).Build();

        Assert.Equal(result.Written(ResultJson.Write), Results.Of(read, result.Plan.Plan).Written(ResultJson.Write));
    });

    [Fact]
    public void Under_any_rules_every_picture_is_whole() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var result = AnyResult(seed);

        Assert.EndsWith("</html>\n", result.Written(HtmlReport.Write));
        if (result.Plan.Problem.HasCoordinates)
        {
            Assert.DoesNotContain("NaN", result.Written(SvgMap.Write));
            Assert.NotEmpty(JsonNode.Parse(result.Written(GeoJson.Write))["features"].AsArray());
        }
    });

    /// <summary>The stops in any order, on one vehicle of each type, with reloads where a type may make them.</summary>
    private static SolveResult AnyResult(int seed)
    {
        var problem = MixedProblems.Make(seed, 7, MixedProblems.EveryRule);
        var random = new Random(seed);
        IEnumerable<int> Before(VehicleType type, int order) => order > 0 && type.MaxReloads > 0 && random.Next(2) == 0
            ? [type.ReloadPlaces[random.Next(type.ReloadPlaces.Count)]]
            : [];
        var routes = problem.Stops.OrderBy(_ => random.Next()).Skip(seed % 2)
            .GroupBy(_ => random.Next(problem.Fleet.Length))
            .Where(stops => problem.Fleet[stops.Key].Count > 0)
            .Select(stops => new Route(
                stops.Key, [.. stops.SelectMany((stop, order) => Before(problem.Fleet[stops.Key], order).Append(stop))]));
        return Results.Of(problem, new Plan([.. routes]));
    }
}
