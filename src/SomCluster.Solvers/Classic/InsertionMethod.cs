using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary><c>farthest-insertion</c> and <c>nearest-insertion</c>.</summary>
internal sealed class InsertionMethod(bool farthest) : ReplicatedMethod
{
    private const int MostStops = 5000;

    public override string Name => farthest ? "farthest-insertion" : "nearest-insertion";

    public override string Summary =>
        $"Balanced routes by {(farthest ? "farthest" : "nearest")} insertion and the generalised 2-opt, a baseline.";

    protected override Features Honours => Features.NoCoordinates;

    protected override IReadOnlyList<Objective> Objectives => [Objective.Longest];

    protected override int DefaultReplications => 1;

    protected override bool IsDeterministic => true;

    public override string? Misfit(Problem problem) =>
        base.Misfit(problem) ?? (problem.StopCount > MostStops ? $"takes at most {MostStops:N0} stops" : null);

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) => new FixedReplicator(
        deadline => GeneralisedTwoOpt.Improve(problem, BalancedInsertion.Build(problem, farthest), deadline));
}
