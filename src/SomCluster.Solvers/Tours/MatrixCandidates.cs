using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// For each place of a problem that has no map to go by, the places from which a leg to it is worth trying. A list
/// costs a scan of the matrix, so it is made when it is first needed, and kept.
/// </summary>
internal sealed class MatrixCandidates(Problem problem)
{
    private const int MostFarther = 8;

    private readonly bool oneWay = problem.Has(Features.OneWayDistances);
    private readonly int[]?[] lists = new int[problem.PlaceCount][];
    private readonly (int Place, double Length)[] others = new (int, double)[problem.PlaceCount];

    public int[] Of(int place) => lists[place] ??= Scan(place);

    private int[] Scan(int place)
    {
        var nearest = new NearestList(oneWay ? 8 : 6);
        var count = 0;
        for (var step = 1; step < problem.PlaceCount; step++)
        {
            var other = (place + step) % problem.PlaceCount;
            var length = Length(other, place);
            if (double.IsFinite(length))
            {
                others[count++] = (other, length);
            }

            if (length < nearest.Bound)
            {
                nearest.Add(other, length);
            }
        }

        return [.. nearest.Places.ToArray().Union(InOtherDirections(count).Take(MostFarther))];
    }

    /// <summary>The nearest place, then the nearest for which that one is not on the way, and so on.</summary>
    private IEnumerable<int> InOtherDirections(int count)
    {
        while (count > 0)
        {
            var nearest = others[0];
            for (var index = 1; index < count; index++)
            {
                nearest = others[index].Length < nearest.Length ? others[index] : nearest;
            }

            yield return nearest.Place;
            var kept = 0;
            for (var index = 0; index < count; index++)
            {
                var (other, length) = others[index];
                if (length > 0 && Length(other, nearest.Place) >= length)
                {
                    others[kept++] = (other, length);
                }
            }

            count = kept;
        }
    }

    /// <summary>Where the direction does not matter it reads along the row, which is far quicker.</summary>
    private double Length(int from, int to) =>
        problem.Has(Features.MissingRoads) && double.IsInfinity(problem.TravelTime(from, to)) ? double.PositiveInfinity
        : oneWay ? problem.Distance(from, to)
        : problem.Distance(to, from);
}
