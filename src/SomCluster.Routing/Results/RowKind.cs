namespace SomCluster.Routing.Results;

/// <summary>The two tables that grow with a job. The numbers are stored.</summary>
internal enum RowKind
{
    /// <summary>A <see cref="RunRow"/> for each replication.</summary>
    Runs = 0,

    /// <summary>A <see cref="TelemetryRow"/> for each step of the controller.</summary>
    Telemetry = 1,
}
