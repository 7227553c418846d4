using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Tours;

/// <summary>
/// For each point of an arc, the few points from which a new leg to it is worth trying, the nearest first. Beside the
/// nearest there are some in every direction, or no leg would ever lead out of a cluster.
/// </summary>
internal sealed class Candidates(Problem problem)
{
    private const int Nearest = 5;
    private const int PerQuadrant = 2;

    private readonly MatrixCandidates? byMatrix =
        problem.HasMatrix || problem.Has(Features.MissingRoads) ? new MatrixCandidates(problem) : null;

    /// <summary>The lists, or null if the deadline passes first.</summary>
    public (int Point, double Length)[][]? Of(ArcLegs legs, Deadline deadline)
    {
        var open = legs.Places[^1] < 0;
        var placed = open ? legs.Places[..^1] : legs.Places;
        var lists = byMatrix is null ? ByQuadrant(problem.Plane, placed) : ByMatrix(byMatrix, placed);
        var candidates = new (int Point, double Length)[legs.Places.Length][];
        candidates[^1] = [];
        foreach (var (point, near) in lists)
        {
            if (point % 64 == 63 && deadline.Passed)
            {
                return null;
            }

            if (open && !legs.OneWay)
            {
                near.Add(legs.Last);
            }

            var list = candidates[point] = new (int, double)[near.Count];
            for (var index = 0; index < list.Length; index++)
            {
                list[index] = (near[index], legs.Between(near[index], point));
            }

            Array.Sort(list, static (one, other) => (one.Length, one.Point).CompareTo((other.Length, other.Point)));
        }

        return candidates;
    }

    private static IEnumerable<(int Point, List<int> Near)> ByQuadrant(Plane plane, int[] places)
    {
        var (x, y) = (Array.ConvertAll(places, at => plane.X[at]), Array.ConvertAll(places, at => plane.Y[at]));
        var tree = new KdTree(x, y, 0);
        var (nearest, inQuadrant) = (new NearestList(Nearest), new NearestList(PerQuadrant));
        var near = new List<int>();
        for (var point = 0; point < places.Length; point++)
        {
            near.Clear();
            nearest.Clear();
            tree.Nearest(x[point], y[point], point, nearest);
            near.AddRange(nearest.Places);
            for (var quadrant = 0; quadrant < 4; quadrant++)
            {
                inQuadrant.Clear();
                tree.NearestInQuadrant(x[point], y[point], quadrant, inQuadrant);
                foreach (var other in inQuadrant.Places)
                {
                    if (!near.Contains(other))
                    {
                        near.Add(other);
                    }
                }
            }

            yield return (point, near);
        }
    }

    /// <summary>A place's own list, less those outside the arc. It is never left empty.</summary>
    private static IEnumerable<(int Point, List<int> Near)> ByMatrix(MatrixCandidates lists, int[] places)
    {
        var points = Enumerable.Range(0, places.Length).ToLookup(point => places[point]);
        for (var point = 0; point < places.Length; point++)
        {
            List<int> near = [.. lists.Of(places[point]).SelectMany(place => points[place])];
            yield return (point, near.Count > 0 ? near : [(point + 1) % places.Length]);
        }
    }
}
