using SomCluster.Routing.Results;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Jobs;

/// <summary>A worker's answer to a <see cref="WorkItem"/>.</summary>
internal sealed record Outcome
{
    /// <summary>The item's number. Set by <see cref="ItemRunner"/>.</summary>
    public long Number { get; init; }

    /// <summary>How long the work took. Set by <see cref="ItemRunner"/>.</summary>
    public double Seconds { get; init; }

    /// <summary>The plans or segments that it found, the best first.</summary>
    public Plan[] Plans { get; init; } = [];

    public WorkCounts Counts { get; init; }

    /// <summary>The cost of each feasible replication.</summary>
    public double[] ReplicationCosts { get; init; } = [];

    /// <summary>The replication, counted from 1, that gave the first plan and the rings.</summary>
    public long BestReplication { get; init; }

    public TelemetryRow[] Telemetry { get; init; } = [];

    public RingFrame[] Rings { get; init; } = [];

    public double[] Values { get; init; } = [];
}
