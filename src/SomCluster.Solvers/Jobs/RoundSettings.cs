namespace SomCluster.Solvers.Jobs;

/// <summary>The settings of <c>auto</c> that its strategies for fleets and for single tours both read.</summary>
internal static class RoundSettings
{
    public static Setting.Number Segments { get; } = new(
        "segments", 0, 0, 1e6, "How many ring segments a round is cut into; 0 lets the size decide.", Whole: true);

    public static Setting.Number Workers { get; } = new(
        "workers", 0, 0, 1e4, "Lays the work out for so many workers, however many there are; 0 chooses.", Whole: true);

    public static Setting.Switch SomStarts { get; } = new("som-starts", true, "Try SOM replications as starts.");

    /// <summary>How many workers a round should keep busy: so many, unless the user has said how many.</summary>
    public static int WorkersFor(SolveOptions options, int otherwise) =>
        Workers.In(options) is > 0 and var chosen ? (int)chosen : Math.Max(1, otherwise);
}
