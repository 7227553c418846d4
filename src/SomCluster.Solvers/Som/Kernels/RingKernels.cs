using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Som;

/// <summary>The SOM's vector code. Every width gives the same bits.</summary>
internal abstract class RingKernels
{
    /// <summary>A search by boxes has a bit for each ring.</summary>
    public const int MostBoxedRings = 64;

    /// <summary>The kernels at every width, widest first. The runtime emulates those that the machine lacks.</summary>
    public static IReadOnlyList<RingKernels> All { get; } =
    [
        new LaneKernels<Lanes512, Vector512<uint>>(),
        new LaneKernels<Lanes256, Vector256<uint>>(),
        new LaneKernels<Lanes128, Vector128<uint>>(),
        new LaneKernels<OneLane, uint>(),
    ];

    /// <summary>The widest that the machine accelerates.</summary>
    public static RingKernels Widest { get; } = All[
        Vector512.IsHardwareAccelerated ? 0
        : Vector256.IsHardwareAccelerated ? 1
        : Vector128.IsHardwareAccelerated ? 2
        : 3];

    /// <summary>The floats in one vector.</summary>
    public abstract int Width { get; }

    /// <summary>The least key among some slots, which fill whole vectors.</summary>
    public abstract uint Nearest(NeuronLayout neurons, int first, int count, float x, float y);

    /// <summary>The free neuron with the lowest score (equation 4), if any ring that is not barred has one.</summary>
    public abstract Neuron Winner(NeuronLayout neurons, ReadOnlySpan<Handicap> handicaps, float x, float y);

    /// <summary>The same winner, from the likely ring and those whose boxes lie near enough to beat it.</summary>
    /// <param name="neurons">At most <see cref="MostBoxedRings"/> rings.</param>
    /// <param name="boxes">One around each ring.</param>
    /// <param name="handicaps">One for each ring.</param>
    /// <param name="likely">Any ring. The better it does, the fewer others are searched.</param>
    /// <param name="x">The stop's first coordinate.</param>
    /// <param name="y">Its second.</param>
    public abstract Neuron WinnerByBoxes(
        NeuronLayout neurons, Boxes boxes, ReadOnlySpan<Handicap> handicaps, int likely, float x, float y);

    /// <summary>Moves the winner and its neighbours, each from the positions before the move (equation 8).</summary>
    public abstract void Update(NeuronLayout neurons, Neighbourhood weights, Neuron winner, float x, float y);

    /// <summary>The least of one value or more.</summary>
    public abstract float Least(Span<float> values);

    /// <summary>Makes a box the smallest around the neurons in some slots.</summary>
    public abstract void Fit(Boxes boxes, int box, NeuronLayout neurons, int first, int count);

    /// <summary>Fills in the squared distance from a point to each box.</summary>
    public abstract void MeasureGaps(Boxes boxes, float x, float y);

    public override string ToString() => $"{Width * 32} bits";
}
