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

    public Outcome Outcome => options.AllTelemetry ? best with { Telemetry = [.. rows] } : best;

    /// <summary>On a tie the earlier replication stays.</summary>
    public void Consider(long number, Replication replication, Score score)
    {
        if (options.AllTelemetry)
        {
            rows.AddRange(replication.Telemetry);
        }

        if (best.Plans.Length == 0 || score.Beats(bestScore))
        {
            bestScore = score;
            best = new Outcome
            {
                Plans = [replication.Plan],
                BestReplication = number,
                Telemetry = replication.Telemetry,
                Rings = replication.Rings,
            };
        }
    }
}
