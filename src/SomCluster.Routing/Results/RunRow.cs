namespace SomCluster.Routing.Results;

/// <summary>What one replication gave. All but its seconds and its node follow from the job's seed.</summary>
/// <param name="Replication">The replication, counted from 1.</param>
/// <param name="Seed">Its own seed, which is derived from the job's and its number.</param>
/// <param name="Cost">The checker's cost of its plan, or null when that is not feasible.</param>
/// <param name="Vehicles">The routes of that plan.</param>
/// <param name="FeasibleAtEnd">Whether its last epoch had a feasible plan too.</param>
/// <param name="Epochs">The epochs or iterations that it ran; 0 for a method that has neither.</param>
/// <param name="Seconds">The processor time that it took, or NaN if it ran in pieces.</param>
internal sealed record RunRow(
    long Replication, ulong Seed, double? Cost, int Vehicles, bool FeasibleAtEnd, long Epochs, double Seconds)
{
    /// <summary>Where it ran. The coordinator sets it.</summary>
    public string Node { get; init; } = "";
}
