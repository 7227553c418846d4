using System.Text.RegularExpressions;

namespace SomCluster.Cli.Tests;

/// <summary>The real Valhalla on a map of Andorra, started by the first test that asks for it.</summary>
public sealed partial class ValhallaServer : IDisposable
{
    private readonly Folder scratch = new();
    private ChildProcess process;

    /// <summary>The folder in which npm has installed <c>@valhallajs/valhallajs</c>.</summary>
    private static string Prefix => Environment.GetEnvironmentVariable("SOMCLUSTER_TEST_VALHALLA");

    private static string Map => Path.Combine(Repository.Shared, "field", "roads", "andorra.osm.pbf");

    public int TablesAsked => process.Count("asked matrix");

    public async Task<string> UrlAsync()
    {
        var script = Path.Combine(Repository.Root, "tests", "SomCluster.Cli.Tests", "Roads", "valhalla.mjs");
        process ??= new ChildProcess(["node", script, Prefix, Map, scratch[""]]);
        await Eventually.TrueAsync("Valhalla listens", () => process.HasExited || process.Count("listening on") > 0);
        Assert.False(process.HasExited, process.Log);
        return Address().Match(process.Log).Value;
    }

    public void Dispose()
    {
        process?.Dispose();
        scratch.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Address();

    /// <summary>A fact that skips visibly without the engine or the map.</summary>
    public sealed class ValhallaFactAttribute : FactAttribute
    {
        public ValhallaFactAttribute() =>
            Skip = Repository.SkipUnless(Prefix is not null && File.Exists(Map), "SOMCLUSTER_TEST_VALHALLA and ../shared");
    }
}
