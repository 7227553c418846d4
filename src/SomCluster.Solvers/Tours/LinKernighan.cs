using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// Lin and Kernighan's search, with a 3-opt move as its step. A leg t1-t2 is taken out, which leaves a path from the
/// head t2 to the tail t1. A step adds t3-t2, takes out t3-t4, adds t5-t4 and takes out t5-t6, and t6 is the new head.
/// The chain goes on by the most promising step until closing the path gives a shorter ring, or no gain is left.
/// </summary>
internal sealed class LinKernighan(ArcLegs legs, (int Point, double Length)[][] candidates, TourRing ring)
{
    private const int MostSteps = 8;

    private readonly TrialPath path = new(ring, 3 * MostSteps);
    private readonly Queue<int> awake = new();
    private readonly bool[] isAwake = new bool[ring.Points.Length];
    private readonly List<long> added = [];
    private readonly int last = legs.Last;
    private int tail;
    private Step best;

    private enum Shape
    {
        None,

        /// <summary>A 2-opt move: the path up to t4 is reversed.</summary>
        OneReversal,

        /// <summary>Two 2-opt moves.</summary>
        TwoReversals,

        /// <summary>The two stretches up to t3 change places. The one shape that suits one-way distances.</summary>
        Swap,

        /// <summary>Those two stretches are each reversed where they stand.</summary>
        ReverseBoth,
    }

    /// <summary>Marks a point as worth a look.</summary>
    public void Wake(int point)
    {
        if (!isAwake[point])
        {
            isAwake[point] = true;
            awake.Enqueue(point);
        }
    }

    /// <summary>Improves the ring from each point that is awake until none is, and gives the length saved.</summary>
    public double Descend(Deadline deadline)
    {
        var saved = 0.0;
        for (var looks = 1; (looks % 256 != 0 || !deadline.Passed) && awake.TryDequeue(out var point); looks++)
        {
            isAwake[point] = false;
            var gain = Improve(point, ring.Direction);
            saved += gain > 0 || legs.OneWay ? gain : Improve(point, -ring.Direction);
        }

        return saved;
    }

    private static long Leg(int one, int other) => ((long)Math.Min(one, other) << 32) | (uint)Math.Max(one, other);

    private double Improve(int t1, int direction)
    {
        var head = ring.Beside(t1, direction);
        if (legs.IsPinned(t1, head))
        {
            return 0;
        }

        tail = t1;
        added.Clear();
        path.Open(head, direction);
        var gain = legs.Between(t1, head);
        for (var steps = 0; steps < MostSteps; steps++)
        {
            best = default;
            var closes = FindStep(head, gain);
            if (best.Shape == Shape.None)
            {
                break;
            }

            Take(head);
            (head, gain) = (path.At(0), best.Gain);
            if (closes)
            {
                foreach (var (a, b, c, d) in path.Apply())
                {
                    Wake(a);
                    Wake(b);
                    Wake(c);
                    Wake(d);
                }

                return gain - legs.Between(t1, head);
            }
        }

        return 0;
    }

    /// <summary>Finds a step that closes to a shorter ring, or else leaves the most promising one in best.</summary>
    private bool FindStep(int t2, double gain)
    {
        foreach (var (t3, length) in candidates[t2])
        {
            if (length >= gain)
            {
                break;
            }

            var cut = path.IndexOf(t3);
            if (cut < last && cut >= (legs.OneWay ? 1 : 2)
                && ((!legs.OneWay && TryBefore(t3, cut, gain - length)) || TryAfter(t3, cut, gain - length)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>With t4 before t3 the path stays whole, so it can be closed at once or after a second reversal.</summary>
    private bool TryBefore(int t3, int cut, double gain)
    {
        var t4 = path.At(cut - 1);
        if (!MayRemove(t3, t4))
        {
            return false;
        }

        gain += legs.Between(t3, t4);
        if (gain - legs.Between(tail, t4) > legs.Noise)
        {
            best = new Step(Shape.OneReversal, gain, cut, 0);
            return true;
        }

        foreach (var (t5, length) in candidates[t4])
        {
            if (length >= gain)
            {
                break;
            }

            var index = path.IndexOf(t5);
            if (index < last && (index < cut - 2 || index > cut)
                && Consider(Shape.TwoReversals, gain - length, cut, index, t5, index < cut ? index + 1 : index - 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>With t4 after t3 the front of the path becomes a loop, which t5-t6 has to open.</summary>
    private bool TryAfter(int t3, int cut, double gain)
    {
        var t4 = path.At(cut + 1);
        if (!MayRemove(t3, t4))
        {
            return false;
        }

        gain += legs.Between(t3, t4);
        foreach (var (t5, length) in candidates[t4])
        {
            if (length >= gain)
            {
                break;
            }

            var index = path.IndexOf(t5);
            if (index < cut && (Consider(Shape.Swap, gain - length, cut, index, t5, index + 1)
                || (!legs.OneWay && index > 0 && Consider(Shape.ReverseBoth, gain - length, cut, index, t5, index - 1))))
            {
                return true;
            }
        }

        return false;
    }

    private bool Consider(Shape shape, double gain, int cut, int secondCut, int t5, int headIndex)
    {
        var t6 = path.At(headIndex);
        gain += legs.Between(t5, t6);
        var closes = gain - legs.Between(tail, t6) > legs.Noise;
        if ((closes || (gain > best.Gain && candidates[t6] is [var nearest, ..] && gain > nearest.Length))
            && MayRemove(t5, t6))
        {
            best = new Step(shape, gain, cut, secondCut);
            return closes;
        }

        return false;
    }

    private bool MayRemove(int one, int other) =>
        !legs.IsPinned(one, other) && (added.Count == 0 || !added.Contains(Leg(one, other)));

    private void Take(int t2)
    {
        var (shape, _, cut, second) = best;
        added.Add(Leg(t2, path.At(cut)));
        added.Add(Leg(path.At(second), path.At(shape == Shape.TwoReversals ? cut - 1 : cut + 1)));
        switch (shape)
        {
            case Shape.OneReversal:
                path.Reverse(0, cut - 1);
                break;
            case Shape.TwoReversals:
                path.Reverse(0, cut - 1);
                path.Reverse(0, second < cut ? cut - second - 2 : second - 1);
                break;
            case Shape.Swap:
                path.Reverse(0, second);
                path.Reverse(second + 1, cut);
                path.Reverse(0, cut);
                break;
            default:
                path.Reverse(0, second - 1);
                path.Reverse(second, cut);
                break;
        }
    }

    /// <param name="Shape">How the path is put together again.</param>
    /// <param name="Gain">The length taken out less the length added, with the path still open.</param>
    /// <param name="Cut">The index of t3.</param>
    /// <param name="SecondCut">The index of t5.</param>
    private readonly record struct Step(Shape Shape, double Gain, int Cut, int SecondCut);
}
