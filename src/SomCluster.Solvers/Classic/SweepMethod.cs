using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary><c>sweep</c>.</summary>
internal sealed class SweepMethod : ReplicatedMethod
{
    public override string Name => "sweep";

    public override string Summary => "Gillett and Miller's sweep from every starting stop, with 2-opt on each route.";

    protected override Features Honours =>
        Features.Capacity | Features.SeveralLoads | Features.DurationLimit | Features.DistanceLimit
        | Features.OpenRoutes;

    /// <summary>Every start up to this many. On more stops, further starts cost much and add little.</summary>
    protected override int DefaultReplications => 1000;

    public override SolveOptions WithDefaultBudget(Problem problem, SolveOptions options)
    {
        var starts = (AsPrinted.In(options) ? options : base.WithDefaultBudget(problem, options)).Replications
            ?? int.MaxValue;
        return options with { Replications = Math.Min(starts, Math.Max(1, problem.StopCount)) };
    }

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) => new Sweep(problem);
}
