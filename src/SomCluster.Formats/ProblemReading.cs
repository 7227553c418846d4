using SomCluster.Formats.Sheets;

namespace SomCluster.Formats;

/// <summary>A problem, and how its file was understood.</summary>
public sealed class ProblemReading
{
    internal ProblemReading(Problem problem, IReadOnlyList<string> notices)
    {
        Problem = problem;
        Notices = notices;
    }

    /// <summary>The problem, with the options applied.</summary>
    public Problem Problem { get; }

    /// <summary>What was assumed, changed or left unused, one sentence each.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The plan to start from, if the problem's own file has one.</summary>
    internal Plan? Initial { get; init; }

    /// <summary>What version 1.0 called the stops and the vehicles.</summary>
    internal FormerNames Former { get; init; } = new();

    /// <summary>The dates of its sheets, if it came from sheets.</summary>
    internal Calendar? Calendar { get; init; }

    /// <summary>The matrix files that the fleet's rows name.</summary>
    internal IReadOnlyList<string> FleetMatrices { get; init; } = [];
}
