using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Som;

/// <summary>The map's rings of neurons: who wins a point, and how they move towards it.</summary>
internal sealed class Rings
{
    /// <summary>With more neurons than this, the index is faster than looking at them all.</summary>
    public const int MostWithoutIndex = 1200;

    /// <summary>From so many rings and neurons on, a box around each ring saves more than it costs.</summary>
    private const int FewestBoxedRings = 8, FewestBoxedNeurons = 400;

    private readonly RingKernels kernels;
    private readonly Boxes boxes = new(RingKernels.MostBoxedRings);
    private readonly BoxIndex index;
    private Handicap[] level = [];
    private bool indexed;
    private bool boxed;

    public Rings(RingKernels kernels)
    {
        this.kernels = kernels;
        index = new BoxIndex(Neurons, kernels);
    }

    public NeuronLayout Neurons { get; } = new();

    public Neighbourhood Neighbourhood { get; } = new();

    public int Count => Neurons.RingCount;

    /// <summary>The neurons of one ring: M.</summary>
    public int Size => Neurons.RingSize;

    /// <summary>False when the rings are cut open, for routes that do not return to their start.</summary>
    public bool Closed => Neighbourhood.Closed;

    /// <summary>Makes new rings. Write their neurons' places, and then call <see cref="Settle"/>.</summary>
    public void Reset(int count, int size, bool closed)
    {
        indexed = count * size > MostWithoutIndex;
        boxed = !indexed && count * size >= FewestBoxedNeurons
            && count is >= FewestBoxedRings and <= RingKernels.MostBoxedRings;
        boxes.Count = boxed ? count : 0;
        Neurons.Reset(count, size, indexed ? BoxIndex.Run : kernels.Width, indexed);
        Neighbourhood.Reset(size, closed);
        if (level.Length < count)
        {
            level = [.. Enumerable.Repeat(Handicap.None, count)];
        }
    }

    public Span<float> X(int ring) => Neurons.X.Slice(ring * Neurons.Stride, Size);

    public Span<float> Y(int ring) => Neurons.Y.Slice(ring * Neurons.Stride, Size);

    /// <summary>Takes note of neurons that were placed by hand.</summary>
    public void Settle()
    {
        for (var ring = 0; ring < Count; ring++)
        {
            var (first, last) = (ring * Neurons.Stride, ring * Neurons.Stride + Size - 1);
            var (before, after) = Closed ? (last, first) : (first, last);
            (Neurons.X[first - 1], Neurons.X[last + 1]) = (Neurons.X[before], Neurons.X[after]);
            (Neurons.Y[first - 1], Neurons.Y[last + 1]) = (Neurons.Y[before], Neurons.Y[after]);
            if (boxed)
            {
                kernels.Fit(boxes, ring, Neurons, first, Size);
            }
        }

        if (indexed)
        {
            index.Rebuild();
        }
    }

    /// <summary>The free neuron with the lowest score, if any ring that is not barred has one.</summary>
    /// <remarks>A good guess at its ring makes the search faster. No guess changes the answer.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Neuron Winner(ReadOnlySpan<Handicap> handicaps, float x, float y, int likelyRing = 0) =>
        indexed ? index.Winner(handicaps, x, y)
        : boxed ? kernels.WinnerByBoxes(Neurons, boxes, handicaps, likelyRing, x, y)
        : kernels.Winner(Neurons, handicaps, x, y);

    /// <summary>The nearest free neuron.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Neuron Nearest(float x, float y, int likelyRing = 0) => indexed || boxed
        ? Winner(level.AsSpan(0, Count), x, y, likelyRing)
        : Neurons.NeuronOf(kernels.Nearest(Neurons, 0, Count * Neurons.Stride, x, y));

    /// <summary>The nearest free neuron of one ring, or its last when all are taken.</summary>
    public Neuron NearestOn(int ring, float x, float y)
    {
        var neuron = indexed
            ? index.NearestOn(ring, x, y)
            : Neurons.NeuronOf(kernels.Nearest(Neurons, ring * Neurons.Stride, Size, x, y));
        return new Neuron(ring, Math.Min(neuron.Position, Size - 1));
    }

    /// <summary>Inhibits a neuron: it takes no part in searches until all are freed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(Neuron neuron) => Neurons.Tags[Neurons.Slot(neuron)] = NeuronLayout.Taken;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(Neuron winner, float x, float y)
    {
        kernels.Update(Neurons, Neighbourhood, winner, x, y);
        if (indexed)
        {
            index.Moved(winner, Neighbourhood.Reach);
        }
        else if (boxed)
        {
            kernels.Fit(boxes, winner.Ring, Neurons, winner.Ring * Neurons.Stride, Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float SquaredDistance(Neuron neuron, float x, float y)
    {
        var slot = Neurons.Slot(neuron);
        var (dx, dy) = (Neurons.X[slot] - x, Neurons.Y[slot] - y);
        return dx * dx + dy * dy;
    }

    /// <summary>A ring's length. It is summed four abreast on every machine, since the order changes a sum.</summary>
    public float Length(int ring)
    {
        var xs = Neurons.X.Slice(ring * Neurons.Stride, Size + 1);
        var ys = Neurons.Y.Slice(ring * Neurons.Stride, Size + 1);
        var sums = Vector128<float>.Zero;
        var at = 0;
        for (; at + 4 <= Size; at += 4)
        {
            var dx = Vector128.Create<float>(xs[(at + 1)..]) - Vector128.Create<float>(xs[at..]);
            var dy = Vector128.Create<float>(ys[(at + 1)..]) - Vector128.Create<float>(ys[at..]);
            sums += Vector128.Sqrt(dx * dx + dy * dy);
        }

        var length = sums[0] + sums[1] + sums[2] + sums[3];
        for (; at < Size; at++)
        {
            var (dx, dy) = (xs[at + 1] - xs[at], ys[at + 1] - ys[at]);
            length += MathF.Sqrt(dx * dx + dy * dy);
        }

        return length;
    }
}
