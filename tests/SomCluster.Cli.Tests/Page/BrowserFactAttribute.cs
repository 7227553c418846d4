namespace SomCluster.Cli.Tests;

/// <summary>A fact that needs Chromium, and skips visibly without it.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Repository.SkipUnless(Browser.Executable is not null, "chromium on PATH");
}
