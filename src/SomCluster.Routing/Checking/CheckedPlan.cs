using SomCluster.Routing.Checking;

namespace SomCluster.Routing;

/// <summary>A plan with the checker's verdict and figures.</summary>
public sealed class CheckedPlan
{
    private Omission[]? omissions;

    internal CheckedPlan(Problem problem, Plan plan)
    {
        Problem = problem;
        Plan = plan;
    }

    /// <summary>The problem that it answers.</summary>
    public Problem Problem { get; }

    /// <summary>Whether it breaks no rule.</summary>
    public bool Feasible => Violations.Count == 0;

    /// <summary>The objective's value: the longest route under that objective, else costs plus penalties.</summary>
    public double Cost { get; internal init; }

    /// <summary>The distance of all routes.</summary>
    public double Distance { get; internal init; }

    /// <summary>The distance of the longest route.</summary>
    public double Longest { get; internal init; }

    /// <summary>The routes that have stops.</summary>
    public IReadOnlyList<CheckedRoute> Routes { get; internal init; } = [];

    /// <summary>The stops that no route serves, each with the reason.</summary>
    public IReadOnlyList<Omission> Omissions => omissions ??= Explain?.Invoke() ?? FindOmissions();

    /// <summary>Every rule that it breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; internal init; } = [];

    /// <summary>After a replan, what each driver must be told, vehicle by vehicle.</summary>
    public IReadOnlyList<Change> Changes { get; internal set; } = [];

    internal Plan Plan { get; }

    /// <summary>What it was made from, if it takes the place of another plan.</summary>
    internal Replan? Replan { get; set; }

    /// <summary>Finds the omissions, where more than the problem limits what could be added.</summary>
    internal Func<Omission[]>? Explain { get; set; }

    internal int[] UnservedPlaces { get; init; } = [];

    internal IReadOnlyList<string> Unserved => [.. UnservedPlaces.Select(place => Problem.Data.Ids[place])];

    internal Score Score { get; init; }

    private Omission[] FindOmissions() => UnservedPlaces is []
        ? []
        : new OmissionFinder(Problem.Data.Margin == 0 ? this : PlanChecker.Check(Problem.Tightened, Plan)).FindAll();
}
