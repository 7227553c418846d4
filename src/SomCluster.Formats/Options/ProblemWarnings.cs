namespace SomCluster.Formats.Options;

/// <summary>Adds to what a planner must know before trusting a plan, and strikes what no longer holds.</summary>
internal static class ProblemWarnings
{
    /// <summary>How the warning of an assumed speed begins.</summary>
    public const string GreatCircles = "Distances are great-circle kilometres";

    /// <summary>How the warning of profiles without roads begins.</summary>
    public const string IdleProfiles = "These profiles have no matrix of their own";

    public static string AssumedSpeed(string remedy) =>
        $"{GreatCircles}, driven at {ProblemBuilder.RoadSpeed} km/h. {remedy} changes that.";

    public static string Idle(string profiles) => $"{IdleProfiles}, so their vehicles drive like any other: {profiles}.";

    public static ProblemData WithWarning(this ProblemData data, string warning) =>
        data with { Warnings = [.. data.Warnings.Union([warning])] };

    /// <summary>Without the warnings that a road server's distances and times make untrue.</summary>
    public static ProblemData WithoutWarningsOfStraightLines(this ProblemData data) => data with
    {
        Warnings = Array.FindAll(data.Warnings, warning => !warning.StartsWith(GreatCircles, StringComparison.Ordinal)
            && !warning.StartsWith(IdleProfiles, StringComparison.Ordinal)),
    };
}
