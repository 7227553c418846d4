using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Tests;

public class KdTreeTests
{
    /// <summary>The number of points, and of the whole coordinates across and up: few make for ties.</summary>
    public static TheoryData<int, int, int> Maps => new()
    {
        { 1, 9, 9 },
        { 13, 9, 9 },
        { 300, 100_000, 100_000 },
        { 300, 6, 6 },
        { 300, 1000, 1 },
        { 100, 1, 1 },
    };

    [Theory]
    [MemberData(nameof(Maps))]
    public void The_nearest_are_those_that_a_scan_finds(int count, int width, int height)
    {
        var (x, y) = Points(count, width, height);
        var tree = new KdTree(x, y, 1);

        Assert.Equal(Enumerable.Range(1, count - 1), tree.Order.Order());
        for (var point = 0; point < count; point++)
        {
            var nearest = new NearestList(7);
            tree.Nearest(x[point], y[point], point, nearest);
            AssertNearest(Enumerable.Range(1, count - 1).Except([point]), 7, nearest, x, y, point);
        }
    }

    [Theory]
    [MemberData(nameof(Maps))]
    public void The_nearest_in_a_quadrant_are_those_that_a_scan_finds(int count, int width, int height)
    {
        var (x, y) = Points(count, width, height);
        var tree = new KdTree(x, y, 0);

        for (var query = 0; query < 4 * count; query++)
        {
            var (point, quadrant) = Math.DivRem(query, 4);
            var within = Enumerable.Range(0, count).Where(other => (x[other], y[other]) != (x[point], y[point])
                && (int)(2 * double.Atan2Pi(y[other] - y[point], x[other] - x[point]) + 4) % 4 == quadrant);
            var nearest = new NearestList(3);
            tree.NearestInQuadrant(x[point], y[point], quadrant, nearest);
            AssertNearest(within, 3, nearest, x, y, point);
        }
    }

    private static (double[] X, double[] Y) Points(int count, int width, int height)
    {
        var random = new Random(count);
        double[] Axis(int size) => [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(size))];
        return (Axis(width), Axis(height));
    }

    private static void AssertNearest(IEnumerable<int> among, int size, NearestList list, double[] x, double[] y, int to)
    {
        double Squared(int point) => Math.Pow(x[point] - x[to], 2) + Math.Pow(y[point] - y[to], 2);
        var (allowed, found) = (among.ToHashSet(), list.Places.ToArray());
        Assert.Equal(allowed.Select(Squared).Order().Take(size), found.Select(Squared));
        Assert.Equal(found, found.Intersect(allowed));
    }
}
