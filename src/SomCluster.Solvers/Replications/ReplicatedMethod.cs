using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Replications;

/// <summary>A method that is run again and again with other seeds, and keeps the best.</summary>
internal abstract class ReplicatedMethod : Method
{
    public override IReadOnlyList<Setting> Settings => [AsPrinted.Setting];

    /// <summary>The paper's number of replications.</summary>
    protected abstract int DefaultReplications { get; }

    /// <summary>Whether every replication gives the same plan, so that one is enough whatever the budget.</summary>
    protected virtual bool IsDeterministic => false;

    public abstract IReplicator CreateReplicator(Problem problem, SolveOptions options);

    public override SolveOptions WithDefaultBudget(Problem problem, SolveOptions options) =>
        IsDeterministic ? options with { Replications = 1 }
        : options is { TimeLimit: null, Replications: null, Stall: null }
            ? options with { Replications = DefaultReplications }
        : options;

    public override IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger) =>
        new ReplicationStrategy(problem, options, ledger);

    public override IWorkRunner CreateRunner(Problem problem, SolveOptions options) =>
        new ReplicationRunner(problem, options, CreateReplicator(problem, options));
}
