using SomCluster.Routing.Results;

namespace SomCluster.Solvers.Jobs;

/// <summary>A worker's answer to a <see cref="WorkItem"/>, with the measurements that every job keeps.</summary>
/// <param name="Answer">Null when the item had no time, or was given up.</param>
internal sealed record Outcome(Answer? Answer = null)
{
    /// <summary>The item's number. The worker sets it.</summary>
    public long Number { get; init; }

    /// <summary>How long the work took. The worker sets it.</summary>
    public double Seconds { get; init; }

    public WorkCounts Counts { get; init; }

    /// <summary>The cost of each feasible replication.</summary>
    public double[] ReplicationCosts { get; init; } = [];

    /// <summary>The replication, counted from 1, that gave the answer and the rings.</summary>
    public long BestReplication { get; init; }

    /// <summary>A row for each replication.</summary>
    public RunRow[] Runs { get; init; } = [];

    public TelemetryRow[] Telemetry { get; init; } = [];

    public RingFrame[] Rings { get; init; } = [];
}
