using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;

namespace SomCluster.EndToEnd.Tests;

/// <summary>The command as <c>dotnet run -c Release</c> starts it.</summary>
public sealed class CompileAheadTests
{
    private static readonly string Folder = Path.GetDirectoryName(Repository.BuiltCommand);

    [CompiledAheadFact]
    public void What_a_solve_loads_is_compiled_and_the_libraries_own_folders_stay_portable()
    {
        string[] names = ["somcluster", "SomCluster.Solvers", "SomCluster.Formats", "Akka", "System.CommandLine"];

        Assert.All(names, name => Assert.True(IsCompiled(Path.Combine(Folder, $"{name}.dll")), name));
        Assert.False(IsCompiled(typeof(Problem).Assembly.Location));
    }

    /// <summary>With two threads it also rehearses the search, which must leave no trace.</summary>
    [CompiledAheadFact]
    public async Task It_gives_the_plan_that_the_portable_libraries_give_on_one_thread()
    {
        using var compiled = new Site { Program = Repository.BuiltCommand };
        using var portable = new Site();

        Assert.Equal(await RoutesAsync(portable, threads: 1), await RoutesAsync(compiled, threads: 2));
    }

    private static async Task<string> RoutesAsync(Site site, int threads)
    {
        var solve = site.Run(
            "solve", Repository.Sample("deliveries.csv"), "--capacity", "60", "--speed", "20",
            "--iterations", "500", "--threads", $"{threads}", "--json");
        var (code, output) = await solve.EndAsync();
        Assert.True(code == 0, solve.Log);
        return JsonNode.Parse(output)["routes"].ToJsonString();
    }

    private static bool IsCompiled(string path)
    {
        using var reader = new PEReader(File.OpenRead(path));
        return reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size > 0;
    }

    /// <summary>A fact that skips visibly after a build that did not compile ahead.</summary>
    public sealed class CompiledAheadFactAttribute : FactAttribute
    {
        public CompiledAheadFactAttribute() => Skip = Repository.SkipUnless(
            IsCompiled(Path.Combine(Folder, "somcluster.dll")), "a Release build with the ahead-of-time compiler");
    }
}
