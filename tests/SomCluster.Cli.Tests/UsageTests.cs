using System.Text.Json.Nodes;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Tests;

public sealed class UsageTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("slove FILE", "There is no command 'slove'")]
    [InlineData("solve", "needs its argument FILE")]
    [InlineData("verify FILE", "needs its argument PLAN")]
    [InlineData("solve FILE other.vrp", "'other.vrp' is one argument too many")]
    [InlineData("solve FILE --time-limt 5", "Did you mean --time-limit?")]
    [InlineData("solve --vehicels 5 FILE", "Did you mean --vehicles?")]
    [InlineData("solve FILE -o plan.sol", "has no option -o. Did you mean --out?")]
    [InlineData("solve FILE --xyzzy", "has no option --xyzzy. See")]
    [InlineData("solve FILE --seed", "--seed needs a value")]
    [InlineData("solve FILE --out --json", "--out needs a value")]
    [InlineData("solve FILE --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("solve FILE --seed one", "--seed must be a whole number, not 'one'")]
    [InlineData("solve FILE --time-limit -1", "--time-limit must be a number of seconds")]
    [InlineData("solve FILE --time-limit NaN", "--time-limit must be a number of seconds")]
    [InlineData("solve FILE --threads 0", "--threads must be a whole number from 1")]
    [InlineData("solve FILE --replications 99999999999", "--replications must be")]
    [InlineData("solve FILE --capacity lots", "--capacity must be a number above 0, or none")]
    [InlineData("solve FILE --objective 1", "--objective must be distance, vehicles or longest")]
    [InlineData("solve FILE --log-format xml", "--log-format must be text or json")]
    [InlineData("solve FILE --method magic", "There is no method 'magic'")]
    [InlineData("solve FILE --set alpha", "--set must be NAME=VALUE")]
    [InlineData("solve FILE --method savings --set colour=red", "has no setting 'colour'")]
    [InlineData("solve FILE --method fuzzy-som --set rules=absent.json", "cannot read 'absent.json'")]
    [InlineData("solve FILE --telemetry rows.txt", "ends in .csv")]
    [InlineData("solve FILE --detach", "--detach needs --cluster")]
    [InlineData("solve FILE --cluster ftp://127.0.0.1", "--cluster must be")]
    [InlineData("solve absent.vrp", "absent.vrp")]
    [InlineData("node postgres://me:hunter2@db", "'node' takes only options")]
    [InlineData("node --port 70000", "--port must be")]
    public async Task A_wrong_command_line_gets_one_message_and_exit_code_2(string line, string words)
    {
        var run = await Run.Of([.. line.Split(' ').Select(word => word == "FILE" ? folder.Pairs() : word)]);

        run.Refused(2, words);
    }

    [Theory]
    [InlineData("absent.vrp")]
    [InlineData("--bogus")]
    public async Task With_json_logs_an_error_is_a_json_line(string word)
    {
        var run = await Run.Of("solve", word, "--log-format", "json");

        Assert.Equal("Error", (string)JsonNode.Parse(Assert.Single(run.ErrorLines))["@l"]);
    }

    [Fact]
    public async Task No_arguments_give_the_help() => Assert.Contains("verify", (await Run.Of()).Succeeded().Out);

    [Fact]
    public async Task The_help_of_solve_lists_every_method_and_setting()
    {
        var help = (await Run.Of("solve", "--help")).Succeeded().Out;

        foreach (var method in Methods.All)
        {
            var own = (await Run.Of("solve", "--method", method.Name, "--help")).Succeeded().Out;
            Assert.Contains($"  {method.Name} ", help);
            Assert.All(method.Settings, setting => Assert.Contains($" {setting.Name}=", own));
        }
    }
}
