using SomCluster.Routing.Checking;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Jobs;

/// <summary>What a job has found so far. A plan becomes the best only through the checker.</summary>
internal sealed class Ledger(Problem problem, string[] telemetryColumns)
{
    private const int MostPoints = 512;
    private const int MostReplicationCosts = 2000;

    private readonly List<string> notes = [];
    private readonly List<double> replicationCosts = [];
    private List<CostPoint> history = [];
    private TelemetryRow[] telemetry = [];
    private RingFrame[] rings = [];

    /// <summary>Raised with the rows of each outcome that is counted.</summary>
    public event Action<RowPage>? Rows;

    public CheckedPlan? Best { get; private set; }

    public string BestSource { get; private set; } = "";

    /// <summary>When the best plan was found, in the job's seconds.</summary>
    public double ImprovedAt { get; private set; }

    public WorkCounts Counts { get; private set; }

    public IReadOnlyList<string> Notes => notes;

    /// <summary>The values of the last row of telemetry.</summary>
    public double[] Controller { get; private set; } = [];

    public bool HasFeasible => Best is { Feasible: true };

    public Trace Trace => new()
    {
        History = [.. history],
        ReplicationCosts = [.. replicationCosts],
        TelemetryColumns = telemetryColumns,
        Telemetry = telemetry,
        Rings = rings,
    };

    /// <summary>Checks a whole plan, and keeps it if it beats the best. On a tie the earlier plan stays.</summary>
    public CheckedPlan Offer(Plan plan, string source, Moment now)
    {
        var offered = PlanChecker.Check(problem, plan);
        if (Best is null || offered.Score.Beats(Best.Score))
        {
            (Best, BestSource, ImprovedAt) = (offered, source, now.Seconds);
            if (offered.Feasible)
            {
                if (history.Count == MostPoints)
                {
                    history = [.. history.Where((_, index) => index % 2 == 0)];
                }

                history.Add(new CostPoint(now.Seconds, offered.Cost, offered.Routes.Count));
            }
        }

        return offered;
    }

    /// <summary>Adds a sentence to the result and the log, once.</summary>
    public void Note(string text)
    {
        if (!notes.Contains(text))
        {
            notes.Add(text);
        }
    }

    /// <summary>Makes the outcome's best replication the one that the report shows.</summary>
    public void Show(Outcome outcome)
    {
        telemetry = [.. outcome.Telemetry.Where(row => row.Replication == outcome.BestReplication)];
        rings = outcome.Rings;
    }

    /// <summary>Records a step of the strategy's own controller. The report shows the last few.</summary>
    public void Steer(TelemetryRow row)
    {
        Count(new Outcome { Telemetry = [row] });
        telemetry = [.. telemetry.TakeLast(MostPoints - 1), row];
    }

    /// <summary>
    /// Counts work. <see cref="JobRun"/> counts each outcome's, so a strategy adds only what spans items.
    /// </summary>
    public void Count(Outcome outcome)
    {
        Counts += outcome.Counts;
        replicationCosts.AddRange(outcome.ReplicationCosts.Take(MostReplicationCosts - replicationCosts.Count));
        Controller = outcome.Telemetry is [.., var last] ? last.Values : Controller;
        if (outcome.Runs.Length + outcome.Telemetry.Length > 0)
        {
            Rows?.Invoke(new RowPage(outcome.Runs, outcome.Telemetry));
        }
    }

    public LedgerState Save() => new(Best?.Plan, BestSource, ImprovedAt, Counts, [.. notes], Trace);

    public void Restore(LedgerState state)
    {
        Best = state.Best is null ? null : PlanChecker.Check(problem, state.Best);
        (BestSource, ImprovedAt, Counts) = (state.BestSource, state.ImprovedAt, state.Counts);
        (history, telemetry, rings) = ([.. state.Trace.History], state.Trace.Telemetry, state.Trace.Rings);
        notes.AddRange(state.Notes);
        replicationCosts.AddRange(state.Trace.ReplicationCosts);
    }
}
