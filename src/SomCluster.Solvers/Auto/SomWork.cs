using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Auto;

/// <summary>The SOM's two parts in <c>auto</c>: whole starts, and epochs on a few routes between searches.</summary>
internal sealed class SomWork(Problem problem, SolveOptions options)
{
    /// <summary>About how many search iterations take as long as the SOM needs for one stop.</summary>
    public const double IterationsPerStop = 100;

    /// <summary>Routes longer than this are retrained in arcs.</summary>
    private const double LongRoute = 40;

    private SomStart? start;

    /// <summary>The best of the item's starts, each mended where it breaks a rule that the SOM does not see.</summary>
    public Outcome Starts(StartsWork work, Rng rng, Deadline deadline)
    {
        start ??= new SomStart(problem, options.RecordRings);
        var best = new BestReplication(options);
        for (var count = 0; count < work.Count && (count == 0 || !deadline.Passed); count++)
        {
            var number = (long)work.Member * work.Count + count + 1;
            var replication = start.Run(number, rng, deadline);
            var plan = Mending.Of(problem, replication.Plan, rng);
            best.Consider(number, replication with { Plan = plan }, PlanChecker.Check(problem, plan).Score);
        }

        return best.Outcome with { Answer = best.Plan is { } winner ? new RoundAnswer(winner, winner) : null };
    }

    /// <summary>Retrains neighbouring routes for about as long as so many iterations take. The plan gets no worse.</summary>
    public static Plan Epochs(Problem part, Plan plan, double iterations, Rng rng, Deadline deadline)
    {
        var routeLength = (double)part.StopCount / Math.Max(1, plan.Routes.Length);
        var stopsEach = 3 * Math.Min(routeLength, LongRoute);
        var trainings = (long)(iterations / (IterationsPerStop * stopsEach) + rng.NextDouble());
        var retrainer = new Retrainer(part) { CutsArcs = routeLength > LongRoute };
        return retrainer.Improve(plan, rng, trainings, deadline);
    }
}
