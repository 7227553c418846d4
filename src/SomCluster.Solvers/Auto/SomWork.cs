using SomCluster.Routing.Checking;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Auto;

/// <summary>The SOM's starts in <c>auto</c>, each a layout of the whole plan.</summary>
internal sealed class SomWork(Problem problem, SolveOptions options)
{
    /// <summary>About how many search iterations take as long as the SOM needs for one stop.</summary>
    public const double IterationsPerStop = 100;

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

        var outcome = best.Outcome;
        return outcome with
        {
            Answer = best.Plan is { } winner ? new RoundAnswer(winner, winner) : null,
            Telemetry = Array.ConvertAll(outcome.Telemetry, Thermostat.Widened),
        };
    }
}
