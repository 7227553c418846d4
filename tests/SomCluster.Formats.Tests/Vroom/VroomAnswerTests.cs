using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Formats.Vroom;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

public class VroomAnswerTests
{
    /// <summary>Three places in a row, 100 s and 1 km apart.</summary>
    private const string Line = """
        "matrices": { "car": { "durations": [[0, 100, 200], [100, 0, 100], [200, 100, 0]],
                               "distances": [[0, 1000, 2000], [1000, 0, 1000], [2000, 1000, 0]] } }
        """;

    [Fact]
    public void An_answer_has_VROOMs_keys_in_its_order()
    {
        var answer = Solved(
            """
            { "id": 5, "start_index": 0, "capacity": [4], "description": "Van",
              "steps": [{ "type": "job", "id": 1 }] }
            """,
            """
            { "id": 1, "location_index": 1, "location": [2.5, 48], "delivery": [3], "setup": 5,
              "service": 20, "priority": 2 },
            { "id": 18446744073709551615, "location_index": 2, "description": "Mill" }
            """);

        const string Totals = """
            "delivery":[3],"amount":[3],"pickup":[0],"setup":5,"service":20,"duration":100,"waiting_time":0,
            "priority":2,"distance":1000
            """;
        Assert.Equal(
            $$$"""
            {"code":0,"summary":{"cost":100,"routes":1,"unassigned":1,{{{Totals}}},"violations":[],
            "computing_times":{"loading":0,"solving":0,"routing":0}},
            "unassigned":[{"id":18446744073709551615,"location_index":2,"type":"job","description":"Mill"}],
            "routes":[{"vehicle":5,"cost":100,"description":"Van",{{{Totals}}},"steps":[
            {"type":"start","location_index":0,"setup":0,"service":0,"waiting_time":0,"load":[3],"arrival":0,
            "duration":0,"violations":[],"distance":0},
            {"type":"job","location":[2.5,48],"location_index":1,"id":1,"setup":5,"service":20,"waiting_time":0,"job":1,
            "load":[0],"arrival":100,"duration":100,"violations":[],"distance":1000},
            {"type":"end","location":[2.5,48],"location_index":1,"setup":0,"service":0,"waiting_time":0,"load":[0],
            "arrival":125,"duration":100,"violations":[],"distance":1000}],"violations":[]}]}
            """.ReplaceLineEndings(""),
            answer.ToJsonString());
    }

    [Fact]
    public void A_route_ends_as_early_as_it_can_and_rests_on_the_way()
    {
        var answer = Solved(
            """
            { "id": 1, "start_index": 0, "end_index": 0, "steps": [{ "type": "job", "id": 1 }, { "type": "job", "id": 2 }],
              "breaks": [{ "id": 3, "service": 50, "time_windows": [[1150, 1150]] }],
              "costs": { "fixed": 7, "per_hour": 1800, "per_km": 2, "per_task_hour": 360 } }
            """,
            """
            { "id": 1, "location_index": 1, "time_windows": [[500, 600], [5000, 6000]] },
            { "id": 2, "location_index": 2, "service": 100, "time_windows": [[1000, 1000]] }
            """);

        Assert.Equal([500, 600, 700, 1150, 1350], Steps(answer, "arrival"));
        Assert.Equal([0, 0, 300, 0, 0], Steps(answer, "waiting_time"));
        Assert.Equal([0, 100, 200, 250, 400], Steps(answer, "duration"));
        Assert.Equal([0, 1000, 2000, 2500, 4000], Steps(answer, "distance"));
        Assert.Equal(7 + 200 + 8 + 15, (int)answer["summary"]["cost"]);
    }

    /// <summary>400 s at a factor of 1.5 are 400 x 0.67 = 268 s on the clock, and 266.67 in a cost with no clock.</summary>
    [Theory]
    [InlineData("", 266)]
    [InlineData("\"time_window\": [0, 1000],", 268)]
    public void A_speed_factor_is_rounded_as_VROOM_does(string shift, int cost)
    {
        var answer = Solved(
            $$"""
            { "id": 1, "start_index": 0, "end_index": 0, {{shift}} "speed_factor": 1.5,
              "steps": [{ "type": "job", "id": 1 }] }
            """,
            """{ "id": 1, "location_index": 2 }""");

        Assert.Equal((cost, 268), ((int)answer["summary"]["cost"], (int)answer["summary"]["duration"]));
    }

