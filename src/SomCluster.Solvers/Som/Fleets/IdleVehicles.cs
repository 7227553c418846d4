using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Som;

/// <summary>The vehicles that have no route yet: so many of each type, and so many in all.</summary>
internal sealed class IdleVehicles(FleetShare vehicles)
{
    private readonly long[] counts = [.. vehicles.Counts.Select(count => (long)count)];
    private long total = vehicles.Total;

    /// <summary>The fleet without the vehicles of these routes.</summary>
    public IdleVehicles(Problem problem, IEnumerable<Route> routes)
        : this(FleetShare.Spare(problem, routes))
    {
    }

    public int Types => counts.Length;

    public bool Has(int type) => counts[type] > 0 && total > 0;

    public void Take(int type) => (counts[type], total) = (counts[type] - 1, total - 1);

    public void Return(int type) => (counts[type], total) = (counts[type] + 1, total + 1);

    /// <summary>One of some disjoint shares. Turns that follow each other add up.</summary>
    public FleetShare Share(long turn, int shares) => new(
        Array.ConvertAll(counts, count => FleetShare.Portion(count, turn, shares)),
        FleetShare.Portion(total, turn, shares));
}
