using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Repairs;

/// <summary>Makes a plan that breaks a rule feasible, where it can, and then stops: it is not an improver.</summary>
internal static class Repair
{
    /// <summary>What it tries even when the job's time is up, since the job has no plan without it.</summary>
    private const int FewestIterations = 10_000;

    private const int MostIterations = 1_000_000;

    /// <summary>Beyond this size a search of the whole problem is too slow to be waited for.</summary>
    private const int MostStopsToPack = 5000;

    public static Plan Of(Problem problem, Plan broken, Rng rng, Deadline deadline)
    {
        var plan = Mending.Of(problem, broken, rng);
        if (problem.StopCount > MostStopsToPack || PlanChecker.Check(problem, plan).Feasible)
        {
            return plan;
        }

        var search = PlanSearch.From(new SearchModel(problem), plan, rng);
        plan = search.Pack(new Effort(FewestIterations, double.PositiveInfinity, Deadline.None));
        for (var leftOut = LeftOut(problem, plan); leftOut > 0 && !deadline.Passed;)
        {
            var packed = search.Pack(new Effort(Patience(leftOut), double.PositiveInfinity, deadline));
            if (LeftOut(problem, packed) >= leftOut)
            {
                break;
            }

            (plan, leftOut) = (packed, LeftOut(problem, packed));
        }

        return plan;
    }

    /// <summary>The iterations within which one stop more must fit. The more are left out, the less hope there is.</summary>
    private static int Patience(int leftOut) => Math.Max(FewestIterations, MostIterations / leftOut / leftOut);

    private static int LeftOut(Problem problem, Plan plan) =>
        plan.Missing(problem).Count(stop => double.IsInfinity(problem.Penalty(stop)));
}
