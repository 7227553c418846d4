using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Som;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Running;

/// <summary>
/// A moment of the work that follows <c>auto</c>'s first plan, whose results are thrown away. A new process compiles
/// code when it first runs it, and one worker makes the first plan alone, so another core can compile this meanwhile.
/// </summary>
internal static class Rehearsal
{
    /// <summary>A larger problem takes longer to prepare a second time than its code takes to compile.</summary>
    private const int MostStops = 500;

    private const int Iterations = 200;

    /// <summary>Ends the SOM's training, which would otherwise run its course.</summary>
    private const double SomSeconds = 0.04;

    public static void Run(Problem problem, SolveOptions options)
    {
        if (problem.StopCount is 0 or > MostStops || Methods.Find(options.Method) is not AutoMethod
            || TourProblem.IsTour(problem))
        {
            return;
        }

        var rng = new Rng(1);
        if (SomRules.CanHelp(problem))
        {
            new SomStart(problem, options.RecordRings).Run(1, rng, new Deadline(SomSeconds));
        }

        var effort = new Effort(Iterations, double.PositiveInfinity, Deadline.None);
        PlanSearch.From(new SearchModel(problem), Plan.Empty, rng).Anneal(new Cooling(1, 1), effort);
    }
}
