using SomCluster.Routing.Checking;
using SomCluster.Routing.Replanning;

namespace SomCluster.Formats.Plans;

/// <summary>A plan from a file, not yet checked.</summary>
/// <param name="Plan">Its routes.</param>
/// <param name="StatedCost">The cost that the file claims, if it claims one.</param>
/// <param name="Notices">What was assumed or dropped.</param>
/// <param name="Stated">The routes with the file's times, and with the stops that the problem lacks.</param>
internal sealed record PlanReading(Plan Plan, double? StatedCost, IReadOnlyList<string> Notices, InitialPlan Stated)
{
    /// <summary>The time of the replan that made it, if the file says so.</summary>
    public double? Now { get; init; }

    /// <summary>That replan's cost of a change.</summary>
    public double? Upset { get; init; }

    /// <summary>That replan's changes.</summary>
    public IReadOnlyList<Change> Changes { get; init; } = [];

    /// <summary>
    /// The plan as it stands. The result of a replan keeps its times, and its changes unless it was edited.
    /// </summary>
    public CheckedPlan Check(Problem problem)
    {
        if ((Now ?? Upset) is null)
        {
            return PlanChecker.Check(problem, Plan);
        }

        var verdict = new DayUnderWay(problem, new Replan(Stated, Now, Upset)).Check(Plan);
        verdict.Changes = Math.Abs(verdict.Cost - (StatedCost ?? verdict.Cost)) <= 1e-6 * verdict.Cost ? Changes : [];
        return verdict;
    }
}
