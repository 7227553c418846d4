namespace SomCluster.Routing.Results;

/// <summary>Some of a job's rows, in the order of its replications.</summary>
internal sealed record RowPage(RunRow[] Runs, TelemetryRow[] Telemetry);
