using System.Numerics;
using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Som;

/// <summary>The kernels, written once and compiled for each width.</summary>
internal sealed class LaneKernels<T, TKeys> : RingKernels
    where T : struct, ILanes<T, TKeys>
    where TKeys : struct
{
    public override int Width => T.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override uint Nearest(NeuronLayout neurons, int first, int count, float x, float y) => Scan(
        ref neurons.X[0], ref neurons.Y[0], ref neurons.Tags[0], first, first + count,
        T.All(x), T.All(y), T.AllKeys(neurons.DistanceMask));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Neuron Winner(NeuronLayout neurons, ReadOnlySpan<Handicap> handicaps, float x, float y)
    {
        ref var xs = ref neurons.X[0];
        ref var ys = ref neurons.Y[0];
        ref var tags = ref neurons.Tags[0];
        var stopX = T.All(x);
        var stopY = T.All(y);
        var mask = T.AllKeys(neurons.DistanceMask);
        var best = Handicap.BarredRank;
        nint first = 0;
        foreach (ref readonly var handicap in handicaps)
        {
            var key = Scan(ref xs, ref ys, ref tags, first, first + neurons.RingSize, stopX, stopY, mask);
            best = Better(best, handicap, neurons, key);
            first += neurons.Stride;
        }

        return best < Handicap.BarredRank ? neurons.NeuronOf((uint)best) : Neuron.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Neuron WinnerByBoxes(
        NeuronLayout neurons, Boxes boxes, ReadOnlySpan<Handicap> handicaps, int likely, float x, float y)
    {
        ref var xs = ref neurons.X[0];
        ref var ys = ref neurons.Y[0];
        ref var tags = ref neurons.Tags[0];
        var stopX = T.All(x);
        var stopY = T.All(y);
        var mask = T.AllKeys(neurons.DistanceMask);
        nint first = likely * neurons.Stride;
        var key = Scan(ref xs, ref ys, ref tags, first, first + neurons.RingSize, stopX, stopY, mask);
        var best = Better(Handicap.BarredRank, handicaps[likely], neurons, key);

        // A key drops the low bits of its distance, so the limit takes in all that they could be.
        var limit = T.AllKeys(Handicap.Mildest(handicaps).WidestGap(best) | ~neurons.DistanceMask);
        for (var rivals = BoxesWithin(boxes, stopX, stopY, limit) & ~(1UL << likely); rivals != 0; rivals &= rivals - 1)
        {
            var ring = BitOperations.TrailingZeroCount(rivals);
            first = ring * neurons.Stride;
            key = Scan(ref xs, ref ys, ref tags, first, first + neurons.RingSize, stopX, stopY, mask);
            best = Better(best, handicaps[ring], neurons, key);
        }

        return best < Handicap.BarredRank ? neurons.NeuronOf((uint)best) : Neuron.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Update(NeuronLayout neurons, Neighbourhood weights, Neuron winner, float x, float y)
    {
        nint size = neurons.RingSize;
        ref var xs = ref neurons.X[winner.Ring * neurons.Stride];
        ref var ys = ref neurons.Y[winner.Ring * neurons.Stride];
        ref var pull = ref weights.Pull[(int)size - winner.Position];
        ref var tension = ref weights.Tension[(int)size - winner.Position];
        var stopX = T.All(x);
        var stopY = T.All(y);

        // The same number of whole vectors moves wherever the winner is, so that the loop's end is predicted.
        var end = (size + T.Count - 1) & -T.Count;
        var left = (2 * weights.Reach + end - size + 2 * T.Count - 1) & -T.Count;
        nint at = winner.Position - weights.Reach;
        at = left >= end ? 0 : (at + ((at >> 31) & size)) & -T.Count;
        left = Math.Min(left, end);

        // The ring's last slot belongs to the next ring, and may lie in a vector that moves.
        var last = neurons.Stride - 1;
        var (lastX, lastY) = (Unsafe.Add(ref xs, last), Unsafe.Add(ref ys, last));

        // A vector is stored only after the next has read its neighbours.
        var movedX = Moved(ref xs, at, stopX, T.Load(ref pull, at), T.Load(ref tension, at));
        var movedY = Moved(ref ys, at, stopY, T.Load(ref pull, at), T.Load(ref tension, at));
        while ((left -= T.Count) > 0)
        {
            var next = at + T.Count;
            next &= (next - end) >> 31;
            var nextX = Moved(ref xs, next, stopX, T.Load(ref pull, next), T.Load(ref tension, next));
            var nextY = Moved(ref ys, next, stopY, T.Load(ref pull, next), T.Load(ref tension, next));
            movedX.Store(ref xs, at);
            movedY.Store(ref ys, at);
            movedX = nextX;
            movedY = nextY;
            at = next;
        }

        movedX.Store(ref xs, at);
        movedY.Store(ref ys, at);
        Unsafe.Add(ref xs, last) = lastX;
        Unsafe.Add(ref ys, last) = lastY;
        RepeatEnds(ref xs, size, weights.Closed);
        RepeatEnds(ref ys, size, weights.Closed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Least(Span<float> values) => RangeOf(ref values[0], values.Length).Least;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fit(Boxes boxes, int box, NeuronLayout neurons, int first, int count)
    {
        (boxes.Left[box], boxes.Right[box]) = RangeOf(ref neurons.X[first], count);
        (boxes.Bottom[box], boxes.Top[box]) = RangeOf(ref neurons.Y[first], count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void MeasureGaps(Boxes boxes, float x, float y)
    {
        ref var left = ref boxes.Left[0];
        ref var right = ref boxes.Right[0];
        ref var bottom = ref boxes.Bottom[0];
        ref var top = ref boxes.Top[0];
        ref var gaps = ref boxes.Gaps[0];
        var stopX = T.All(x);
        var stopY = T.All(y);
        for (nint at = 0, count = boxes.Count; at < count; at += T.Count)
        {
            var gap = SquaredGap(ref left, ref right, at, stopX) + SquaredGap(ref bottom, ref top, at, stopY);
            gap.Store(ref gaps, at);
        }
    }

    /// <summary>A minimum without a branch, since which ring leads cannot be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Better(long best, in Handicap handicap, NeuronLayout neurons, uint key)
    {
        var lead = handicap.Rank(neurons.DistanceOf(key), key & ~neurons.DistanceMask) - best;
        return best + (lead & (lead >> 63));
    }

    /// <summary>A bit for each box whose squared distance has bits of at most the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BoxesWithin(Boxes boxes, T x, T y, TKeys limit)
    {
        ref var left = ref boxes.Left[0];
        ref var right = ref boxes.Right[0];
        ref var bottom = ref boxes.Bottom[0];
        ref var top = ref boxes.Top[0];
        var (within, count) = (0UL, boxes.Count);
        for (var at = 0; at < count; at += T.Count)
        {
            var gaps = SquaredGap(ref left, ref right, at, x) + SquaredGap(ref bottom, ref top, at, y);
            within |= (ulong)T.AtMost(gaps, limit) << at;
        }

        return within & (ulong.MaxValue >> (MostBoxedRings - count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SquaredGap(ref float lows, ref float highs, nint at, T stop)
    {
        var gap = T.Min(T.Max(stop, T.Load(ref lows, at)), T.Load(ref highs, at)) - stop;
        return gap * gap;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float Least, float Greatest) RangeOf(ref float values, nint count) => count < T.Count
        ? LaneKernels<OneLane, uint>.RangeOfVectors(ref values, count)
        : RangeOfVectors(ref values, count);

    /// <summary>Takes at least one whole vector. The last overlaps the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float Least, float Greatest) RangeOfVectors(ref float values, nint count)
    {
        var least = T.Load(ref values, count - T.Count);
        var greatest = least;
        for (nint at = 0; at < count - T.Count; at += T.Count)
        {
            least = T.Min(least, T.Load(ref values, at));
            greatest = T.Max(greatest, T.Load(ref values, at));
        }

        return (least.Least(), 0 - (T.All(0) - greatest).Least());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Scan(ref float xs, ref float ys, ref uint tags, nint at, nint end, T x, T y, TKeys mask)
    {
        // Not begun from the worst key: AVX-512 makes all ones out of a register's last value, so that each ring's scan
        // would wait for the end of the one before.
        var least = T.Keys(SquaredDistance(ref xs, ref ys, at, x, y), mask, ref tags, at);
        while ((at += T.Count) < end)
        {
            least = T.MinKeys(least, T.Keys(SquaredDistance(ref xs, ref ys, at, x, y), mask, ref tags, at));
        }

        return T.LeastKey(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SquaredDistance(ref float xs, ref float ys, nint at, T x, T y)
    {
        var dx = x - T.Load(ref xs, at);
        var dy = y - T.Load(ref ys, at);
        return dx * dx + dy * dy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Moved(ref float ring, nint at, T stop, T pull, T tension)
    {
        var here = T.Load(ref ring, at);
        var bend = T.Load(ref ring, at - 1) + T.Load(ref ring, at + 1) - (here + here);
        return here + (pull * (stop - here) + tension * bend);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RepeatEnds(ref float ring, nint size, bool closed)
    {
        var last = Unsafe.Add(ref ring, size - 1);
        Unsafe.Add(ref ring, -1) = closed ? last : ring;
        Unsafe.Add(ref ring, size) = closed ? ring : last;
    }
}
