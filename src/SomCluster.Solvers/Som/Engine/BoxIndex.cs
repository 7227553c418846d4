using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Som;

/// <summary>
/// A spatial index for large maps. Neurons that follow each other on a ring lie close together, so each run of them has
/// a small box, and a search opens only the boxes near enough to hold a winner.
/// </summary>
internal sealed class BoxIndex(NeuronLayout neurons, RingKernels kernels)
{
    /// <summary>The slots in one box.</summary>
    public const int Run = 32;

    private Boxes boxes = new(0);
    private int boxesPerRing;

    public void Rebuild()
    {
        boxesPerRing = (neurons.RingSize + Run - 1) / Run;
        var count = neurons.RingCount * boxesPerRing;
        boxes = count > boxes.Gaps.Length ? new Boxes(count) : boxes;
        boxes.Count = count;
        for (var ring = 0; ring < neurons.RingCount; ring++)
        {
            Refit(ring, 0, neurons.RingSize - 1);
        }
    }

    /// <summary>Follows a move of the neurons around a winner.</summary>
    public void Moved(Neuron winner, int reach)
    {
        var (first, last, size) = (winner.Position - reach, winner.Position + reach, neurons.RingSize);
        Refit(winner.Ring, Math.Max(0, first), Math.Min(size - 1, last));
        if (first < 0)
        {
            Refit(winner.Ring, first + size, size - 1);
        }
        else if (last >= size)
        {
            Refit(winner.Ring, 0, last - size);
        }
    }

    /// <summary>The free neuron with the lowest score, if any ring that is not barred has one.</summary>
    public Neuron Winner(ReadOnlySpan<Handicap> handicaps, float x, float y)
    {
        var mildest = Handicap.Mildest(handicaps);
        kernels.MeasureGaps(boxes, x, y);
        var gaps = MemoryMarshal.Cast<float, uint>(boxes.Gaps.Slice(0, boxes.Count));
        var nearest = gaps.IndexOf(BitConverter.SingleToUInt32Bits(kernels.Least(boxes.Gaps.Slice(0, boxes.Count))));
        var best = Math.Min(Handicap.BarredRank, Open(nearest, handicaps, x, y));
        gaps[nearest] = uint.MaxValue;
        for (var box = 0; gaps[box..].IndexOfAnyInRange(0u, mildest.WidestGap(best)) is >= 0 and var skipped; box++)
        {
            box += skipped;
            best = Math.Min(best, Open(box, handicaps, x, y));
        }

        var (ring, position) = Math.DivRem((int)best, neurons.Stride);
        return best < Handicap.BarredRank ? new Neuron(ring, position) : Neuron.None;
    }

    public Neuron NearestOn(int ring, float x, float y)
    {
        var best = long.MaxValue;
        for (var run = 0; run < boxesPerRing; run++)
        {
            best = Math.Min(best, Rank(ring, run, Handicap.None, x, y));
        }

        return new Neuron(ring, (int)best - ring * neurons.Stride);
    }

    private long Open(int box, ReadOnlySpan<Handicap> handicaps, float x, float y)
    {
        var (ring, run) = Math.DivRem(box, boxesPerRing);
        return Rank(ring, run, handicaps[ring], x, y);
    }

    private long Rank(int ring, int run, Handicap handicap, float x, float y)
    {
        var first = ring * neurons.Stride + run * Run;
        var key = kernels.Nearest(neurons, first, Run, x, y);
        return handicap.Rank(neurons.DistanceOf(key), (uint)first + (key & ~neurons.DistanceMask));
    }

    private void Refit(int ring, int first, int last)
    {
        for (var run = first / Run; run <= last / Run; run++)
        {
            var (slot, count) = (ring * neurons.Stride + run * Run, Math.Min(Run, neurons.RingSize - run * Run));
            kernels.Fit(boxes, ring * boxesPerRing + run, neurons, slot, count);
        }
    }
}
