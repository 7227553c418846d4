using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Tours;

// What the strategy for one long ring and its workers say to each other. Their messages are in tours.proto.

/// <summary>The order from which the search of an arc starts.</summary>
internal enum ArcStart
{
    AsGiven,
    Random,
    Som,
}

/// <summary>Builds the first tour.</summary>
internal sealed record FirstTourWork : Work;

/// <summary>The greedy tour, or the user's initial plan made into a tour.</summary>
internal sealed record FirstTourAnswer(int[] Stops, bool FromInitial) : Answer;

/// <summary>Searches an arc of the tour, or all of it.</summary>
/// <param name="Position">Where in the tour its first stop stands.</param>
/// <param name="From">The place before it, which stays put.</param>
/// <param name="Stops">The stops to reorder.</param>
/// <param name="To">The place after it, or -1 at the end of an open tour.</param>
internal sealed record ArcWork(int Position, int From, int[] Stops, int To) : Work
{
    /// <summary>The kicks of an item that goes on until its seconds are over.</summary>
    public const long UntilTime = long.MaxValue;

    public ArcStart Start { get; init; }

    /// <summary>With none, the search only descends.</summary>
    public long Kicks { get; init; }
}

/// <summary>An arc's stops in their new order.</summary>
internal sealed record ArcAnswer(int[] Stops) : Answer;

/// <summary>A <see cref="TourStrategy"/> as it is stored.</summary>
internal sealed record TourState(int[] Tour, long Round, int Awaited, bool Changed, WorkItem[] Queued) : StrategyState;
