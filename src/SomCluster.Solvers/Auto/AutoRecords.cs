using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Search;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Auto;

// What the strategy of auto and its workers say to each other. Their messages are in auto.proto.

/// <summary>An item of a round.</summary>
/// <param name="Member">The plan of the round to which its answer belongs.</param>
internal abstract record RoundWork(int Member) : Work;

/// <summary>Builds the quick plan that makes sure of an answer.</summary>
internal sealed record FirstPlanWork(int Member = 0) : RoundWork(Member);

/// <summary>So many SOM replications, of which the best comes back.</summary>
internal sealed record StartsWork(int Member, int Count) : RoundWork(Member);

/// <summary>So many iterations of the search on a ring segment, which may be a whole plan.</summary>
internal abstract record SearchWork(int Member, Segment Segment, long Iterations) : RoundWork(Member);

/// <summary>Fits the segment's stops into its vehicles, and into fewer where that is the objective.</summary>
internal sealed record PackWork(int Member, Segment Segment, long Iterations) : SearchWork(Member, Segment, Iterations);

/// <summary>Takes the segment through a step of the cooling.</summary>
internal sealed record AnnealWork(int Member, Segment Segment, long Iterations, AnnealStep Step)
    : SearchWork(Member, Segment, Iterations);

/// <summary>What all items of an annealing round are told.</summary>
/// <param name="Cooling">This round's stretch of the schedule.</param>
/// <param name="Longest">The longest route of the best plan known.</param>
/// <param name="SomShare">The share of the effort that goes to <see cref="SomKick"/>.</param>
internal readonly record struct AnnealStep(Cooling Cooling, double Longest, double SomShare);

/// <summary>What an item of a round has found.</summary>
/// <param name="Best">The best plan that it passed.</param>
/// <param name="Current">Where it ended.</param>
internal record RoundAnswer(Plan Best, Plan Current) : Answer
{
    /// <summary>Where required stops are missing, a plan with all of them that shows why.</summary>
    public Plan? Forced { get; init; }

    /// <inheritdoc cref="PlanSearch.Regroupings"/>
    public long Regroupings { get; init; }

    /// <inheritdoc cref="PlanSearch.Level"/>
    public double Level { get; init; }
}

/// <summary>The first plan, and where it came from in words for the log.</summary>
internal sealed record FirstPlanAnswer(Plan Best, Plan Current, string Source) : RoundAnswer(Best, Current);
