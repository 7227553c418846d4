using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Classic;

/// <summary>Plain 2-opt on one route of the first vehicle type. Distances must be the same both ways.</summary>
internal static class TwoOpt
{
    /// <summary>Reverses stretches of the route until none shortens it, or the deadline passes.</summary>
    public static void Improve(Problem problem, Span<int> stops, Deadline deadline)
    {
        var type = problem.Fleet[0];
        int[] path = [type.Start, .. stops, type.EndPlace];
        double[] legs = [.. path.Zip(path.Skip(1), problem.Distance)];
        for (var improved = true; improved;)
        {
            improved = false;
            for (var first = 1; first < stops.Length && !deadline.Passed; first++)
            {
                improved |= ReverseFrom(problem, path, legs, first);
            }
        }

        path.AsSpan(1, stops.Length).CopyTo(stops);
    }

    private static bool ReverseFrom(Problem problem, int[] path, double[] legs, int first)
    {
        var improved = false;
        for (var last = first + 1; last < legs.Length; last++)
        {
            var removed = (legs[first - 1] + legs[last]) * (1 - 1e-12);
            var entry = problem.Distance(path[first - 1], path[last]);
            if (entry < removed && problem.Distance(path[first], path[last + 1]) is var exit && entry + exit < removed)
            {
                Array.Reverse(path, first, last - first + 1);
                Array.Reverse(legs, first, last - first);
                (legs[first - 1], legs[last]) = (entry, exit);
                improved = true;
            }
        }

        return improved;
    }
}
