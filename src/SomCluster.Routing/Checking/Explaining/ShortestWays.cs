namespace SomCluster.Routing.Checking;

/// <summary>
/// Lower bounds on a vehicle type's way between two places. A matrix or rounded legs can make a detour by other stops
/// shorter than the direct leg, so the direct leg alone proves nothing.
/// </summary>
internal sealed class ShortestWays(Problem problem)
{
    /// <summary>How many times as long a leg takes to compute from coordinates as to look up.</summary>
    private const int ComputedLegWork = 8;

    private readonly Dictionary<(int Type, int Place, bool Outward, Measure Measure), double[]?> searched = [];
    private readonly bool lacksRoads = problem.Has(Features.MissingRoads);
    private int[]? firstAlike;

    /// <summary>
    /// Enough for a search out and back on the largest matrix. Past it the bounds are weaker, and still true.
    /// </summary>
    private long workLeft = 250_000_000;

    /// <summary>One leg, which is infinite when any matrix has no road there.</summary>
    public double Leg(int type, int from, int to, Measure measure) => Leg(problem.TravelBy(type), from, to, measure);

    public double Least(int type, int from, int to, Measure measure)
    {
        var (data, travel) = (problem.Data, problem.TravelBy(type));
        var tabled = problem.HasMatrix || data.TimeMatrix.Length > 0 || travel.Profile
            is not { DistanceMatrix: [], TimeMatrix: [], CostMatrix: [] };
        if (from < 0 || to < 0 || (!tabled && (data.Rounding == Rounding.None || !RoundingRule.Applies(data))))
        {
            return Leg(travel, from, to, measure);
        }

        var outward = to >= problem.DepotCount;
        var key = (Type: (firstAlike ??= FirstAlike())[type], Place: outward ? from : to, outward, measure);
        if (!searched.TryGetValue(key, out var ways))
        {
            workLeft -= (long)problem.PlaceCount * problem.PlaceCount * (problem.HasMatrix ? 1 : ComputedLegWork);
            searched[key] = ways = workLeft >= 0 ? Search(key.Type, key.Place, outward, measure) : null;
        }

        // Rounding takes less than one unit off a leg, and a shortest way has fewer legs than there are places.
        var rate = measure == Measure.Distance ? 1 : data.TimePerDistance / problem.Fleet[type].SpeedFactor;
        return ways is not null ? ways[outward ? to : from]
            : tabled ? 0
            : Math.Max(0, problem.Distance(from, to) - problem.PlaceCount) * rate;
    }

    private double Leg(in Travel travel, int from, int to, Measure measure) =>
        lacksRoads && !travel.HasRoad(from, to) ? double.PositiveInfinity
        : measure == Measure.Distance ? travel.Distance(from, to)
        : travel.Time(from, to);

    /// <summary>For each type, the first whose ways are the same.</summary>
    private int[] FirstAlike()
    {
        var first = new Dictionary<(string, double, string, bool), int>();
        return [.. problem.Fleet.Select((type, index) =>
        {
            var category = problem.Has(Features.CategoryTimes) ? type.CategoryOrName : "";
            var key = (type.Profile, type.SpeedFactor, category, type.MaxReloads > 0);
            return first.TryAdd(key, index) ? index : first[key];
        })];
    }

    /// <summary>Dijkstra's search. Only a route that reloads passes through a depot.</summary>
    private double[] Search(int type, int origin, bool outward, Measure measure)
    {
        var (ways, travel) = (new double[problem.PlaceCount], problem.TravelBy(type));
        Array.Fill(ways, double.PositiveInfinity);
        ways[origin] = 0;
        var between = problem.Fleet[type].MaxReloads > 0 ? Enumerable.Range(0, problem.PlaceCount) : problem.Stops;
        int[] open = [.. between.Where(place => place != origin)];
        for (var (at, count) = (origin, open.Length); count > 0 && double.IsFinite(ways[at]); count--)
        {
            var reached = ways[at] + (measure == Measure.Time && at != origin ? travel.Service(at) : 0);
            var nearest = 0;
            for (var index = 0; index < count; index++)
            {
                var place = open[index];
                var leg = outward ? Leg(travel, at, place, measure) : Leg(travel, place, at, measure);
                ways[place] = double.MinNative(ways[place], reached + leg);
                nearest = ways[place] < ways[open[nearest]] ? index : nearest;
            }

            at = open[nearest];
            open[nearest] = open[count - 1];
        }

        return ways;
    }
}
