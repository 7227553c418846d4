namespace SomCluster.EndToEnd.Tests;

/// <summary>
/// The working tree as a stranger gets it: cloned from a local git URL into a folder outside the checkout.
/// It is packed and published at most once, by the first test that asks.
/// </summary>
public sealed class FreshClone : IDisposable
{
    private static readonly string[] NotSource =
        [".git", "bin", "obj", "artifacts", "TestResults", ".vs", "node_modules"];

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("somcluster-release-");
    private readonly Lazy<Task<Shell>> clone;
    private readonly Lazy<Task<string>> packages;

    public FreshClone()
    {
        clone = new(CloneAsync);
        packages = new(PackAsync);
    }

    /// <summary>The folder that <c>dotnet pack</c> has filled.</summary>
    internal Task<string> Packages => packages.Value;

    /// <summary>A shell at the root of the clone.</summary>
    internal Task<Shell> Root => clone.Value;

    public void Dispose()
    {
        // Git's objects are read-only, which stops a deletion on Windows.
        foreach (var file in scratch.EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.IsReadOnly))
        {
            file.IsReadOnly = false;
        }

        scratch.Delete(recursive: true);
    }

    internal string EmptyFolder(string name) => scratch.CreateSubdirectory(name).FullName;

    private static void CopySource(DirectoryInfo from, DirectoryInfo to)
    {
        foreach (var entry in from.EnumerateFileSystemInfos().Where(entry => !NotSource.Contains(entry.Name)))
        {
            if (entry is DirectoryInfo folder)
            {
                CopySource(folder, to.CreateSubdirectory(folder.Name));
            }
            else
            {
                File.Copy(entry.FullName, Path.Combine(to.FullName, entry.Name));
            }
        }
    }

    private async Task<Shell> CloneAsync()
    {
        var origin = EmptyFolder("origin");
        CopySource(new DirectoryInfo(Repository.Root), new DirectoryInfo(origin));
        var git = new Shell(origin);
        await git.RunAsync("git", "init");
        await git.RunAsync("git", "add", "--all");
        await git.RunAsync(
            "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--no-gpg-sign", "-m", "Copy");
        var shell = new Shell(EmptyFolder("clone"));
        await shell.RunAsync("git", "clone", new Uri(origin).AbsoluteUri, ".");
        return shell;
    }

    private async Task<string> PackAsync()
    {
        await (await Root).RunAsync("dotnet", "pack");
        return Path.Combine(EmptyFolder("clone"), "artifacts");
    }
}
