namespace SomCluster.Solvers.Som;

/// <summary>What makes the engine one SOM or another.</summary>
internal sealed record SomRecipe(CompetitionRule Rule, RingStart Start, SomSchedule Schedule)
{
    /// <summary>The neurons of all rings together, for each stop.</summary>
    public double NeuronsPerStop { get; init; } = 4;

    /// <summary>Whether a neuron may win only once in an epoch.</summary>
    public bool Inhibits { get; init; } = true;

    /// <summary>Whether an overloaded ring is kept from winning more than it can carry.</summary>
    public bool Restricts { get; init; }

    /// <summary>For how many epochs it is; with 0, until it is no longer overloaded.</summary>
    public int RestrictedEpochs { get; init; }

    /// <summary>Whether the stops are a small part of the problem, perhaps far from their depot.</summary>
    public bool OnSegment { get; init; }

    /// <summary>Whether a ring's two ends are tied to its depot, instead of competing for it.</summary>
    public bool TiedToDepot { get; init; }

    public PlanReadOff ReadOff { get; init; }
}
