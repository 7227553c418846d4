namespace SomCluster.Routing.Checking;

/// <summary>
/// Lower bounds on the way between a depot and a stop. A matrix or rounded legs can make a detour by other stops
/// shorter than the direct leg, so the direct leg alone proves nothing.
/// </summary>
internal sealed class ShortestWays(Problem problem)
{
    /// <summary>How many times as long a leg takes to compute from coordinates as to look up.</summary>
    private const int ComputedLegWork = 8;

    private readonly Dictionary<(int Depot, bool Outward, bool InTime), double[]?> searched = [];

    /// <summary>
    /// Enough for a search out and back on the largest matrix. Past it the bounds are weaker, and still true.
    /// </summary>
    private long workLeft = 250_000_000;

    /// <summary>The distance or time of one leg, which is infinite when either matrix has no road there.</summary>
    public static double Leg(Problem problem, int from, int to, bool inTime) =>
        problem.Has(Features.MissingRoads)
            && double.IsInfinity(problem.Distance(from, to) + problem.TravelTime(from, to))
            ? double.PositiveInfinity
            : inTime ? problem.TravelTime(from, to) : problem.Distance(from, to);

    /// <summary>The least distance, or time with the service at stops between, to or from a depot.</summary>
    public double Least(int from, int to, bool inTime)
    {
        var data = problem.Data;
        var tabled = problem.HasMatrix || data.TimeMatrix.Length > 0;
        if (to < 0 || (!tabled && (data.Rounding == Rounding.None || !RoundingRule.Applies(data))))
        {
            return Leg(problem, from, to, inTime);
        }

        var outward = from < problem.DepotCount;
        var key = (Depot: outward ? from : to, outward, inTime);
        if (!searched.TryGetValue(key, out var ways))
        {
            workLeft -= (long)problem.PlaceCount * problem.PlaceCount * (problem.HasMatrix ? 1 : ComputedLegWork);
            searched[key] = ways = workLeft >= 0 ? Search(key.Depot, outward, inTime) : null;
        }

        // Rounding takes less than one unit off a leg, and a way has fewer legs than there are places.
        return ways is not null ? ways[outward ? to : from]
            : tabled ? 0
            : Math.Max(0, problem.Distance(from, to) - problem.PlaceCount) * (inTime ? data.TimePerDistance : 1);
    }

    /// <summary>Dijkstra's search over the stops. No route passes through a depot.</summary>
    private double[] Search(int depot, bool outward, bool inTime)
    {
        var ways = new double[problem.PlaceCount];
        Array.Fill(ways, double.PositiveInfinity);
        ways[depot] = 0;
        int[] open = [.. problem.Stops];
        for (var (at, count) = (depot, open.Length); count > 0 && double.IsFinite(ways[at]); count--)
        {
            var reached = ways[at] + (inTime ? problem.Service(at) : 0);
            var nearest = 0;
            for (var index = 0; index < count; index++)
            {
                var stop = open[index];
                var leg = outward ? Leg(problem, at, stop, inTime) : Leg(problem, stop, at, inTime);
                ways[stop] = Math.Min(ways[stop], reached + leg);
                nearest = ways[stop] < ways[open[nearest]] ? index : nearest;
            }

            at = open[nearest];
            open[nearest] = open[count - 1];
        }

        return ways;
    }
}
