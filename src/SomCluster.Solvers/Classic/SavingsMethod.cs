using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;

namespace SomCluster.Solvers.Classic;

/// <summary><c>savings</c>.</summary>
internal sealed class SavingsMethod : ReplicatedMethod
{
    private const int MostStopsAsPrinted = 5000;

    public override string Name => "savings";

    public override string Summary => "Clarke and Wright's parallel savings, a quick baseline.";

    protected override Features Honours => Savings.Honoured;

    protected override int DefaultReplications => 1;

    protected override bool IsDeterministic => true;

    public override IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger) =>
        AsPrinted.In(options) && problem.StopCount > MostStopsAsPrinted
            ? throw new InputException(
                $"As printed, savings ranks all pairs, and takes at most {MostStopsAsPrinted:N0} stops.")
            : base.CreateStrategy(problem, options, ledger);

    public override IReplicator CreateReplicator(Problem problem, SolveOptions options) =>
        new FixedReplicator(_ => Savings.Build(problem, AsPrinted.In(options)));
}
