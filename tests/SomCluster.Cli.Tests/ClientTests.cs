using System.Text.Json.Nodes;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class ClientTests(RunningNode node) : IDisposable
{
    private static readonly string[] Work = ["--method", "fuzzy-som", "--replications", "4", "--seed", "3", "--json"];

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_cluster_gives_the_result_and_the_files_of_a_local_run_followed_or_fetched_later()
    {
        var sheet = folder.Write("stops.csv", """
            name,latitude,longitude,demand,phone
            Depot,48.10,11.50,0,
            Bäckerei,48.12,11.55,4,555 01
            =Mill,48.15,11.52,5,555 02
            "Quay, east",48.08,11.46,6,555 03
            """);
        string[] formats = ["sol", "csv", "geojson", "svg"];
        string[] line = ["solve", sheet, "--capacity", "10", .. Work];
        string[] Outs(string name) => [.. formats.SelectMany(format => new[] { "--out", folder[$"{name}.{format}"] })];

        var local = await Run.Of([.. line, .. Outs("local")]);
        var followed = await node.Command([.. line, .. Outs("followed")]);
        var id = (string)(await node.Command([.. line, "--detach"])).Succeeded().Json["id"];
        var fetched = await node.Command(["jobs", id, "--json", .. Outs("fetched")]);

        Assert.All([followed, fetched], run => Assert.Equal(Timeless(local), Timeless(run)));
        Assert.All(["New best", "Finished in", "Work by node: 127.0.0.1"], words => Assert.Contains(words, followed.Error));
        foreach (var format in formats)
        {
            Assert.Equal(File.ReadAllText(folder[$"local.{format}"]), File.ReadAllText(folder[$"followed.{format}"]));
            Assert.Equal(File.ReadAllText(folder[$"local.{format}"]), File.ReadAllText(folder[$"fetched.{format}"]));
        }
    }

    [Fact]
    public async Task Warnings_come_back_from_a_cluster_once_each()
    {
        var day = folder.Write("day.json", """
            { "warnings": ["Mind the bridge."], "depots": [{ "id": 0, "x": 0, "y": 0 }], "stops": [{ "id": 1, "x": 1, "y": 0 }] }
            """);
        string[] line = ["solve", day, "--method", "savings", "--json"];

        var id = (string)(await node.Command([.. line, "--detach"])).Succeeded().Json["id"];
        Run[] runs = [await Run.Of(line), await node.Command(line), await node.Command(["jobs", id, "--json"])];

        Assert.All(runs, run => Assert.Equal("Mind the bridge.", (string)Assert.Single(run.Json["warnings"].AsArray())));
    }

    [Fact]
    public async Task The_report_the_runs_and_the_telemetry_of_a_cluster_are_those_of_a_local_run()
    {
        string[] line = ["solve", folder.Scattered(20), .. Work];
        string[] Outputs(string name) =>
            ["--telemetry", folder[$"{name}.csv"], "--runs", folder[$"{name}-runs.csv"], "--out", folder[$"{name}.html"]];
        string[] Runs(string name) =>
            [.. File.ReadLines(folder[$"{name}-runs.csv"]).Select(row => string.Join(',', row.Split(',')[..^2]))];

        (await Run.Of([.. line, .. Outputs("local")])).Succeeded();
        (await node.Command([.. line, .. Outputs("remote")])).Succeeded();
        var id = (string)(await node.Command([.. line, "--detach", "--json"])).Succeeded().Json["id"];
        (await node.Command(["jobs", id, .. Outputs("later")])).Succeeded();

        Assert.Equal("replication,seed,cost,vehicles,feasible_at_end,epochs", Runs("local")[0]);
        Assert.StartsWith("2,", Runs("local")[2]);
        Assert.All(["remote", "later"], name =>
        {
            Assert.Equal(Runs("local"), Runs(name));
            Assert.Equal(File.ReadAllText(folder["local.csv"]), File.ReadAllText(folder[$"{name}.csv"]));
        });
        var sizes = (double)new FileInfo(folder["remote.html"]).Length / new FileInfo(folder["local.html"]).Length;
        Assert.InRange(sizes, 0.99, 1.01);
    }

    [Fact]
    public async Task A_job_that_recorded_no_telemetry_gives_that_of_its_best_replication()
    {
        (await node.Command(["solve", folder.Scattered(20), .. Work])).Succeeded();
        var id = (string)(await node.Command(["jobs", "--json"])).Succeeded().Json[0]["id"];

        (await node.Command(["jobs", id, "--telemetry", folder["best.csv"], "--runs", folder["runs.csv"]])).Succeeded();

        Assert.Single(File.ReadLines(folder["best.csv"]).Skip(1).DistinctBy(row => row.Split(',')[0]));
        Assert.True(File.ReadLines(folder["runs.csv"]).Count() > 2);
    }

    [Fact]
    public async Task An_initial_plan_travels_with_the_job()
    {
        var file = folder.Scattered(60);
        var good = await Run.Of("solve", file, "--iterations", "5000", "--json", "--out", folder["good.sol"]);

        var run = await node.Command("solve", file, "--method", "sweep", "--json", "--initial", folder["good.sol"]);

        Assert.Equal((double)good.Succeeded().Json["cost"], (double)run.Succeeded().Json["cost"]);
    }

    [Fact]
    public async Task A_detached_job_is_listed_cancelled_and_keeps_its_best_plan()
    {
        var id = (await node.Command("solve", folder.Scattered(60), "--time-limit", "1000", "--detach")).Out.Trim();
        await Wait.Until(
            async () => (await node.Command("jobs", "--json")).Json[0]["progress"]["cost"] is not null, node.Log.ToString);

        Assert.Matches($@"{id} +running \d+% +scattered +60 +auto +\d+", (await node.Command("jobs")).Out);
        Assert.Contains("cancelled. Its best plan costs", (await node.Command("cancel", id)).Succeeded().Out);
        Assert.Contains("Feasible plan", (await node.Command("jobs", id)).Succeeded().Out);
    }

    [Fact]
    public async Task A_problem_with_no_plan_is_exit_code_1_with_the_reason()
    {
        var run = await node.Command("solve", folder.Pairs(), "--capacity", "5.5");

        Assert.Equal(1, run.Code);
        Assert.Contains("5.5", run.Out);
    }

    [Theory]
    [InlineData("jobs absent", "absent")]
    [InlineData("cancel absent", "absent")]
    [InlineData("cancel ..", "not a job's id")]
    [InlineData("jobs --out plan.sol", "name the job")]
    [InlineData("solve any.vrp --threads 2", "--threads")]
    [InlineData("solve any.vrp --detach --out plan.sol", "somcluster jobs ID")]
    public async Task A_wrong_command_is_exit_code_2(string line, string words) =>
        (await node.Command(line.Split(' '))).Refused(2, words);

    [Fact]
    public async Task The_variable_names_the_cluster_for_jobs_but_never_moves_a_solve()
    {
        Dictionary<string, string> variables = new() { ["SOMCLUSTER_CLUSTER"] = node.Url["http://".Length..] };

        var jobs = await Run.Of(["jobs", "--json"], variables, null, default);
        var solve = await Run.Of(["solve", folder.Pairs(), "--method", "savings"], variables, null, default);

        Assert.IsType<JsonArray>(jobs.Succeeded().Json);
        Assert.DoesNotContain(node.Url, solve.Succeeded().Error);
    }

    private static string Timeless(Run run)
    {
        var result = run.Succeeded().Json.AsObject();
        result.Remove("seconds");
        return result.ToJsonString();
    }
}
