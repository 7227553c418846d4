using System.Text.Json;
using System.Text.Json.Nodes;
using SomCluster.Cli.Api;
using SomCluster.Formats.Json;
using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Cli.Tests;

/// <summary>
/// Version2 has a file of each kind that is new or has grown since version 1.0: inputs, and what the product wrote for
/// them. Every later version must open them, so they are never edited or made again: a changed format adds a folder.
/// No test here depends on what a search finds.
/// </summary>
public sealed class KeptFileTests : IDisposable
{
    /// <summary>A result's wording, and its account of the job that found the plan.</summary>
    private static readonly string[] MayChange =
        ["message", "notes", "warnings", "method", "seed", "seconds", "replications", "iterations"];

    private static readonly string[] Day = ["--fleet", PathOf("fleet.csv"), "--speed", "30", "--margin", "5"];

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_problem_with_every_rule_loses_nothing()
    {
        using var written = new MemoryStream();

        ProblemJson.Write(written, ProblemJson.Read(File.ReadAllBytes(PathOf("every-key.json")), "problem"));

        AssertHolds(Kept("every-key.json"), JsonNode.Parse(written.ToArray()), but: []);
    }

    [Theory]
    [InlineData("every-key-plan.json")]
    [InlineData("every-key-plan.csv")]
    public async Task A_plan_under_every_rule_has_the_figures_that_it_had(string plan) =>
        AssertHolds(Kept("every-key-plan.json"), await VerifyAsync("every-key.json", plan), MayChange);

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    [InlineData("plan.sol")]
    public async Task A_plan_for_sheets_has_the_figures_that_it_had(string plan) =>
        AssertHolds(Kept("plan.json"), await VerifyAsync("orders.csv", plan, Day), MayChange);

    [Fact]
    public async Task A_replan_keeps_its_time_what_was_done_and_its_changes() =>
        AssertHolds(Kept("replan.json"), await VerifyAsync("later-orders.csv", "replan.json", Day), MayChange);

    /// <summary>A sheet has its times in whole minutes, and neither the time of the replan nor its upset.</summary>
    [Theory]
    [InlineData("replan.csv")]
    [InlineData("replan.xlsx")]
    public async Task A_replanned_sheet_shows_the_same_changes_since_the_first_plan(string plan)
    {
        var verdict =
            await VerifyAsync("later-orders.csv", plan, [.. Day, "--initial", PathOf("plan.json"), "--now", "10:45"]);

        AssertHolds(
            Kept("replan.json"),
            verdict,
            [.. MayChange, "upset", "arrival", "departure", "wait", "slack", "duration", "cost"]);
    }

    [Theory]
    [InlineData("orders.csv", "plan.csv")]
    [InlineData("later-orders.csv", "replan.csv")]
    public async Task The_drivers_sheet_keeps_its_columns_in_their_places(string orders, string sheet)
    {
        await VerifyAsync(orders, Path.ChangeExtension(sheet, "json"), [.. Day, "--out", folder["new.csv"]]);

        Assert.StartsWith(File.ReadLines(PathOf(sheet)).First(), File.ReadLines(folder["new.csv"]).First());
    }

    [Fact]
    public async Task An_answer_in_the_format_of_vroom_is_a_plan_of_its_cost()
    {
        var verdict = await VerifyAsync("vroom.json", "vroom-answer.json");

        Assert.Equal((double)Kept("vroom-answer.json")["summary"]["cost"], (double)verdict["cost"]);
        Assert.Equal(4, verdict["routes"][0]["stops"].AsArray().Count);
    }

    [Fact]
    public void A_request_to_replan_is_read()
    {
        var (problem, options) = JobRequest.Read(File.ReadAllBytes(PathOf("request.json")));

        Assert.Equal((8, 645, 2, true), (problem.StopCount, options.Now, options.Upset, options.AllTelemetry));
        Assert.Equal(["Van", "Bike"], options.InitialPlan.Routes.Select(route => route.Vehicle));
    }

    [Fact]
    public async Task The_rules_of_the_search_give_the_heat_that_they_state()
    {
        var rules = PathOf("search-rules.json");
        var heat = FuzzyRules.Outputs(File.ReadAllText(rules), "heat")[0];

        (await Run.Of("solve", folder.Pairs(), "--iterations", "100", "--set", $"rules={rules}")).Succeeded();

        Assert.Equal([1.2, 1, 0.9], [heat.Infer(0.5, 0.5), heat.Infer(0.5, 1.5), heat.Infer(1.5, 1.5)]);
    }

    [Fact]
    public async Task An_experiment_runs_the_same_jobs_into_the_same_columns()
    {
        var run = (await Run.Of("experiment", PathOf("experiment/experiment.json"), "--out", folder["out"])).Succeeded();

        Assert.Equal(1 + 20, File.ReadLines(folder["out/jobs.csv"]).Count());
        Assert.All(["At equal time", "Paired tests", "Open routes"], part => Assert.Contains(part, run.Out));
        var summary = File.ReadAllText(folder["out/summary.csv"]);
        Assert.Contains("Variants,pairs vehicles=2,A,savings,best,36,,,40", summary);
        Assert.Contains("Variants,pairs vehicles=2,A,pooled,best-known,30,", summary);
        Assert.All(
            File.ReadLines(PathOf("experiment/headings.txt")).Select(line => line.Split(',', 2)),
            file => Assert.StartsWith(file[1], File.ReadAllText(folder[$"out/{file[0]}"])));
    }

    internal static string PathOf(string name) =>
        Path.Combine(Repository.Root, "tests", "SomCluster.Cli.Tests", "Kept", "Version2", name);

    private static JsonNode Kept(string name) => JsonNode.Parse(File.ReadAllText(PathOf(name)));

    private static async Task<JsonNode> VerifyAsync(string problem, string plan, params string[] options) =>
        (await Run.Of(["verify", PathOf(problem), PathOf(plan), "--json", .. options])).Succeeded().Json;

    /// <summary>Asserts that each value of a kept document stands at the same path in a new one, which may have more.</summary>
    private static void AssertHolds(JsonNode kept, JsonNode now, string[] but)
    {
        switch (kept)
        {
            case JsonObject fields:
                foreach (var (key, value) in fields.Where(field => !but.Contains(field.Key)))
                {
                    Assert.True(now.AsObject().ContainsKey(key), $"{kept.GetPath()} has lost '{key}'.");
                    AssertHolds(value, now[key], but);
                }

                break;
            case JsonArray items:
                Assert.Equal((kept.GetPath(), items.Count), (kept.GetPath(), now.AsArray().Count));
                items.Zip(now.AsArray()).ToList().ForEach(pair => AssertHolds(pair.First, pair.Second, but));
                break;
            default:
                var same = kept?.GetValueKind() == JsonValueKind.Number
                    ? Math.Abs((double)kept - (double)now) < 1e-6
                    : JsonNode.DeepEquals(kept, now);
                Assert.True(same, $"{(kept ?? now)?.GetPath()} was {kept}, and is {now}.");
                break;
        }
    }
}
