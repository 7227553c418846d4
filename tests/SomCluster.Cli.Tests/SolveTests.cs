using System.Text.Json.Nodes;

namespace SomCluster.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Each_cooling_of_auto_is_a_row_of_the_runs()
    {
        string[] line = ["solve", folder.Scattered(12), "--replications", "3", "--json", "--runs", folder["runs.csv"]];

        var result = (await Run.Of(line)).Succeeded().Json;

        var rows = File.ReadLines(folder["runs.csv"]).Skip(1).Select(row => row.Split(',')).ToList();
        Assert.Equal(["1", "2", "3"], rows.Select(row => row[0]));
        Assert.Equal($"{result["cost"]}", rows.Select(row => row[2]).Min());
        Assert.All(rows, row => Assert.Equal(["", ""], row[^2..]));
    }

    [Fact]
    public async Task The_result_goes_to_standard_output_and_the_story_to_standard_error()
    {
        var run = (await Savings(folder.Pairs())).Succeeded();

        Assert.Matches(@"cost +36 ", run.Out);
        Assert.Contains("savings, seed 1", run.Out);
        Assert.All(["4 stops", "New best 36", "Finished"], words => Assert.Contains(words, run.Error));
        Assert.DoesNotContain('█', run.Error);
    }

    [Fact]
    public async Task Json_is_one_object_with_the_files_own_ids()
    {
        var result = (await Savings(folder.Pairs(), "--json", "--seed", "7")).Succeeded().Json;

        var stops = result["routes"].AsArray().SelectMany(route => route["stops"].AsArray());
        Assert.Equal(["2", "3", "4", "5"], stops.Select(stop => (string)stop["id"]).Order());
        Assert.Equal((36.0, 2, 7), ((double)result["cost"], (int)result["vehicles"], (int)result["seed"]));
    }

    [Fact]
    public async Task Quiet_logs_nothing() => Assert.Empty((await Savings(folder.Pairs(), "--quiet")).Succeeded().Error);

    [Fact]
    public async Task Json_logs_are_one_object_a_line_with_properties()
    {
        var run = (await Savings(folder.Pairs(), "--log-format", "json")).Succeeded();

        var events = run.ErrorLines.Select(line => JsonNode.Parse(line)).ToList();
        Assert.All(events, line => Assert.NotNull(line["@t"]));
        Assert.Contains(events, line => (double?)line["Cost"] == 36);
    }

    [Theory]
    [InlineData("plan.sol")]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    public async Task A_written_plan_verifies_at_the_same_cost(string name)
    {
        var file = folder.Scattered(40);
        var solved = await Savings(file, "--out", folder[name], "--out", folder["map.svg"], "--json");

        var verified = await Run.Of("verify", file, folder[name], "--json");

        Assert.Equal((double)solved.Succeeded().Json["cost"], (double)verified.Succeeded().Json["cost"]);
        Assert.Contains("<svg", File.ReadAllText(folder["map.svg"]));
    }

    [Theory]
    [InlineData("absent/plan.sol")]
    [InlineData("plan.docx")]
    public async Task A_file_that_cannot_be_written_is_refused_before_the_solve(string name)
    {
        var run = await Run.Of("solve", folder.Pairs(), "--time-limit", "1000", "--out", folder[name]);

        run.Refused(2, Path.GetFileName(name));
    }

    [Fact]
    public async Task An_output_never_overwrites_an_input_or_another_output()
    {
        var sheet = folder.Write("stops.csv", "id,x,y\ndepot,0,0\nmill,3,4\n");
        Directory.CreateSymbolicLink(folder["link"], folder["."]);

        (await Savings(sheet, "--out", sheet)).Refused(2, "would overwrite an input");
        (await Savings(sheet, "--telemetry", folder["link/stops.csv"])).Refused(2, "would overwrite an input");
        (await Savings(sheet, "--out", folder["a.csv"], "--telemetry", folder["a.csv"])).Refused(2, "two outputs");
        Assert.Equal("id,x,y\ndepot,0,0\nmill,3,4\n", File.ReadAllText(sheet));
    }

    [Fact]
    public async Task An_output_never_overwrites_a_matrix_that_the_fleet_names()
    {
        var sheet = folder.Write("stops.csv", "id,x,y\ndepot,0,0\nmill,3,4\n");
        var matrix = folder.Write("bike.csv", "0,7\n7,0\n");
        var fleet = folder.Write("fleet.csv", "name,count,matrix\nbike,1,bike.csv\n");

        (await Savings(sheet, "--fleet", fleet, "--out", matrix)).Refused(2, "would overwrite an input");
        (await Savings(sheet, "--fleet", fleet, "--telemetry", matrix)).Refused(2, "would overwrite an input");
        Assert.Equal("0,7\n7,0\n", File.ReadAllText(matrix));
    }

    [Fact]
    public async Task No_feasible_plan_is_exit_code_1_with_the_reason_and_no_plan_file()
    {
        var run = await Savings(folder.Pairs(), "--capacity", "5.5", "--out", folder["plan.sol"]);

        Assert.Equal(1, run.Code);
        Assert.Contains("No feasible plan", run.Out);
        Assert.Contains("5.5", run.Out);
        Assert.False(File.Exists(folder["plan.sol"]));
    }

    [Fact]
    public async Task A_large_plan_is_summed_up_on_one_page()
    {
        var run = (await Savings(folder.Scattered(2000))).Succeeded();

        var lines = run.Out.Split('\n');
        Assert.InRange(lines.Length, 30, 50);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
        Assert.Contains("more routes", run.Out);
    }

    [Fact]
    public async Task Telemetry_has_the_rows_of_every_replication_in_order_on_any_number_of_threads()
    {
        string[] line = ["solve", folder.Scattered(20), "--method", "fuzzy-som", "--replications", "6"];

        (await Run.Of([.. line, "--threads", "1", "--telemetry", folder["one.csv"]])).Succeeded();
        (await Run.Of([.. line, "--threads", "2", "--telemetry", folder["two.csv"]])).Succeeded();

        var rows = File.ReadAllLines(folder["one.csv"]).Select(row => row.Split(',')).ToList();
        Assert.Equal(["replication", "epoch", "x1", "x2", "alpha", "delta", "nu"], rows[0][..7]);
        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        Assert.Equal(["1", "2", "3", "4", "5", "6"], rows.Skip(1).Select(row => row[0]).Distinct());
        Assert.Equal(File.ReadAllText(folder["one.csv"]), File.ReadAllText(folder["two.csv"]));
    }

    [Fact]
    public async Task A_document_setting_is_read_from_the_file_that_it_names()
    {
        string[] line = ["solve", folder.Pairs(), "--method", "fuzzy-som", "--replications", "5", "--set"];

        var good = await Run.Of([.. line, $"rules={Path.Combine(Repository.Root, "config", "fuzzy-rules.json")}"]);
        var bad = await Run.Of([.. line, $"rules={folder.Write("rules.json", "{}")}"]);

        good.Succeeded();
        bad.Refused(2, "rules");
    }

    [Fact]
    public async Task The_result_is_never_worse_than_a_feasible_initial_plan()
    {
        var file = folder.Scattered(60);
        var first = await Run.Of("solve", file, "--iterations", "5000", "--json", "--out", folder["good.sol"]);

        var second = await Run.Of("solve", file, "--time-limit", "0", "--json", "--initial", folder["good.sol"]);

        Assert.InRange((double)second.Succeeded().Json["cost"], 0, (double)first.Succeeded().Json["cost"]);
    }

    [Fact]
    public async Task A_plan_is_improved_in_place_but_not_replaced_by_telemetry()
    {
        var plan = folder.Write("plan.csv", "Route #1: 1\nRoute #2: 2\nRoute #3: 3 4\n");

        (await Savings(folder.Pairs(), "--initial", plan, "--telemetry", plan)).Refused(2, "would overwrite");
        (await Savings(folder.Pairs(), "--initial", plan, "--out", plan)).Succeeded();

        Assert.Equal(36, (double)(await Run.Of("verify", folder.Pairs(), plan, "--json")).Json["cost"]);
    }

    [Fact]
    public async Task A_stop_request_ends_the_solve_with_its_best_plan()
    {
        using var stop = new CancellationTokenSource();
        using var log = new LogCapture();
        string[] line = ["solve", folder.Scattered(60), "--time-limit", "1000", "--threads", "1", "--json"];
        var running = Run.Of(line, null, log, stop.Token);

        await log.Shows("New best");
        await stop.CancelAsync();

        Assert.True((bool)(await running.WaitAsync(Wait.Deadline)).Succeeded().Json["feasible"]);
    }

    private static Task<Run> Savings(string file, params string[] options) =>
        Run.Of(["solve", file, "--method", "savings", .. options]);
}
