namespace SomCluster.Testing;

/// <summary>Finds the checkout, and the public data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The folder with instances/ and published/: SOMCLUSTER_TEST_SHARED, or else ../shared.</summary>
    public static string Shared { get; } =
        Environment.GetEnvironmentVariable("SOMCLUSTER_TEST_SHARED") ?? Path.GetFullPath("../shared", Root);

    public static bool HasShared => Directory.Exists(Instance(""));

    /// <summary>Set by .ci/run: a test whose needs are missing then fails instead of skipping.</summary>
    public static bool MustNotSkip => Environment.GetEnvironmentVariable("SOMCLUSTER_TEST_NO_SKIP") == "1";

    /// <summary>What <c>dotnet run</c> starts. Unlike the copy beside the caller, it may be compiled ahead of time.</summary>
    public static string BuiltCommand
    {
        get
        {
            var own = new DirectoryInfo(AppContext.BaseDirectory);
            var name = OperatingSystem.IsWindows() ? "somcluster.exe" : "somcluster";
            return Path.Combine(Root, "src", "SomCluster.Cli", "bin", own.Parent.Name, own.Name, name);
        }
    }

    public static string Instance(string path) => Path.Combine(Shared, "instances", path);

    public static string Sample(string name) => Path.Combine(Root, "samples", name);

    /// <summary>The reason to skip a test that lacks something, or null when it should run.</summary>
    public static string? SkipUnless(bool present, string what) => present || MustNotSkip ? null : $"Needs {what}.";

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "SomCluster.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
