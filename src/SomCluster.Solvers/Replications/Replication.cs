using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Replications;

/// <summary>What one replication gave.</summary>
/// <param name="Plan">Its best feasible plan, or else the one that came nearest.</param>
internal sealed record Replication(Plan Plan)
{
    /// <summary>Whether its last epoch's plan was feasible too. Methods without epochs leave this true.</summary>
    public bool FeasibleAtEnd { get; init; } = true;

    /// <summary>The epochs of its training.</summary>
    public int Epochs { get; init; }

    /// <summary>The iterations of its search.</summary>
    public int Iterations { get; init; }

    public TelemetryRow[] Telemetry { get; init; } = [];

    public RingFrame[] Rings { get; init; } = [];
}
