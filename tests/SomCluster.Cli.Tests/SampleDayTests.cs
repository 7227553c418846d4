using System.Text.Json.Nodes;

namespace SomCluster.Cli.Tests;

/// <summary>Each trade's sample, solved with the manual's command, here and on a cluster.</summary>
[Collection(nameof(SharedNode))]
public sealed class SampleDayTests(RunningNode node) : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("samples/parcels.json", "delivery pickup stop")]
    [InlineData("samples/technicians.csv --fleet samples/technicians-fleet.csv --speed 30", "break stop")]
    [InlineData("samples/waste.csv --fleet samples/waste-fleet.csv --speed 25", "break reload stop")]
    public async Task A_sample_is_served_whole_and_each_file_of_its_plan_reads_back(string arguments, string kinds)
    {
        Assert.Contains(
            $"`somcluster solve {arguments}`", File.ReadAllText(Path.Combine(Repository.Root, "docs", "files.md")));
        string[] problem =
            [.. arguments.Split(' ').Select(word => word.Contains('/') ? Path.Combine(Repository.Root, word) : word)];
        string[] files = [folder["plan.json"], folder["plan.sol"], folder["plan.csv"]];
        string[] solve = ["solve", .. problem, "--iterations", "2000", "--seed", "1", "--json"];

        var local = (await Run.Of(solve)).Succeeded().Json;
        var remote = await node.Command([.. solve, .. files.SelectMany(file => new[] { "--out", file })]);

        var steps = local["routes"].AsArray().SelectMany(route => route["steps"].AsArray());
        Assert.Empty(local["unserved"].AsArray());
        Assert.Equal(kinds.Split(' '), steps.Select(step => (string)step["kind"]).Distinct().Order());
        Assert.Equal(Routes(local), Routes(remote.Succeeded().Json));
        foreach (var file in files)
        {
            var verdict = await Run.Of(["verify", .. problem, file, "--json"]);
            var resumed = await Run.Of(["solve", .. problem, "--initial", file, "--iterations", "1", "--json"]);

            Assert.Equal(Routes(local), Routes(verdict.Succeeded().Json));
            Assert.InRange((double)resumed.Succeeded().Json["cost"], 0, (double)local["cost"] + 1e-9);
        }
    }

    private static string[] Routes(JsonNode result) =>
        [.. result["routes"].AsArray().Select(route => route.ToJsonString()).Order()];
}
