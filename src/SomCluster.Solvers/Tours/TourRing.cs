namespace SomCluster.Solvers.Tours;

/// <summary>An arc's points on a ring, in which the last point stands beside the first. Changes can be undone.</summary>
internal sealed class TourRing
{
    private readonly List<(int First, int Count)> reversals = [];

    public TourRing(int size)
    {
        Points = [.. Enumerable.Range(0, size)];
        Positions = [.. Points];
    }

    /// <summary>The point at each position.</summary>
    public int[] Points { get; }

    /// <summary>The position of each point.</summary>
    public int[] Positions { get; }

    /// <summary>1 if the vehicle drives towards higher positions, else -1. Any exchange may turn the ring over.</summary>
    public int Direction => Beside(Points.Length - 1, 1) == 0 ? 1 : -1;

    public int Beside(int point, int direction) => Points[Wrap(Positions[point] + direction)];

    public int Wrap(int position) =>
        position < 0 ? position + Points.Length : position >= Points.Length ? position - Points.Length : position;

    /// <summary>A 2-opt move: the legs a-b and c-d, which run the same way, become a-c and b-d.</summary>
    public void Exchange(int a, int b, int c, int d)
    {
        var (first, last) = Beside(a, 1) == b ? (Positions[b], Positions[c]) : (Positions[a], Positions[d]);
        var count = Wrap(last - first) + 1;
        var shorter = 2 * count <= Points.Length ? (first, count) : (Wrap(last + 1), Points.Length - count);
        reversals.Add(shorter);
        Reverse(shorter);
    }

    public void Keep() => reversals.Clear();

    /// <summary>Goes back to the ring as it was last kept.</summary>
    public void Undo()
    {
        for (var index = reversals.Count - 1; index >= 0; index--)
        {
            Reverse(reversals[index]);
        }

        reversals.Clear();
    }

    /// <summary>A ring's points in driving order, from the first to the last.</summary>
    public static int[] Order(int[] points)
    {
        var first = Array.IndexOf(points, 0);
        int[] order = [.. points[first..], .. points[..first]];
        if (order[^1] != order.Length - 1)
        {
            Array.Reverse(order, 1, order.Length - 1);
        }

        return order;
    }

    private void Reverse((int First, int Count) stretch)
    {
        var (points, positions) = (Points, Positions);
        var (low, high) = (stretch.First, Wrap(stretch.First + stretch.Count - 1));
        for (var left = stretch.Count / 2; left > 0;)
        {
            var run = Math.Min(left, Math.Min(points.Length - low, high + 1));
            for (var end = low + run; low < end; low++, high--)
            {
                var (one, other) = (points[low], points[high]);
                (points[low], points[high]) = (other, one);
                (positions[other], positions[one]) = (low, high);
            }

            (low, high, left) = (Wrap(low), Wrap(high), left - run);
        }
    }
}
