using System.Text.Json.Nodes;
using SomCluster.Formats.Json;
using SomCluster.Routing.Model;

namespace SomCluster.EndToEnd.Tests;

/// <summary>A job with a budget of work, which must end the same way on a cluster as in a local run.</summary>
internal sealed class Workload(Func<ProblemData> problem, params string[] options)
{
    private readonly Lock gate = new();
    private Task<string> local;

    /// <summary>A few seconds of replications, which travel in batches.</summary>
    public static Workload Replications { get; } =
        new(() => Problems.Scattered(100, capacity: 80), "--method", "fuzzy-som", "--replications", "500");

    /// <summary>A few seconds of rounds of ring segments, each of which builds on the one before.</summary>
    public static Workload Segments { get; } =
        new(() => Problems.Scattered(1000), "--iterations", "600000", "--set", "segments=6");

    /// <summary>The same on a day that has every rule.</summary>
    public static Workload WorkingDay { get; } =
        new(() => WorkingDays.Of(150, WorkingDays.EveryRule), "--iterations", "60000", "--set", "segments=4");

    /// <summary>Starts a client that submits the job and follows it to its end.</summary>
    public ChildProcess Submit(Site site, string urls, string[]? prefix = null, params string[] more) =>
        site.RunOn(prefix ?? [], [.. Arguments(site, "remote"), "--cluster", urls, .. more]);

    public async Task AssertSameAsLocalAsync(Site site, ChildProcess client)
    {
        var remote = await ResultAsync(site, "remote", client);
        lock (gate)
        {
            local ??= ResultAsync(site, "local", site.Run([.. Arguments(site, "local"), "--threads", "1"]));
        }

        Assert.Equal(await local, remote);
    }

    /// <summary>The whole result, with its runs and its telemetry, but for the time that it took and where.</summary>
    private static async Task<string> ResultAsync(Site site, string name, ChildProcess solve)
    {
        var (code, output) = await solve.EndAsync();
        Assert.True(code == 0, solve.Log);
        var result = JsonNode.Parse(output).AsObject();
        Assert.True(result.Remove("seconds"));
        var runs = File.ReadLines(site.PathOf($"{name}-runs.csv")).Select(row => string.Join(',', row.Split(',')[..^2]));
        return string.Join('\n', [result.ToJsonString(), .. runs, File.ReadAllText(site.PathOf($"{name}-telemetry.csv"))]);
    }

    private string[] Arguments(Site site, string name)
    {
        var path = site.PathOf($"{Guid.NewGuid():N}.json");
        using (var file = File.Create(path))
        {
            ProblemJson.Write(file, (problem() with { Name = "workload" }).Build());
        }

        string[] rows = ["--runs", site.PathOf($"{name}-runs.csv"), "--telemetry", site.PathOf($"{name}-telemetry.csv")];
        return ["solve", path, "--json", .. rows, .. options];
    }
}
