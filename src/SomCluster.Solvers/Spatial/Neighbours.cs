namespace SomCluster.Solvers.Spatial;

/// <summary>For every place, the other stops that are nearest to it, nearest first. Depots are on no list.</summary>
internal sealed class Neighbours
{
    private Neighbours(int places, int count)
    {
        Count = count;
        Flat = new int[(long)places * count];
    }

    /// <summary>The length of each list.</summary>
    public int Count { get; }

    /// <summary>The lists, one after the other.</summary>
    public int[] Flat { get; }

    public ReadOnlySpan<int> this[int place] => Flat.AsSpan(place * Count, Count);

    /// <summary>Lists of up to this length: by the matrix where there is one (there and back), else on the plane.</summary>
    public static Neighbours Of(Problem problem, int count)
    {
        var neighbours = new Neighbours(problem.PlaceCount, Math.Clamp(problem.StopCount - 1, 0, count));
        if (neighbours.Count == 0)
        {
            return neighbours;
        }

        var nearest = new NearestList(neighbours.Count);
        var tree = problem.HasMatrix ? null : new KdTree(problem.Plane.X, problem.Plane.Y, problem.DepotCount);
        foreach (var place in Enumerable.Range(0, problem.DepotCount).Concat(tree?.Order ?? problem.Stops))
        {
            nearest.Clear();
            if (tree is null)
            {
                Scan(problem, place, nearest);
            }
            else
            {
                tree.Nearest(problem.Plane.X[place], problem.Plane.Y[place], place, nearest);
            }

            nearest.Places.CopyTo(neighbours.Flat.AsSpan(place * neighbours.Count));
        }

        return neighbours;
    }

    private static void Scan(Problem problem, int place, NearestList nearest)
    {
        var oneWay = problem.Has(Features.OneWayDistances);
        for (var stop = problem.DepotCount; stop < problem.PlaceCount; stop++)
        {
            var there = problem.Distance(place, stop);
            if (stop == place || Math.Min(there, double.MaxValue) >= nearest.Bound)
            {
                continue;
            }

            var distance = Math.Min(oneWay ? there + problem.Distance(stop, place) : there, double.MaxValue);
            if (distance < nearest.Bound)
            {
                nearest.Add(stop, distance);
            }
        }
    }
}
