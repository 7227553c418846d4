namespace SomCluster.Routing;

/// <summary>How to solve a problem, and for how long. The first budget to run out ends the job.</summary>
public sealed record SolveOptions
{
    /// <summary>The method's name.</summary>
    public string Method { get; init; } = "auto";

    /// <summary>Values that replace the method's defaults, by name.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>With a budget of work, one seed always gives one plan.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many threads a local solve uses; all cores when not set.</summary>
    public int? Threads { get; init; }

    /// <summary>How long the job may take. It always finishes its first plan.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many replications to run.</summary>
    public int? Replications { get; init; }

    /// <summary>How many search iterations or segment trainings to run, in all.</summary>
    public long? Iterations { get; init; }

    /// <summary>Ends the job when it has found no better plan for this long.</summary>
    public TimeSpan? Stall { get; init; }

    /// <summary>
    /// A plan to start from. With <see cref="Now"/> or <see cref="Upset"/> it is the plan that the drivers have, and
    /// the result lists its <see cref="CheckedPlan.Changes"/>.
    /// </summary>
    public InitialPlan? InitialPlan { get; init; }

    /// <summary>The time up to which that plan has been driven. What is done or under way by then stays.</summary>
    public double? Now { get; init; }

    /// <summary>
    /// What a change must save to be worth making: a stop on another vehicle, or ahead of one that came before it.
    /// With <see cref="Now"/> alone, it is the mean cost of a stop in that plan.
    /// </summary>
    public double? Upset { get; init; }

    internal bool Replans => (Now ?? Upset) is not null;

    /// <summary>The plan that a method starts from, as places.</summary>
    internal Plan? Initial { get; init; }

    /// <summary>Whether outcomes carry the controller's rows of every replication, not only of their best.</summary>
    internal bool AllTelemetry { get; init; }

    /// <summary>Whether SOMs record their rings as they unfold, for the report.</summary>
    internal bool RecordRings { get; init; }
}
