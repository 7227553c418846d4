namespace SomCluster.Routing.Results;

/// <summary>One step of a controller.</summary>
/// <param name="Replication">The replication, counted from 1.</param>
/// <param name="Epoch">The epoch or iteration within it.</param>
/// <param name="Values">One value for each of the method's telemetry columns.</param>
internal readonly record struct TelemetryRow(long Replication, int Epoch, double[] Values);
