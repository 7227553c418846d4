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

    /// <summary>Whether it is barred from a stop that would take it past its capacity, or only once it is past.</summary>
    public bool BarsEarly { get; init; } = true;

    /// <summary>Whether, late in a training with no feasible plan, a ring that won too much is restricted too.</summary>
    public bool WidensRestriction { get; init; } = true;

    /// <summary>Whether ν decays as if the mean distance were <see cref="SomInput.MeanDistance"/>, in any units.</summary>
    public bool Scales { get; init; } = true;

    /// <summary>Whether the result is the best plan of any epoch, or the last epoch's.</summary>
    public bool KeepsBestEpoch { get; init; } = true;

    /// <summary>Whether the stops are a small part of the problem, perhaps far from their depot.</summary>
    public bool OnSegment { get; init; }

    /// <summary>Whether a ring's two ends are tied to its depot, instead of competing for it.</summary>
    public bool TiedToDepot { get; init; }

    public PlanReadOff ReadOff { get; init; }
}
