namespace SomCluster.EndToEnd.Tests;

/// <summary>A fact that needs version 1.0 in the clone's history, and skips visibly without it.</summary>
public sealed class HistoryFactAttribute : FactAttribute
{
    public HistoryFactAttribute() =>
        Skip = Repository.SkipUnless(ReleasedBuild.IsInHistory, $"git and the commit {ReleasedBuild.Commit}");
}
