namespace SomCluster.Solvers.Som;

/// <summary>The vehicles that have no route yet: so many of each type, and so many in all.</summary>
internal sealed class IdleVehicles
{
    /// <summary>A count for each type, and last the count for all together.</summary>
    private readonly long[] counts;

    /// <summary>The fleet without the vehicles of these routes.</summary>
    public IdleVehicles(Problem problem, IEnumerable<Route> routes)
    {
        counts = [.. problem.Fleet.Select(type => (long)type.Count), problem.MaxVehicles];
        foreach (var route in routes)
        {
            Take(route.Type);
        }
    }

    /// <summary>The vehicles of a <see cref="Share"/>.</summary>
    public IdleVehicles(double[] share) => counts = [.. share.Select(count => (long)count)];

    public int Types => counts.Length - 1;

    public bool Has(int type) => counts[type] > 0 && counts[^1] > 0;

    public void Take(int type) => (counts[type], counts[^1]) = (counts[type] - 1, counts[^1] - 1);

    public void Return(int type) => (counts[type], counts[^1]) = (counts[type] + 1, counts[^1] + 1);

    /// <summary>One of some disjoint shares, as a work item carries it. Turns that follow each other add up.</summary>
    public double[] Share(long turn, int shares) =>
        [.. counts.Select(count => (double)((Math.Max(0, count) + turn % shares) / shares))];
}
