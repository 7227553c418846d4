using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>A plan as it stands, checked and ready for any output.</summary>
internal static class Review
{
    /// <summary>
    /// With the plan that it replaces, it is held to what had been done by then, and lists the changes.
    /// </summary>
    public static SolveResult Of(Problem problem, Plan plan, InitialPlan? initial = null, double? now = null)
    {
        if (initial is null)
        {
            return new SolveResult(PlanChecker.Check(problem, plan));
        }

        var verdict = new DayUnderWay(problem, new Replan(initial, now)).Check(plan);
        return new SolveResult(verdict) { Notes = [.. ReplanNotes.Of(verdict)] };
    }
}
