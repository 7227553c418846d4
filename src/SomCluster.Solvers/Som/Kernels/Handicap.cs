using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>What a ring's neurons carry into a competition: they score their distance × factor + bias.</summary>
/// <param name="Factor">Above 0.</param>
/// <param name="Bias">0 or more.</param>
internal readonly record struct Handicap(float Factor, float Bias)
{
    /// <summary>The rank of a ring that is barred. One with no free neuron ranks behind even this.</summary>
    public const long BarredRank = 0x7F800000L << 32;

    /// <summary>Covers the rounding of keys and scores, so that no neuron is passed over that could tie.</summary>
    private const float Slack = 1.0001f;

    public static Handicap None => new(1, 0);

    public static Handicap Barred => new(1, float.PositiveInfinity);

    /// <summary>The least factor with the least bias: no ring scores better than with this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Handicap Mildest(ReadOnlySpan<Handicap> handicaps)
    {
        var (factor, bias) = handicaps[0];
        foreach (ref readonly var handicap in handicaps)
        {
            (factor, bias) = (float.MinNative(factor, handicap.Factor), float.MinNative(bias, handicap.Bias));
        }

        return new Handicap(factor, bias);
    }

    /// <summary>The bits of the largest squared distance at which a neuron could still match a rank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint WidestGap(long rank)
    {
        var score = BitConverter.Int32BitsToSingle((int)(rank >> 32));
        var radius = float.IsFinite(score) ? (score * Slack - Bias) / Factor : score;
        return BitConverter.SingleToUInt32Bits(radius * radius);
    }

    /// <summary>The score in the high half and a tie-breaker in the low, so that the lowest number wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Rank(float distance, uint tieBreaker) =>
        ((long)(BitConverter.SingleToInt32Bits(distance * Factor + Bias) & int.MaxValue) << 32) | tieBreaker;
}
