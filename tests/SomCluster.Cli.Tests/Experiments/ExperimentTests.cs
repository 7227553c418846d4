using System.Globalization;
using System.Xml.Linq;
using SomCluster.Cli.Experiments;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class ExperimentTests(RunningNode node) : IDisposable
{
    private const string Grid = """
        {
          "files": ["pairs.vrp", { "file": "scat*.vrp", "vehicles": [3, 4] }],
          "seeds": [5, 6],
          "best": "best.csv",
          "published": "paper.csv",
          "methods": [
            { "method": "fuzzy-som", "replications": 3, "set": { "mu": [0.5, 0.6] } },
            { "method": "savings", "seeds": 1, "paper": { "best": "theirs" } }
          ]
        }
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Files_by_methods_by_settings_by_seeds_give_the_runs_of_solve_and_a_report()
    {
        var run = (await Run.Of(Line(Grid))).Succeeded();
        string[] solve = ["solve", folder["scattered20.vrp"], "--method", "fuzzy-som", "--replications", "3", "--seed", "6"];
        (await Run.Of([.. solve, "--vehicles", "4", "--set", "mu=0.5", "--runs", folder["one.csv"]])).Succeeded();

        Assert.Equal(3 * ((2 * 2 * 3) + 1), Rows("out/runs.csv").Length);
        Assert.Equal(
            Rows("one.csv").Select(row => (row["seed"], row["cost"])),
            Rows("out/runs.csv")
                .Where(row => (row["file"], row["variant"]) == ("scattered20 vehicles=4", "fuzzy-som mu=0.5"))
                .Where(row => row["seed"] == "6")
                .Select(row => (row["replication_seed"], row["cost"])));
        var savings = Rows("out/summary.csv").Where(row => (row["file"], row["variant"]) == ("pairs", "savings"))
            .ToDictionary(row => row["figure"]);
        Assert.Equal(("36", "40"), (savings["best"]["value"], savings["best"]["published"]));
        Assert.Equal(20, double.Parse(savings["gap-of-best"]["value"], CultureInfo.InvariantCulture), 1e-6);
        Assert.Contains("-10.00%", run.Out);
        Assert.Contains("Wilcoxon", File.ReadAllText(folder["out/report.html"]));
        Assert.Contains(PlannedJob.Version, File.ReadAllText(folder["out/record.json"]));
        Assert.All(["convergence", "alpha", "delta"], name =>
            Assert.Contains("fuzzy-som mu=0.5", XDocument.Load(folder[$"out/plots/1-pairs-{name}.svg"]).Root.Value));
    }

    [Fact]
    public async Task A_cluster_gives_the_runs_and_the_telemetry_of_this_machine()
    {
        (await Run.Of(Line(Grid))).Succeeded();
        (await node.Command(Line(Grid, "far"))).Succeeded();

        string[] Runs(string name) =>
            [.. File.ReadLines(folder[name]).Select(row => string.Join(',', row.Split(',')[..^2]))];
        Assert.Equal(Runs("out/runs.csv"), Runs("far/runs.csv"));
        Assert.Equal(File.ReadAllText(folder["out/telemetry.csv"]), File.ReadAllText(folder["far/telemetry.csv"]));
        Assert.All(Rows("far/jobs.csv"), job => Assert.StartsWith("the cluster at", job["where"]));
    }

    [Fact]
    public async Task A_job_that_was_left_on_a_cluster_is_picked_up_or_if_it_is_gone_submitted_again()
    {
        var line = Line("""{ "files": "pairs.vrp", "methods": "savings" }""");
        async Task<string> NewestAsync() => (string)(await node.Command(["jobs", "--json"])).Json[0]["id"];
        async Task ResumeAsync(string id)
        {
            var record = Directory.GetFiles(folder["out/jobs"], "*.json").Single();
            File.Delete(record);
            File.WriteAllText(Path.ChangeExtension(record, "id"), id);
            (await node.Command(line)).Succeeded();
        }

        (await node.Command(line)).Succeeded();
        var first = await NewestAsync();

        await ResumeAsync(first);
        Assert.Equal(first, await NewestAsync());
        await ResumeAsync("000000000000");
        Assert.NotEqual(first, await NewestAsync());
    }

    [Fact]
    public async Task A_stopped_experiment_keeps_its_whole_jobs_and_runs_only_the_others()
    {
        const string Slow = """
            { "files": "scattered20.vrp", "methods": ["savings", { "method": "fuzzy-som", "replications": 2000000 }] }
            """;
        using var stop = new CancellationTokenSource();
        var running = Run.Of([.. Line(Slow), "--threads", "1"], null, null, stop.Token);
        string[] Kept(string pattern) =>
            Directory.Exists(folder["out/jobs"]) ? Directory.GetFiles(folder["out/jobs"], pattern) : [];
        await Wait.Until(() => Task.FromResult(Kept("*.json") is [_] && Kept("*.runs.csv") is [_]), () => "the second job");
        await stop.CancelAsync();

        (await running).Refused(1, "1 of 2 jobs done");
        var kept = Assert.Single(Kept("*.json"));
        var written = File.GetLastWriteTimeUtc(kept);
        Assert.Contains("1 done before", (await Run.Of(Line(Slow.Replace("2000000", "2")))).Succeeded().Error);
        Assert.Equal(written, File.GetLastWriteTimeUtc(kept));
        Assert.Equal(3, Rows("out/runs.csv").Length);

        File.WriteAllText(kept, "{ \"cost\": 1");
        Assert.Contains("1 done before", (await Run.Of(Line(Slow.Replace("2000000", "2")))).Succeeded().Error);
    }

    [Theory]
    [InlineData("\"pairs.vrp\"", "\"pears.vrp\"", "files[0] names 'pears.vrp'")]
    [InlineData("scat*", "none*", "files[1].file names 'none*.vrp'")]
    [InlineData("\"savings\"", "\"saving\"", "There is no method 'saving'")]
    [InlineData("\"savings\"", "\"minmax-som\"", "minmax-som on pairs: The method minmax-som cannot")]
    [InlineData("\"mu\"", "\"moo\"", "has no setting 'moo'")]
    [InlineData("0.6]", "6]", "'mu' must be a number from")]
    [InlineData("\"seeds\": [", "\"seed\": [", "has no key 'seed'. Did you mean 'seeds'?")]
    [InlineData("[5, 6]", "[5, 5]", "seeds has '5' twice")]
    [InlineData("[5, 6]", "[]", "seeds must not be empty")]
    [InlineData("[3, 4]", "[3, 0]", "--vehicles must be a whole number")]
    [InlineData("theirs", "thiers", "has no column 'thiers'")]
    [InlineData("\"best\": \"best.csv\"", "\"compare\": [[\"savings\", \"som\"]]", "compare[0][1] names 'som'")]
    [InlineData("\"methods\":", "\"methods\"", "line 6: This is not JSON")]
    public async Task A_mistake_is_refused_before_any_work(string right, string wrong, string words)
    {
        (await Run.Of(Line(Grid.Replace(right, wrong)))).Refused(2, words);

        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public async Task Files_that_no_experiment_wrote_are_not_replaced()
    {
        folder.Write("runs.csv", "mine");

        (await Run.Of(Line(Grid, "."))).Refused(2, "has a runs.csv that no experiment wrote");
    }

    [SharedTheory]
    [InlineData("steinhaus")]
    [InlineData("controller")]
    [InlineData("torki")]
    [InlineData("tinarut")]
    [InlineData("somhom")]
    [InlineData("hoshino")]
    public async Task Each_papers_experiment_is_accepted(string name)
    {
        var file = Path.Combine(Repository.Root, "config", "experiments", $"{name}.json");
        using var stop = new CancellationTokenSource();
        var log = new LogCapture();
        string[] line = ["experiment", file, "--data", Repository.Shared, "--out", folder["out"], "--threads", "1"];
        var running = Run.Of(line, null, log, stop.Token);

        await Wait.Until(() => Task.FromResult(running.IsCompleted || $"{log}".Contains("0 done before")), log.ToString);
        await stop.CancelAsync();

        (await running).Refused(1, "The same command goes on");
    }

    private string[] Line(string experiment, string output = "out")
    {
        folder.Pairs();
        folder.Scattered(20);
        folder.Write("best.csv", "file,rounding,best\nsome/where/pairs.vrp,nearest,30\npairs.vrp,none,1\n");
        folder.Write("paper.csv", "file,theirs\npairs,40\n");
        return ["experiment", folder.Write("test.json", experiment), "--out", folder[output]];
    }

    private Dictionary<string, string>[] Rows(string name)
    {
        var rows = File.ReadAllLines(folder[name]).Select(row => row.Split(',')).ToArray();
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }
}
