namespace SomCluster.Solvers.Segments;

/// <summary>The vehicles that a part of a plan may use.</summary>
/// <param name="Counts">How many of each type of the fleet.</param>
/// <param name="Total">How many of all types together.</param>
internal sealed record FleetShare(int[] Counts, int Total)
{
    /// <summary>The fleet without the vehicles of these routes. A count is negative where they take too many.</summary>
    public static FleetShare Spare(Problem problem, IEnumerable<Route> routes)
    {
        var (counts, total) = (Array.ConvertAll(problem.Fleet, type => type.Count), problem.MaxVehicles);
        foreach (var route in routes)
        {
            counts[route.Type]--;
            total--;
        }

        return new FleetShare(counts, total);
    }

    /// <summary>One of so many nearly equal portions of a count. Turns that follow each other add up to it.</summary>
    public static int Portion(long count, long turn, int portions) =>
        (int)((Math.Max(0, count) + turn % portions) / portions);
}
