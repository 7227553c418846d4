namespace SomCluster.Solvers.Auto;

/// <summary>A lower bound on a plan's vehicles, at which the search stops trying to save one.</summary>
internal static class FewestVehicles
{
    public static int Of(Problem problem)
    {
        var required = problem.Stops.Where(stop => double.IsInfinity(problem.Penalty(stop))).ToList();
        var fewest = Math.Min(1.0, required.Count);
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            var largest = Limits.WithSlack(problem.Fleet.Max(type => type.CapacityFor(kind)));
            fewest = Math.Max(fewest, Math.Ceiling(required.Sum(stop => problem.Demand(stop, kind)) / largest));
        }

        return (int)Math.Min(fewest, required.Count);
    }
}
