using SomCluster.Routing.Results;

namespace SomCluster.Cli.Experiments;

/// <summary>What an experiment keeps of a job that has run to its end.</summary>
/// <param name="Cost">The cost of its plan, which may be a repaired one, or null when it found none.</param>
/// <param name="Vehicles">The routes of that plan.</param>
/// <param name="Seconds">How long it took, by the clock.</param>
/// <param name="Runs">Its replications. A job that is not made of separate ones counts as one.</param>
/// <param name="Convergence">Its best cost over time.</param>
/// <param name="Telemetry">Its controller's course.</param>
/// <param name="Where">The machine or the cluster that ran it.</param>
internal sealed record JobRecord(
    double? Cost, int Vehicles, double Seconds, RunRow[] Runs, CostPoint[] Convergence, EpochMean[] Telemetry, string Where);
