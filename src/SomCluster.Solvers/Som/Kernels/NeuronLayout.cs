using System.Numerics;
using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>
/// The neurons of all rings in flat arrays. Each ring fills whole vectors, and the slots just before and after it
/// repeat the neighbours of its first and last neuron, so that a kernel has no special case at the ends.
/// </summary>
/// <remarks>
/// A search ranks neurons by a key: the bits of the squared distance, with the lowest replaced by the neuron's tag. One
/// integer minimum then finds the distance and the neuron together, and a tie goes to the lowest neuron.
/// </remarks>
internal sealed class NeuronLayout
{
    /// <summary>The tag of padding and of a neuron that has won already. It makes the worst key.</summary>
    public const uint Taken = uint.MaxValue;

    private AlignedArray<uint> freeTags;
    private int positionBits;

    public AlignedArray<float> X { get; private set; }

    public AlignedArray<float> Y { get; private set; }

    public AlignedArray<uint> Tags { get; private set; }

    public int RingCount { get; private set; }

    /// <summary>The neurons of one ring: M.</summary>
    public int RingSize { get; private set; }

    /// <summary>The slots of one ring.</summary>
    public int Stride { get; private set; }

    /// <summary>The bits of a key that hold the distance.</summary>
    public uint DistanceMask { get; private set; }

    /// <summary>Makes room for rings, all of whose neurons are free.</summary>
    /// <param name="ringCount">The number of rings.</param>
    /// <param name="ringSize">The neurons of each.</param>
    /// <param name="block">The stride is a multiple of this power of two.</param>
    /// <param name="tagWithinBlock">Whether a tag names a neuron within its block only, not among all.</param>
    public void Reset(int ringCount, int ringSize, int block, bool tagWithinBlock)
    {
        (RingCount, RingSize, Stride) = (ringCount, ringSize, (ringSize + 2 + block - 1) & -block);
        var slots = ringCount * Stride;
        if (slots > X.Length)
        {
            var length = slots + slots / 2;
            (X, Y, Tags, freeTags) = (new(length), new(length), new(length), new(length));
        }

        positionBits = BitsFor(ringSize);
        DistanceMask = uint.MaxValue << (tagWithinBlock ? BitsFor(block) : positionBits + BitsFor(ringCount));
        X.Slice(0, slots).Clear();
        Y.Slice(0, slots).Clear();
        freeTags.Slice(0, slots).Fill(Taken);
        for (var ring = 0; ring < ringCount; ring++)
        {
            var tags = freeTags.Slice(ring * Stride, ringSize);
            for (var position = 0; position < tags.Length; position++)
            {
                tags[position] = (uint)((ring << positionBits) | position) & ~DistanceMask;
            }
        }

        FreeAll();
    }

    public void FreeAll() => freeTags.Slice(0, RingCount * Stride).CopyTo(Tags.Slice(0, RingCount * Stride));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Slot(Neuron neuron) => neuron.Ring * Stride + neuron.Position;

    /// <summary>The neuron of a key, where tags name neurons among all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Neuron NeuronOf(uint key) =>
        new((int)(key & ~DistanceMask) >> positionBits, (int)key & ((1 << positionBits) - 1));

    /// <summary>A key's distance; not a number when the key is <see cref="Taken"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float DistanceOf(uint key) => MathF.Sqrt(BitConverter.UInt32BitsToSingle(key & DistanceMask));

    private static int BitsFor(int count) => BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)count));
}
