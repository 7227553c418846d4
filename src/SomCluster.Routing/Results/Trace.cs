namespace SomCluster.Routing.Results;

/// <summary>The story of a job, for its report. Every part has a bounded size, however long the job runs.</summary>
internal sealed record Trace
{
    /// <summary>The best feasible cost over time, thinned out when there are many.</summary>
    public CostPoint[] History { get; init; } = [];

    /// <summary>The costs of the first feasible replications.</summary>
    public double[] ReplicationCosts { get; init; } = [];

    /// <summary>The names of the values in a <see cref="TelemetryRow"/>.</summary>
    public string[] TelemetryColumns { get; init; } = [];

    /// <summary>The controller's steps in the best replication.</summary>
    public TelemetryRow[] Telemetry { get; init; } = [];

    /// <summary>The rings of that replication, if they were recorded.</summary>
    public RingFrame[] Rings { get; init; } = [];
}
