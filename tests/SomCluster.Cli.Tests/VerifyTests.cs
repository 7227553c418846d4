using System.Globalization;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [SharedFact]
    public async Task Every_published_cvrp_plan_is_feasible_at_its_published_cost()
    {
        var plans = Directory.GetFiles(Repository.Instance("cvrp"), "*.sol");
        Assert.True(plans.Length >= 27);
        foreach (var plan in plans)
        {
            var stated = File.ReadLines(plan).Last(line => line.StartsWith("Cost", StringComparison.Ordinal));
            var published = double.Parse(stated[4..].Trim(' ', ':'), CultureInfo.InvariantCulture);
            var rounding = Path.GetFileName(plan).StartsWith("CMT", StringComparison.Ordinal) ? "none" : "nearest";

            var run = await Run.Of("verify", Path.ChangeExtension(plan, ".vrp"), plan, "--rounding", rounding, "--json");

            Assert.Equal(published, (double)run.Succeeded().Json["cost"], tolerance: 0.011);
        }
    }

    [SharedFact]
    public async Task Every_published_plan_of_the_field_is_accepted_with_no_option()
    {
        var field = Path.Combine(Repository.Shared, "field");
        var rows = File.ReadLines(Path.Combine(field, "best-known.csv")).Select(line => line.Split(','))
            .Where(row => File.Exists(Path.Combine(field, Path.ChangeExtension(row[0], ".sol")))).ToArray();
        Assert.Equal(Directory.GetFiles(field, "*.sol", SearchOption.AllDirectories).Length, rows.Length);
        foreach (var row in rows)
        {
            var file = Path.Combine(field, row[0]);

            var run = (await Run.Of("verify", file, Path.ChangeExtension(file, ".sol"), "--json")).Succeeded();

            Assert.Equal(double.Parse(row[4], CultureInfo.InvariantCulture), (double)run.Json["cost"], tolerance: 0.011);
            Assert.DoesNotContain("states a cost", run.Out);
        }
    }

    [Fact]
    public async Task The_summary_shows_each_kind_of_step_and_ends_with_the_warnings()
    {
        var day = folder.Write("day.json", """
            {
              "warnings": ["The speed is a guess."],
              "depots": [{ "id": "yard", "x": 0, "y": 0 }],
              "stops": [{ "id": "shop", "x": 10, "y": 0 }],
              "shipments": [{ "pickup": { "id": "a", "x": 0, "y": 20 }, "delivery": { "id": "b", "x": 0, "y": 40 } }],
              "fleet": [{ "maxReloads": 1, "breaks": [{ "duration": 5, "opens": 50, "closes": 50 }] }]
            }
            """);

        var run = (await Run.Of("verify", day, folder.Write("day.sol", "Route #1: 1 0 2 3\nCost 1000"))).Succeeded();

        Assert.Matches(@"1 +3 +100 +0 +105 +shop, \(reload\), \+a, \(break\), -b", run.Out);
        Assert.Matches("shipments +1 of 1 served", run.Out);
        Assert.Contains("1000 is 10 times it", run.Out);
        Assert.EndsWith("Warnings\n  The speed is a guess.\n", run.Out.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task A_good_plan_gets_its_cost_and_its_routes()
    {
        var run = (await Verify("Route #1: 1 2\nRoute #2: 3 4\nCost 36")).Succeeded();

        Assert.Contains("Feasible plan for pairs", run.Out);
        Assert.Matches(@"cost +36 ", run.Out);
        Assert.Matches(@"2 +2 +24 +10/10 +4, 5", run.Out);
        Assert.Contains("rounding nearest", run.Out);
        Assert.DoesNotContain("states a cost", run.Out);
    }

    [Theory]
    [InlineData("Route #1: 1 2 3\nRoute #2: 4", "capacity")]
    [InlineData("Route #1: 1 2\nRoute #2: 3", "missing-stop")]
    [InlineData("Route #1: 1 2\nRoute #2: 3 4\nRoute #3: 1", "repeated-stop")]
    [InlineData("Route #1: 1 2\nRoute #2: 3\nRoute #3: 4", "vehicles", "--vehicles", "2")]
    [InlineData("Route #1: 1 2\nRoute #2: 3 4", "capacity", "--capacity", "9")]
    public async Task A_broken_plan_is_rejected_by_the_rules_name(string plan, string rule, params string[] options)
    {
        var text = await Verify(plan, options);
        var json = await Verify(plan, [.. options, "--json"]);

        Assert.Equal((1, 1), (text.Code, json.Code));
        Assert.Contains($"  {rule}: ", text.Out);
        Assert.False((bool)json.Json["feasible"]);
        Assert.All(json.Json["violations"].AsArray(), violation => Assert.Equal(rule, (string)violation["rule"]));
    }

    [Fact]
    public async Task Every_broken_rule_is_named_not_only_the_first()
    {
        var run = await Verify("Route #1: 1 2 3 1");

        Assert.All(["capacity: ", "missing-stop: ", "repeated-stop: "], rule => Assert.Contains(rule, run.Out));
    }

    [Fact]
    public async Task A_wrong_stated_cost_is_pointed_out()
    {
        var run = (await Verify("Route #1: 1 2\nRoute #2: 3 4\nCost 30")).Succeeded();

        Assert.Contains("states a cost of 30, but it costs 36", run.Out);
    }

    [Theory]
    [InlineData(21, "--open")]
    [InlineData(24, "--objective", "longest")]
    public async Task The_problems_options_change_the_cost(double cost, params string[] options)
    {
        var run = await Verify("Route #1: 1 2\nRoute #2: 3 4", [.. options, "--json"]);

        Assert.Equal(cost, (double)run.Succeeded().Json["cost"]);
    }

    [Fact]
    public async Task A_plan_that_is_no_plan_is_bad_input() => (await Verify("Route #1: 1 two")).Refused(2, "two");

    [Fact]
    public async Task A_stop_request_does_not_wait_for_a_file_that_never_ends()
    {
        var endless = new TaskCompletionSource<int>();
        var call = new Invocation(null, null, null, new CancellationToken(canceled: true));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call.ReadingAsync(() => endless.Task.Result));

        endless.SetResult(0);
    }

    private Task<Run> Verify(string plan, params string[] options) =>
        Run.Of(["verify", folder.Pairs(), folder.Write("plan.sol", plan), .. options]);
}
