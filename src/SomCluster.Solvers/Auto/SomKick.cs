using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Auto;

/// <summary>
/// The SOM as a kick: it draws a few neighbouring routes afresh, however badly, and the search polishes them. That
/// reaches layouts which lie many small moves away.
/// </summary>
internal static class SomKick
{
    /// <summary>The polish takes about as long as the training.</summary>
    private const double IterationsPerStop = 2 * SomWork.IterationsPerStop;

    /// <summary>Routes longer than this are retrained in arcs.</summary>
    private const double LongRoute = 40;

    /// <summary>Kicks for about as long as so many iterations take. The plan gets no worse.</summary>
    public static Plan Try(Problem problem, Plan plan, double heat, double iterations, Rng rng, Deadline deadline)
    {
        var routeLength = (double)problem.StopCount / Math.Max(1, plan.Routes.Length);
        var stopsEach = 3 * Math.Min(routeLength, LongRoute);
        var kicks = (long)(iterations / (IterationsPerStop * stopsEach) + rng.NextDouble());
        if (kicks == 0 || plan.Routes.Length == 0)
        {
            return plan;
        }

        var retrainer = new Retrainer(problem) { CutsArcs = routeLength > LongRoute };
        var best = PlanChecker.Check(problem, plan);
        for (; kicks > 0 && !deadline.Passed; kicks--)
        {
            var (old, fresh) = retrainer.Redraw(best.Plan, rng, deadline);
            var effort = new Effort((long)(SomWork.IterationsPerStop * stopsEach), double.PositiveInfinity, deadline);
            var polished = Polish(problem, fresh, heat, effort, rng);
            var kicked = PlanChecker.Check(problem, new Plan([.. best.Plan.Routes.Except(old), .. polished.Routes]));
            best = kicked.Score.Beats(best.Score) ? kicked : best;
        }

        return best.Plan;
    }

    private static Plan Polish(Problem problem, Route[] routes, double heat, Effort effort, Rng rng)
    {
        var counts = new int[problem.Fleet.Length];
        Array.ForEach(routes, route => counts[route.Type]++);
        var excerpt = new Excerpt(problem, new Segment(new Plan(routes), [], new FleetShare(counts, routes.Length)));
        var search = PlanSearch.From(new SearchModel(excerpt.Problem), excerpt.Plan, rng);
        return excerpt.InWhole(search.Anneal(new Cooling(heat, heat / 2), effort));
    }
}
