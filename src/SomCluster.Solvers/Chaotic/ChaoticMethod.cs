using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Chaotic;

/// <summary><c>chaotic</c> and <c>chaotic-cross</c>.</summary>
internal sealed class ChaoticMethod(bool cross) : ReplicatedMethod
{
    /// <summary>Every neuron looks at every stop, through a table of all distances.</summary>
    public const int MostStops = 2000;

    public override string Name => cross ? "chaotic-cross" : "chaotic";

    public override string Summary => cross
        ? "The chaotic search with one neuron a stop, which drives the CROSS-exchange."
        : "Hoshino, Kimura and Ikeguchi's chaotic neurons, which exchange and insert stops within time windows.";

    public override IReadOnlyList<Setting> Settings => [.. ChaoticParameters.Settings, .. base.Settings];

    public override string[] TelemetryColumns => ChaoticSearch.TelemetryColumns;

    public override bool IteratesInEachReplication => true;

    protected override Features Honours =>
        Features.Capacity | Features.TimeWindows | Features.OpenRoutes | Features.OneWayDistances
        | Features.NoCoordinates;

    protected override IReadOnlyList<Objective> Objectives => [Objective.Vehicles, Objective.Distance];

    /// <summary>The paper runs the two moves once, and the CROSS-exchange, with its random order, ten times.</summary>
    protected override int DefaultReplications => cross ? 10 : 1;

    public override string? Misfit(Problem problem) =>
        base.Misfit(problem) ?? (problem.StopCount > MostStops ? $"takes at most {MostStops} stops" : null);

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) =>
        new ChaoticSearch(problem, options, cross);
}
