using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// A ring cut open at one leg, with reversals that are only noted. Most chains of moves come to nothing, and this way
/// they cost no more on a long ring than on a short one.
/// </summary>
internal sealed class TrialPath(TourRing ring, int mostReversals)
{
    private readonly (int Low, int High)[] reversals = new (int, int)[mostReversals];
    private readonly (int A, int B, int C, int D)[] exchanges = new (int, int, int, int)[mostReversals];
    private readonly int[] points = ring.Points;
    private readonly int[] positions = ring.Positions;
    private int count;
    private int origin;
    private int direction;

    /// <summary>Starts a path whose index 0 is this point, and which runs round the ring in this direction.</summary>
    public void Open(int head, int towards) => (origin, direction, count) = (positions[head], towards, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int point)
    {
        var index = (positions[point] - origin) * direction;
        index += (index >> 31) & points.Length;
        foreach (var (low, high) in reversals.AsSpan(0, count))
        {
            index = Mirror(index, low, high);
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int index)
    {
        for (var noted = count - 1; noted >= 0; noted--)
        {
            index = Mirror(index, reversals[noted].Low, reversals[noted].High);
        }

        var position = origin + index * direction - points.Length;
        position += (position >> 31) & points.Length;
        return points[position + ((position >> 31) & points.Length)];
    }

    /// <summary>Notes the reversal of a stretch, which must not take in the path's last point.</summary>
    public void Reverse(int low, int high)
    {
        if (low < high)
        {
            exchanges[count] = (At(low == 0 ? points.Length - 1 : low - 1), At(low), At(high), At(high + 1));
            reversals[count++] = (low, high);
        }
    }

    /// <summary>Makes the noted reversals on the ring, and gives the points at the legs that they change.</summary>
    public ReadOnlySpan<(int A, int B, int C, int D)> Apply()
    {
        foreach (var (a, b, c, d) in exchanges.AsSpan(0, count))
        {
            ring.Exchange(a, b, c, d);
        }

        return exchanges.AsSpan(0, count);
    }

    /// <summary>Without a branch, since whether an index lies within a stretch cannot be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mirror(int index, int low, int high) =>
        index + ((low + high - 2 * index) & ~(((index - low) | (high - index)) >> 31));
}
