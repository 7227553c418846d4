namespace SomCluster.Solvers.Chaotic;

/// <summary>
/// A move of the chaotic search: two runs of stops change places. An exchange swaps one stop for one, and an insertion
/// one for none. The runs may be on one route, where they do not overlap.
/// </summary>
/// <param name="Gain">Δ: how much it lowers the objective of equation 1.</param>
/// <param name="Stop">The first stop of the neuron's own run.</param>
/// <param name="Count">The length of that run, which is 0 only when there is no move.</param>
/// <param name="OtherRoute">The route of the other run.</param>
/// <param name="OtherPosition">Where the other run begins.</param>
/// <param name="OtherCount">Its length.</param>
internal readonly record struct RunSwap(
    double Gain, int Stop, int Count, int OtherRoute, int OtherPosition, int OtherCount)
{
    public bool Exists => Count > 0;

    /// <summary>No move, which any move with a higher gain than this replaces.</summary>
    public static RunSwap None(double gain) => new(gain, 0, 0, 0, 0, 0);
}
