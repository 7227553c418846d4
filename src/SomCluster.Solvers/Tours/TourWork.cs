using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// The kinds of a tour's work items. But for the first, an item's plan holds the stops of an arc, its values are the
/// places at the arc's two ends, <see cref="WorkItem.First"/> is the arc's position in the tour, and its count is kicks.
/// </summary>
internal static class TourWork
{
    /// <summary>Builds the first tour. Its plan is the user's initial one, if there is one.</summary>
    public const string Start = "tour-start";

    /// <summary>Searches on from the order that the arc has.</summary>
    public const string Search = "tour-search";

    /// <summary>Searches from a random order.</summary>
    public const string RandomStart = "tour-random-start";

    /// <summary>Searches from the order that a SOM gives.</summary>
    public const string SomStart = "tour-som-start";

    /// <summary>The count of an item that kicks until its seconds are over.</summary>
    public const long UntilTime = long.MaxValue;
}
