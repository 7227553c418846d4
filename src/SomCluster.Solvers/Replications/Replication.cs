using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Replications;

/// <summary>What one replication gave.</summary>
/// <param name="Plan">Its best feasible plan, or else the one that came nearest.</param>
internal sealed record Replication(Plan Plan)
{
    /// <summary>Whether its last epoch's plan was feasible too. Methods without epochs leave this true.</summary>
    public bool FeasibleAtEnd { get; init; } = true;

    public TelemetryRow[] Telemetry { get; init; } = [];

    public RingFrame[] Rings { get; init; } = [];
}
