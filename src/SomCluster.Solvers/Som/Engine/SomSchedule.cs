using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Som;

/// <summary>How a training cools, and when it ends. The defaults are the Fuzzy SOM's.</summary>
internal sealed record SomSchedule
{
    /// <summary>μ: the share of the way to a stop that its winner goes.</summary>
    public double LearningRate { get; init; } = 0.6;

    /// <summary>λ at the start: the pull between neighbouring neurons.</summary>
    public double Tension { get; init; } = 0.3;

    /// <summary>Whether λ shrinks with G.</summary>
    public bool TensionCools { get; init; } = true;

    /// <summary>Whether λ acts on the winner's whole ring, or only within H.</summary>
    public bool TensionOnWholeRing { get; init; }

    /// <summary>G at the start is <see cref="Gain"/> plus this share of a ring's neurons.</summary>
    public double GainShare { get; init; } = 0.4;

    public double Gain { get; init; }

    /// <summary>H as a share of a ring's neurons: how far from the winner neurons move.</summary>
    public double ReachShare { get; init; } = 0.2;

    /// <summary>Whether a neuron exactly H from the winner moves.</summary>
    public bool ReachIncludesEnd { get; init; } = true;

    /// <summary>α at the start: the share by which G and λ shrink in an epoch.</summary>
    public double Cooling { get; init; } = 0.03;

    /// <summary>c: ν starts at this times the mean distance to the depot.</summary>
    public double BiasScale { get; init; } = 1;

    /// <summary>δ at the start: how fast ν shrinks (equation 5).</summary>
    public double BiasDecay { get; init; } = 0.01;

    /// <summary>What steers α and δ, if anything does.</summary>
    public FuzzyController? Controller { get; init; }

    /// <summary>The epochs from one step of the controller to the next.</summary>
    public int ControlInterval { get; init; } = 10;

    /// <summary>It ends when every stop is within this share of the mean depot distance of its neuron.</summary>
    public double CloseEnough { get; init; } = 0.01;

    public int MostEpochs { get; init; } = 600;

    /// <summary>It also ends when G has fallen below this.</summary>
    public double LeastGain { get; init; }
}
