using SomCluster.Formats.Json;

namespace SomCluster.Cli.Tests;

public sealed class WarmStartTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_day_with_every_rule_goes_on_from_its_plan_in_each_format()
    {
        var day = folder["day.json"];
        using (var file = File.Create(day))
        {
            ProblemJson.Write(file, WorkingDays.Of(40, WorkingDays.EveryRule).Build());
        }

        string[] plans = [folder["plan.json"], folder["plan.csv"], folder["plan.sol"]];
        var first = await Run.Of(
            ["solve", day, "--iterations", "3000", "--json", .. plans.SelectMany(plan => new[] { "--out", plan })]);

        Assert.Contains("\"reload\"", first.Succeeded().Out);
        foreach (var plan in plans)
        {
            var again = await Run.Of("solve", day, "--time-limit", "0", "--json", "--initial", plan);

            Assert.Equal((double)first.Json["cost"], (double)again.Succeeded().Json["cost"], 6);
        }
    }
}
