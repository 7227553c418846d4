using System.Text.Json.Nodes;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

public class LongListTests
{
    [Fact]
    public void A_plan_that_is_not_feasible_lists_ten_thousand_faults_of_a_kind_and_counts_the_rest()
    {
        var problem = Problems.Scattered(10_103, capacity: 20).Build();

        var result = Write(problem, new Plan([new Route(0, [.. problem.Stops.Take(100)])]));

        Assert.Equal(10_000, result["unserved"].AsArray().Count);
        var byRule = result["violations"].AsArray().CountBy(violation => (string)violation["rule"]);
        Assert.Equal([1, 10_000], byRule.Select(rule => rule.Value).Order());
        Assert.Equal("""{"unserved":3,"violations":3}""", result["notListed"].ToJsonString());
    }

    [Fact]
    public void A_feasible_plan_lists_every_stop_that_it_leaves_out()
    {
        var result = Write((Problems.Scattered(10_001) with { AllowUnserved = true }).Build(), Plan.Empty);

        Assert.Equal(10_001, result["unserved"].AsArray().Count);
        Assert.Null(result["notListed"]);
    }

    private static JsonNode Write(Problem problem, Plan plan)
    {
        using var text = new MemoryStream();
        ResultJson.Write(text, new SolveResult(PlanChecker.Check(problem, plan)));
        return JsonNode.Parse(text.ToArray());
    }
}
