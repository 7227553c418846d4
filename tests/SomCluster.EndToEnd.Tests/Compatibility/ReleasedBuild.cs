using System.Formats.Tar;

namespace SomCluster.EndToEnd.Tests;

/// <summary>Version 1.0, taken from the clone's history and built at most once, by the first test that asks.</summary>
public sealed class ReleasedBuild : IDisposable
{
    public const string Commit = "0750dc5";

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("somcluster-1.0-");
    private readonly Lazy<Task<string>> output;

    public ReleasedBuild() => output = new(BuildAsync);

    internal static bool IsInHistory { get; } = Tool.Succeeds("git", "-C", Repository.Root, "cat-file", "-e", Commit);

    /// <summary>The folder with its command and its libraries.</summary>
    internal Task<string> Output => output.Value;

    /// <summary>A file of its sources.</summary>
    internal static string Read(string path) => Tool.Run(["git", "-C", Repository.Root, "show", $"{Commit}:{path}"]);

    /// <summary>A place to run its command.</summary>
    internal async Task<Site> SiteAsync() =>
        new() { Program = Path.Combine(await Output, OperatingSystem.IsWindows() ? "somcluster.exe" : "somcluster") };

    public void Dispose() => scratch.Delete(recursive: true);

    private async Task<string> BuildAsync()
    {
        var (archive, sources) = (Path.Combine(scratch.FullName, "1.0.tar"), scratch.CreateSubdirectory("1.0").FullName);
        await new Shell(Repository.Root).RunAsync("git", "archive", "--output", archive, Commit);
        await TarFile.ExtractToDirectoryAsync(archive, sources, overwriteFiles: false);
        await new Shell(sources).RunAsync("dotnet", "build", "src/SomCluster.Cli", "-c", "Release");
        return Path.Combine(sources, "src", "SomCluster.Cli", "bin", "Release", "net10.0");
    }
}
