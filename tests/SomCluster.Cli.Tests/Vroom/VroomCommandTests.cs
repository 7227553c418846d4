using System.Text;
using System.Text.Json.Nodes;
using SomCluster.Cli.Commands;
using SomCluster.Cli.Shell;
using SomCluster.Cli.Vroom;
using static SomCluster.Cli.Tests.VroomInputs;

namespace SomCluster.Cli.Tests;

public sealed class VroomCommandTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Solving_improves_on_the_steps_and_prints_nothing_but_the_answer()
    {
        var run = (await Run.Of("vroom", "-t1", "-x", "0", Row)).Succeeded();

        Assert.Equal((0, 200, ""), ((int)run.Json["code"], (int)run.Json["summary"]["cost"], run.Error));
        Assert.Equal([0, 100, 210, 210], run.Json["routes"][0]["steps"].AsArray().Select(step => (int)step["arrival"]));
        Assert.Equal(3, (int)run.Json["unassigned"].AsArray().Single()["id"]);
    }

    [Fact]
    public async Task A_file_is_read_before_inline_json_and_the_last_flag_counts()
    {
        var (input, output) = (folder.Write("in.json", Row), folder.Write("out.json", new string('x', 9000)));

        var run = (await Run.Of("vroom", "-i", "other", $"--input={input}", "--output", output, "-cf", "{}")).Succeeded();

        Assert.Empty(run.Out);
        Assert.Equal(300, (int)JsonNode.Parse(File.ReadAllText(output))["summary"]["cost"]);
    }

    [Fact]
    public async Task Standard_input_is_read_when_nothing_else_is_given()
    {
        using var output = new MemoryStream();
        var terminal = new Terminal(output, new LogCapture(), _ => null)
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(Row)),
        };

        Assert.Equal(0, await CommandTree.RunAsync(["vroom", "--choose-eta"], terminal, CancellationToken.None));
        Assert.Equal(300, (int)JsonNode.Parse(output.ToArray())["summary"]["cost"]);
    }

    [Theory]
    [InlineData("ends too early", "{")]
    [InlineData("Expected an object", "[]")]
    [InlineData("'vehicles' is missing", "{}")]
    [InlineData("There is no task", """{ "vehicles": [{ "id": 1, "start": [0, 0] }] }""")]
    [InlineData("no such file", "-i", "absent.json")]
    [InlineData("--limit must be a number", "-l", "soon", Row)]
    [InlineData("--threads must be", "-t", "many", Row)]
    [InlineData("--router must be", "-r", "compass", Row)]
    [InlineData("no option --fast", "--fast", Row)]
    [InlineData("--limit needs a value", Row, "-l")]
    [InlineData("cannot be written", "-o", "absent/out.json", Row)]
    [InlineData("geometry needs coordinates", "-g", Row)]
    public async Task Bad_input_gives_the_error_object_and_exit_code_2(string words, params string[] line) =>
        Failed(await Run.Of(["vroom", .. line]), 2, words);

    [Theory]
    [InlineData("[[0, 250]]", "[[0, 150]]", "no valid plan to start from")]
    [InlineData("9,", """9, "time_window": [0, 900], "breaks": [{ "id": 4, "service": 901 }],""", "Break 4 of vehicle 9")]
    public async Task Solving_refuses_what_plan_mode_reports(string right, string wrong, string words)
    {
        Failed(await Run.Of("vroom", Row.Replace(right, wrong)), 2, words);
        Assert.NotEmpty((await Run.Of("vroom", "-c", Row.Replace(right, wrong))).Json["summary"]["violations"].AsArray());
    }

    [Fact]
    public async Task An_error_goes_to_the_output_file()
    {
        var run = await Run.Of("vroom", "-o", folder["out.json"], "{}");

        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Equal(2, (int)JsonNode.Parse(File.ReadAllText(folder["out.json"]))["code"]);
    }

    [Fact]
    public async Task A_warning_goes_to_standard_error()
    {
        var run = (await Run.Of("vroom", "-c", Row.And("\"meta\": 1"))).Succeeded();

        Assert.Matches(@"^\[Warning\] .*'meta'", Assert.Single(run.ErrorLines));
        Assert.Equal(["code", "summary", "unassigned", "routes"], run.Json.AsObject().Select(member => member.Key));
    }

    [Fact]
    public async Task The_version_and_the_help_are_printed()
    {
        Assert.Equal("vroom 1.15.0", (await Run.Of("vroom", "-v")).Succeeded().Out.Trim());
        Assert.Contains("--choose-eta", (await Run.Of("vroom", "-h")).Succeeded().Out);
    }

    [Theory]
    [InlineData(100, 5, 1)]
    [InlineData(300, 5, 5.07)]
    [InlineData(1000, 5, 30)]
    [InlineData(1000, 3, 7.5)]
    [InlineData(5, 5, 0.5)]
    [InlineData(100_000, 5, 240)]
    public void With_no_limit_the_time_follows_the_size_and_the_level(int tasks, int level, double seconds) =>
        Assert.Equal(seconds, new VroomOptions { Level = level }.SearchTime(tasks, TimeSpan.FromHours(1)).TotalSeconds, 0.01);

    [Theory]
    [InlineData(4, 5.96)]
    [InlineData(11, 0)]
    public void A_limit_includes_the_time_already_spent(int spent, double seconds) => Assert.Equal(
        seconds,
        new VroomOptions { Limit = TimeSpan.FromSeconds(10) }.SearchTime(1000, TimeSpan.FromSeconds(spent)).TotalSeconds,
        0.001);

    internal static void Failed(Run run, int code, string words)
    {
        Assert.True(run.Code == code, $"Exit code {run.Code}:\n{run.Error}\n{run.Out}");
        Assert.Equal(code, (int)run.Json["code"]);
        Assert.Contains(words, (string)run.Json["error"]);
        Assert.StartsWith("[Error] ", Assert.Single(run.ErrorLines));
    }
}
