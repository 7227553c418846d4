namespace SomCluster.Solvers.Jobs;

/// <summary>The settings of <c>auto</c> that its strategies for fleets and for single tours both read.</summary>
internal static class RoundSettings
{
    public static Setting.Number Segments { get; } = new(
        "segments", 0, 0, 1e6, "How many ring segments a round is cut into; 0 lets the size decide.", Whole: true);

    public static Setting.Switch SomStarts { get; } = new("som-starts", true, "Try SOM replications as starts.");
}
