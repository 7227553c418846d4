using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Replications;

/// <summary>The best of a work item's replications, with its telemetry or that of all, as the job wants.</summary>
internal sealed class BestReplication(SolveOptions options)
{
    private readonly List<TelemetryRow> rows = [];
    private Outcome best = new();
    private Score bestScore;

    /// <summary>Null before the first replication.</summary>
    public Plan? Plan { get; private set; }

    /// <summary>What was recorded of it, as an outcome that has no answer yet.</summary>
    public Outcome Outcome => options.AllTelemetry ? best with { Telemetry = [.. rows] } : best;

    /// <summary>On a tie the earlier replication stays.</summary>
    public void Consider(long number, Replication replication, Score score)
    {
        if (options.AllTelemetry)
        {
            rows.AddRange(replication.Telemetry);
        }

        if (Plan is null || score.Beats(bestScore))
        {
            (Plan, bestScore) = (replication.Plan, score);
            best = new Outcome
            {
                BestReplication = number,
                Telemetry = replication.Telemetry,
                Rings = replication.Rings,
            };
        }
    }
}
