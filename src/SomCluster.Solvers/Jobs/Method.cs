namespace SomCluster.Solvers.Jobs;

/// <summary>A way to solve problems, as <c>--method</c> names it.</summary>
internal abstract class Method
{
    public abstract string Name { get; }

    /// <summary>One line for the help text.</summary>
    public abstract string Summary { get; }

    /// <summary>What <c>--set</c> may change.</summary>
    public virtual IReadOnlyList<Setting> Settings => [];

    /// <summary>The names of the values in its telemetry rows, after the replication and the epoch.</summary>
    public virtual string[] TelemetryColumns => [];

    /// <summary>Whether the options' iterations are the length of each replication, and no budget of the job.</summary>
    public virtual bool IteratesInEachReplication => false;

    /// <summary>The features that it honours. A problem with any other is refused by that feature's name.</summary>
    protected abstract Features Honours { get; }

    protected virtual IReadOnlyList<Objective> Objectives => [Objective.Distance];

    /// <summary>Why it does not fit the problem, as words that follow its name, or null when it does fit.</summary>
    public virtual string? Misfit(Problem problem)
    {
        if (problem.Has(~Honours))
        {
            return $"cannot honour {string.Join(" or ", FeatureScan.Names(problem.Features & ~Honours))}";
        }

        static string Quoted(Objective objective) => $"'{objective.ToString().ToLowerInvariant()}'";
        return Objectives.Contains(problem.Objective)
            ? null
            : $"does not work towards the objective {Quoted(problem.Objective)}, "
                + $"only towards {string.Join(" or ", Objectives.Select(Quoted))}";
    }

    /// <summary>The options with a budget, where the user set none. Applying it twice changes nothing.</summary>
    public abstract SolveOptions WithDefaultBudget(Problem problem, SolveOptions options);

    /// <summary>The coordinator's side. Wrong settings are refused here, with an <see cref="InputException"/>.</summary>
    public abstract IStrategy CreateStrategy(Problem problem, SolveOptions options, Ledger ledger);

    /// <summary>A worker thread's side.</summary>
    public abstract IWorkRunner CreateRunner(Problem problem, SolveOptions options);
}
