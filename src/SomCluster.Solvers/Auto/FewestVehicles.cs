namespace SomCluster.Solvers.Auto;

/// <summary>A lower bound on a plan's vehicles, at which the search stops trying to save one.</summary>
internal static class FewestVehicles
{
    public static int Of(Problem problem)
    {
        var required = problem.Stops.Where(stop => double.IsInfinity(problem.Penalty(stop))).ToList();
        var fewest = Math.Min(1.0, required.Count);
        double Vehicles(double amount, Func<VehicleType, double> each) =>
            amount == 0 ? 0 : Math.Ceiling(amount / problem.Fleet.Max(each));

        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            var load = Math.Max(
                required.Sum(stop => problem.Demand(stop, kind)), required.Sum(stop => problem.Collection(stop, kind)));
            double Room(VehicleType type) => Limits.WithSlack(type.CapacityFor(kind)) * (type.MaxReloads + 1.0);
            fewest = Math.Max(fewest, Vehicles(load, Room));
        }

        fewest = Math.Max(fewest, Vehicles(required.Count, type => type.MaxStops));
        return (int)Math.Min(fewest, required.Count);
    }
}
