using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Spatial;

/// <summary>Finds the points nearest to a point. The tree is implicit: each range is split at its middle.</summary>
internal sealed class KdTree
{
    private const int LeafSize = 12;

    private readonly Point[] points;
    private readonly bool[] splitsOnX;

    /// <summary>The box around each range that is split. The halves of branch b are the branches 2b and 2b + 1.</summary>
    private readonly (double Left, double Right, double Low, double High)[] boxes;

    /// <summary>A tree of the points from <paramref name="first"/> on.</summary>
    public KdTree(double[] x, double[] y, int first)
    {
        points = new Point[x.Length - first];
        splitsOnX = new bool[points.Length];
        boxes = new (double, double, double, double)[2 * points.Length / LeafSize + 1];
        for (var index = 0; index < points.Length; index++)
        {
            points[index] = new Point(x[first + index], y[first + index], first + index);
        }

        Build(1, 0, points.Length);
    }

    /// <summary>The points, in an order that keeps near ones together. Queries in this order stay in cache.</summary>
    public IEnumerable<int> Order => points.Select(point => point.Index);

    /// <summary>Offers the list every point that could be on it, by squared distance, except one.</summary>
    public void Nearest(double x, double y, int except, NearestList nearest) =>
        Visit(0, points.Length, new Point(x, y, except), nearest);

    /// <summary>Likewise for the points of one quadrant about (x, y), counted anticlockwise from the north-east.</summary>
    public void NearestInQuadrant(double x, double y, int quadrant, NearestList nearest) =>
        VisitQuadrant(1, 0, points.Length, new Point(x, y, -1), quadrant, nearest);

    private void VisitQuadrant(int branch, int from, int to, in Point query, int quadrant, NearestList nearest)
    {
        if (to - from > LeafSize)
        {
            var (left, right, low, high) = boxes[branch];
            var corner = new Point(quadrant is 0 or 3 ? right : left, quadrant is 0 or 1 ? high : low, -1);
            var east = Math.Clamp(query.X, left, right) - query.X;
            var north = Math.Clamp(query.Y, low, high) - query.Y;
            if (!corner.IsInQuadrant(query, quadrant) || east * east + north * north >= nearest.Bound)
            {
                return;
            }

            var middle = (from + to) / 2;
            var first = (Branch: 2 * branch, From: from, To: middle);
            var second = (Branch: 2 * branch + 1, From: middle + 1, To: to);
            if (query.On(splitsOnX[middle]) >= points[middle].On(splitsOnX[middle]))
            {
                (first, second) = (second, first);
            }

            VisitQuadrant(first.Branch, first.From, first.To, query, quadrant, nearest);
            VisitQuadrant(second.Branch, second.From, second.To, query, quadrant, nearest);
            (from, to) = (middle, middle + 1);
        }

        foreach (ref readonly var point in points.AsSpan(from, to - from))
        {
            if (point.IsInQuadrant(query, quadrant))
            {
                Offer(point, query, nearest);
            }
        }
    }

    private void Visit(int from, int to, in Point query, NearestList nearest)
    {
        while (to - from > LeafSize)
        {
            var middle = (from + to) / 2;
            var gap = splitsOnX[middle] ? query.X - points[middle].X : query.Y - points[middle].Y;
            Visit(gap < 0 ? from : middle + 1, gap < 0 ? middle : to, query, nearest);
            if (gap * gap >= nearest.Bound)
            {
                return;
            }

            Offer(points[middle], query, nearest);
            (from, to) = gap < 0 ? (middle + 1, to) : (from, middle);
        }

        foreach (ref readonly var point in points.AsSpan(from, to - from))
        {
            Offer(point, query, nearest);
        }
    }

    private static void Offer(in Point point, in Point query, NearestList nearest)
    {
        var squared = (point.X - query.X) * (point.X - query.X) + (point.Y - query.Y) * (point.Y - query.Y);
        if (squared < nearest.Bound && point.Index != query.Index)
        {
            nearest.Add(point.Index, squared);
        }
    }

    private void Build(int branch, int from, int to)
    {
        if (to - from <= LeafSize)
        {
            return;
        }

        var (left, right, low, high) = (points[from].X, points[from].X, points[from].Y, points[from].Y);
        foreach (ref readonly var point in points.AsSpan(from, to - from))
        {
            (left, right) = (double.MinNative(left, point.X), double.MaxNative(right, point.X));
            (low, high) = (double.MinNative(low, point.Y), double.MaxNative(high, point.Y));
        }

        var middle = (from + to) / 2;
        boxes[branch] = (left, right, low, high);
        splitsOnX[middle] = right - left >= high - low;
        Select(from, to - 1, middle, splitsOnX[middle]);
        Build(2 * branch, from, middle);
        Build(2 * branch + 1, middle + 1, to);
    }

    /// <summary>Hoare's selection: puts the point of this rank in its place, with no larger one before it.</summary>
    private void Select(int first, int last, int rank, bool onX)
    {
        while (first < last)
        {
            var pivot = points[first + (int)(Rng.Derive((ulong)first, last) % (ulong)(last - first + 1))].On(onX);
            var (up, down) = (first, last);
            while (up <= down)
            {
                while (points[up].On(onX) < pivot)
                {
                    up++;
                }

                while (points[down].On(onX) > pivot)
                {
                    down--;
                }

                if (up <= down)
                {
                    (points[up], points[down]) = (points[down], points[up]);
                    (up, down) = (up + 1, down - 1);
                }
            }

            (first, last) = (down < rank ? up : first, rank < up ? down : last);
        }
    }

    private readonly record struct Point(double X, double Y, int Index)
    {
        public double On(bool x) => x ? X : Y;

        public bool IsInQuadrant(in Point centre, int quadrant) => quadrant switch
        {
            0 => X > centre.X && Y >= centre.Y,
            1 => X <= centre.X && Y > centre.Y,
            2 => X < centre.X && Y <= centre.Y,
            _ => X >= centre.X && Y < centre.Y,
        };
    }
}
