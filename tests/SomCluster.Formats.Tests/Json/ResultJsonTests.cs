using System.Text.Json;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Routing.Results;

namespace SomCluster.Formats.Tests;

public class ResultJsonTests
{
    private static readonly Problem Stored = Texts.Read(StoredFiles.Problem);

    [Fact]
    public void The_stored_problem_and_result_still_mean_the_same()
    {
        var reading = Texts.ReadPlan(StoredFiles.Result, Stored);

        var plan = PlanChecker.Check(Stored, reading.Plan);

        // The van costs 100 + 2 * (3 + 6 + 7), the bike 2, and leaving the farm out 7.
        Assert.Equal((true, 141, 141), (plan.Feasible, plan.Cost, reading.StatedCost));
        Assert.Equal([("van-1", 484.0, 75.0), ("bike", 0, 4)],
            plan.Routes.Select(route => (route.Vehicle, route.Departure, route.Duration)));
        Assert.Equal(["farm"], plan.Unserved);
    }

    [Fact]
    public void Every_stored_field_is_still_written_with_its_value()
    {
        var result = new SolveResult(PlanChecker.Check(Stored, new Plan([new Route(0, [2, 3]), new Route(1, [4])])))
        {
            Method = "auto",
            Seed = 7,
            Elapsed = TimeSpan.FromSeconds(0.25),
            Counts = new WorkCounts(100, 81, 40, 5000),
            Notes = ["A note."],
        };

        var stored =
            Fields(JsonElement.Parse(StoredFiles.Result)).Where(field => !field.Contains(".message=")).ToHashSet();

        Assert.Superset(stored, Fields(Written(result)).ToHashSet());
    }

    [Fact]
    public void A_broken_plan_lists_its_rules_and_has_null_for_a_distance_with_no_road()
    {
        var fields =
            Fields(Written(new SolveResult(PlanChecker.Check(Stored, new Plan([new Route(0, [2, 4])]))))).ToHashSet();

        Assert.Superset(
            new HashSet<string>
            {
                ".feasible=false", ".cost=null", ".violations.0.rule=\"capacity\"", ".violations.0.amount=6",
                ".violations.1.rule=\"road\"",
                ".violations.1.message=\"Vehicle van-1 goes from Café Ørn to kiosk, where there is no road.\"",
            },
            fields);
    }

    [Fact]
    public void Numbers_are_not_rounded()
    {
        var plan = PlanChecker.Check(Problems.At((0, 0), (1, 1)).Build(), Plan.Of([[1]]));

        Assert.Equal(2 * Math.Sqrt(2), Written(new SolveResult(plan)).GetProperty("cost").GetDouble());
    }

    private static JsonElement Written(SolveResult result) =>
        JsonElement.Parse(Texts.Written(to => ResultJson.Write(to, result)));

    /// <summary>Each value as "path=value".</summary>
    private static IEnumerable<string> Fields(JsonElement value, string path = "") => value.ValueKind switch
    {
        JsonValueKind.Object =>
            value.EnumerateObject().SelectMany(field => Fields(field.Value, $"{path}.{field.Name}")),
        JsonValueKind.Array =>
            value.EnumerateArray().SelectMany((item, index) => Fields(item, $"{path}.{index}")).Append($"{path}=[]"),
        _ => [$"{path}={value.GetRawText()}"],
    };
}
