using System.Numerics;
using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// The lengths of the legs within an arc: a path whose two ends are pinned. Its places are called points, and are
/// numbered in the order that they came in. The last may be the end of an open route, which is at no distance.
/// </summary>
internal sealed class ArcLegs
{
    private const int LargestCache = 1 << 15;

    /// <summary>The legs from each point start this far apart in the cache.</summary>
    private const int CacheStride = 97;

    private readonly Problem problem;
    private readonly (double X, double Y)[] coordinates = [];
    private readonly (long Pair, double Length)[] cache = [];
    private readonly Rounding rounding;
    private readonly double missingRoad;

    /// <param name="problem">The whole problem.</param>
    /// <param name="places">The arc, ends included.</param>
    /// <param name="missingRoad">The length of a leg with no road, from <see cref="MissingRoad"/>.</param>
    public ArcLegs(Problem problem, int[] places, double missingRoad)
    {
        (this.problem, Places, this.missingRoad) = (problem, places, missingRoad);
        var data = problem.Data;
        (rounding, Last) = (data.Rounding, places.Length - 1);
        OneWay = problem.Has(Features.OneWayDistances) && (problem.HasMatrix || problem.Has(Features.MissingRoads));
        if (data is { Metric: Metric.Euclidean, Z: [], DistanceMatrix: [] } && missingRoad == 0 && places[^1] >= 0)
        {
            coordinates = Array.ConvertAll(places, place => (data.X[place], data.Y[place]));
        }
        else
        {
            var wanted = BitOperations.RoundUpToPowerOf2((uint)places.Length * CacheStride);
            cache = new (long, double)[Math.Min(LargestCache, wanted)];
        }

        Length = LengthOf([.. Enumerable.Range(0, places.Length)]);
        Noise = 1e-13 * Math.Max(10 * Length, missingRoad);
    }

    public int[] Places { get; }

    /// <summary>The point at the far end. The near end is 0.</summary>
    public int Last { get; }

    public bool OneWay { get; }

    /// <summary>The length of the arc as it came in.</summary>
    public double Length { get; }

    /// <summary>A gain no larger than this may be an error of rounding.</summary>
    public double Noise { get; }

    /// <summary>A length above that of any tour on real roads; 0 for a problem in which no road is missing.</summary>
    public static double MissingRoad(Problem problem)
    {
        var total = 0.0;
        for (var from = 0; problem.Has(Features.MissingRoads) && from < problem.PlaceCount; from++)
        {
            var longest = 0.0;
            for (var to = 0; to < problem.PlaceCount; to++)
            {
                var length = problem.Distance(from, to);
                longest = length > longest && double.IsFinite(length) ? length : longest;
            }

            total += longest + 1;
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(int from, int to)
    {
        if (coordinates.Length == 0)
        {
            return LookUp(from, to);
        }

        var (east, north) = (coordinates[from].X - coordinates[to].X, coordinates[from].Y - coordinates[to].Y);
        return Geometry.Round(Math.Sqrt(east * east + north * north), rounding);
    }

    /// <summary>The search closes the arc into a ring by a leg between its ends, which must stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPinned(int from, int to) => from + to == Last && (from == 0 || to == 0);

    public double LengthOf(int[] order)
    {
        var length = 0.0;
        for (var index = 1; index < order.Length; index++)
        {
            length += Between(order[index - 1], order[index]);
        }

        return length;
    }

    /// <summary>The places of an order, without the two ends.</summary>
    public int[] StopsOf(int[] order) => Array.ConvertAll(order[1..^1], point => Places[point]);

    /// <summary>The order, ends included, that visits the arc's stops in this sequence.</summary>
    public int[] OrderOf(int[] stops)
    {
        var points = new int[problem.PlaceCount];
        for (var point = 1; point < Last; point++)
        {
            points[Places[point]] = point;
        }

        return [0, .. stops.Select(stop => points[stop]), Last];
    }

    private double LookUp(int from, int to)
    {
        var pair = ((long)from << 32) | (uint)to;
        ref var known = ref cache[(from * CacheStride + to) & (cache.Length - 1)];
        if (known.Pair != pair)
        {
            known = (pair, Places[from] < 0 ? 0 : Measure(Places[from], Places[to]));
        }

        return known.Length;
    }

    private double Measure(int from, int to) =>
        missingRoad > 0 && double.IsInfinity(problem.Distance(from, to) + problem.TravelTime(from, to))
            ? missingRoad
            : problem.Distance(from, to);
}