    [Fact]
    public void Plan_mode_marks_each_broken_rule_on_its_step()
    {
        var answer = Planned(
            """
            { "id": 1, "start_index": 0, "end_index": 0, "capacity": [2], "max_tasks": 2, "max_distance": 3000,
              "max_travel_time": 150, "breaks": [{ "id": 1, "max_load": [0] }, { "id": 2 }],
              "steps": [{ "type": "job", "id": 1 }, { "type": "break", "id": 1 }, { "type": "delivery", "id": 1 },
                        { "type": "pickup", "id": 1 }, { "type": "pickup", "id": 2 }] }
            """,
            """{ "id": 1, "location_index": 1, "delivery": [3], "pickup": [1], "skills": [4] }""",
            """
            { "pickup": { "id": 1, "location_index": 2 }, "delivery": { "id": 1, "location_index": 1 } },
            { "pickup": { "id": 2, "location_index": 2 }, "delivery": { "id": 2, "location_index": 1 } }
            """);

        Assert.Equal(
            [
                "load", "skills", "max_load", "precedence", "max_tasks max_travel_time precedence",
                "max_tasks max_travel_time precedence", "max_distance max_travel_time",
            ],
            answer["routes"][0]["steps"].AsArray().Select(Causes));
        Assert.Equal(
            "load max_distance max_load max_tasks max_travel_time missing_break precedence skills",
            Causes(answer["summary"]));
        Assert.Equal("delivery", (string)answer["unassigned"].AsArray().Single()["type"]);
    }

    [Theory]
    [InlineData("[1000, 2000]", "", 950, "lead_time 50")]
    [InlineData("[1000, 2000]", "\"service_after\": 980,", 980, "delay 30 lead_time 20")]
    [InlineData("[1000, 1100]", "\"service_at\": 1000,", 1000, "delay 150")]
    [InlineData("[0, 2000]", "\"service_before\": 400,", 400, "")]
    public void Plan_mode_finds_the_least_violation_within_the_forced_times(
        string shift, string forced, int departure, string violations)
    {
        var answer = Planned(
            $$"""
            { "id": 1, "start_index": 0, "end_index": 0, "time_window": {{shift}},
              "steps": [{ {{forced}} "type": "start" }, { "type": "job", "id": 1 }] }
            """,
            """{ "id": 1, "location_index": 1, "time_windows": [[1050, 1050]] }""");

        Assert.Equal((departure, violations), (Steps(answer, "arrival")[0], Causes(answer["summary"])));
    }

    /// <summary>The route is longer than the clock's reading at the first opening, where VROOM's horizon starts.</summary>
    [Theory]
    [InlineData("\"time_window\": [150, 9000],", 150, "delay 140")]
    [InlineData("", 0, "")]
    public void A_late_route_keeps_to_VROOMs_horizon_unless_it_can_be_on_time(string shift, int departure, string violations)
    {
        var answer = Planned(
            $$"""{ "id": 1, "start_index": 0, {{shift}} "steps": [{ "type": "job", "id": 1 }] }""",
            """{ "id": 1, "location_index": 2, "time_windows": [[190, 210]] }""");

        Assert.Equal((departure, violations), (Steps(answer, "arrival")[0], Causes(answer["summary"])));
    }

    [Fact]
    public void Forced_times_that_cannot_be_kept_are_an_input_error()
    {
        var error = Assert.Throws<InputException>(() => Planned(
            """{ "id": 4, "start_index": 0, "steps": [{ "type": "job", "id": 1, "service_before": 99 }] }""",
            """{ "id": 1, "location_index": 1 }"""));

        Assert.Contains("Infeasible route for vehicle 4", error.Message);
    }

    private static VroomModel Model(string vehicle, string jobs, string shipments)
    {
        var text = $$"""{ "vehicles": [{{vehicle}}], "jobs": [{{jobs}}], "shipments": [{{shipments}}], {{Line}} }""";
        return new VroomModel(VroomReader.Read(VroomReader.Open(Encoding.UTF8.GetBytes(text), "in.json")));
    }

    /// <summary>The answer of a solve that found the vehicle's steps.</summary>
    private static JsonNode Solved(string vehicle, string jobs)
    {
        var model = Model(vehicle, jobs, "");
        var plan = PlanChecker.Check(model.Problem, model.GivenPlan);
        var answer = Json(VroomAnswer.Of(model, plan));
        Assert.Empty(plan.Violations);
        Assert.Equal(plan.Cost, (double)answer["summary"]["cost"], tolerance: 1);
        return answer;
    }

    private static JsonNode Planned(string vehicle, string jobs, string shipments = "") =>
        Json(VroomAnswer.OfSteps(Model(vehicle, jobs, shipments)));

    private static JsonNode Json(VroomAnswer answer) =>
        JsonNode.Parse(Texts.Written(stream => AnswerWriter.Write(stream, answer)));

    private static int[] Steps(JsonNode answer, string key) =>
        [.. answer["routes"][0]["steps"].AsArray().Select(step => (int)step[key])];

    private static string Causes(JsonNode owner) =>
        string.Join(' ', owner["violations"].AsArray().Select(each => $"{each["cause"]} {each["duration"]}".Trim()).Order());
}
