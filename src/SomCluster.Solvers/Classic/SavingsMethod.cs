using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary><c>savings</c>.</summary>
internal sealed class SavingsMethod : ReplicatedMethod
{
    public override string Name => "savings";

    public override string Summary => "Clarke and Wright's parallel savings, a quick baseline.";

    protected override Features Honours => Savings.Honoured;

    protected override int DefaultReplications => 1;

    protected override bool IsDeterministic => true;

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) =>
        new FixedReplicator(_ => Savings.Build(problem));
}
