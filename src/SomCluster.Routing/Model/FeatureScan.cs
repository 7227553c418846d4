namespace SomCluster.Routing.Model;

/// <summary>Finds the <see cref="Features"/> of a problem, and names them for messages.</summary>
internal static class FeatureScan
{
    private static readonly (Features Feature, string Name, Func<ProblemData, bool> IsIn)[] All =
    [
        (Features.Capacity, "capacities", data => Enumerable.Range(0, data.Demands.Length).Any(k => Limited(data, k))),
        (Features.SeveralLoads, "several kinds of load",
            data => Enumerable.Range(1, Math.Max(0, data.Demands.Length - 1)).Any(k => Limited(data, k))),
        (Features.TimeWindows, "time windows", HasWindows),
        (Features.DurationLimit, "a limit on a route's duration",
            data => data.Fleet.Any(type => double.IsFinite(type.MaxDuration))),
        (Features.DistanceLimit, "a limit on a route's distance",
            data => data.Fleet.Any(type => double.IsFinite(type.MaxDistance))),
        (Features.MixedFleet, "several vehicle types", data => data.Fleet.Length > 1),
        (Features.VehicleCosts, "vehicle costs",
            data => data.Fleet.Any(type => type.FixedCost != 0 || type.CostPerDistance != 1)),
        (Features.SeveralDepots, "several depots", data => data.DepotCount > 1),
        (Features.OpenRoutes, "routes that do not return to their start",
            data => data.Fleet.Any(type => type.EndPlace != type.Start)),
        (Features.OptionalStops, "optional stops",
            data => data.AllowUnserved || data.Penalties.Skip(data.DepotCount).Any(double.IsFinite)),
        (Features.OneWayDistances, "one-way distances",
            data => Matrices(data).Any(matrix => IsOneWay(matrix, data.Ids.Length))),
        (Features.MissingRoads, "missing roads",
            data => Matrices(data).Any(matrix => matrix.Contains(double.PositiveInfinity))),
        (Features.NoCoordinates, "distances without coordinates", data => data.X.Length == 0),
        (Features.Collections, "collections", data => data.Collections.Any(column => column.Any(load => load > 0))),
        (Features.Backhauls, "backhauls", data => data.Backhauls != Backhauls.Anywhere),
        (Features.Shipments, "shipments", data => data.Shipments.Length > 0),
        (Features.SeveralWindows, "several windows at a stop", data => data.Windows.Any(windows => windows.Length > 1)),
        (Features.Setups, "setup times", data => data.Setup.Any(time => time > 0)
            || data.CategoryTimes.Any(times => times.Setup.Any(time => time > 0))),
        (Features.CategoryTimes, "times that differ by vehicle", data => data.CategoryTimes.Length > 0),
        (Features.ReleaseTimes, "release times",
            data => data.Release.Skip(data.DepotCount).Any(time => time > 0)),
        (Features.Skills, "skills", data => data.Skills.Any(skills => skills.Length > 0)),
        (Features.Pins, "stops that name their vehicles", data => data.Pins.Any(types => types.Length > 0)),
        (Features.Breaks, "breaks", data => data.Fleet.Any(type => type.Breaks.Count > 0)),
        (Features.Reloads, "reloads", data => data.Fleet.Any(type => type.MaxReloads > 0)),
        (Features.StopLimit, "a limit on a route's stops", data =>
            data.Fleet.Any(type => type.MaxStops != VehicleType.Unlimited)),
        (Features.DrivingLimit, "a limit on driving time", data =>
            data.Fleet.Any(type => double.IsFinite(type.MaxDrivingTime))),
        (Features.TimeCosts, "costs of time", data =>
            data.Fleet.Any(type => type.CostPerDrivingHour + type.CostPerServiceHour + type.CostPerHour > 0)),
        (Features.Profiles, "vehicles with their own roads or speeds", data =>
            data.Fleet.Any(type => type.SpeedFactor != 1 || data.Profiles.Any(each => each.Name == type.Profile))),
        (Features.OpenStarts, "routes with no start", data => data.Fleet.Any(type => type.OpenStart)),
        (Features.Priorities, "priorities", data => data.Priorities.Any(priority => priority > 0)),
    ];

    public static Features Of(ProblemData data) =>
        All.Where(entry => entry.IsIn(data)).Aggregate(Features.None, (found, entry) => found | entry.Feature);

    public static IEnumerable<string> Names(Features features) =>
        All.Where(entry => (features & entry.Feature) != 0).Select(entry => entry.Name);

    /// <summary>Every matrix that the problem or one of its profiles has.</summary>
    public static IEnumerable<double[]> Matrices(ProblemData data) => data.Profiles
        .SelectMany(profile => (double[][])[profile.DistanceMatrix, profile.TimeMatrix, profile.CostMatrix])
        .Concat([data.DistanceMatrix, data.TimeMatrix])
        .Where(matrix => matrix.Length > 0);

    private static bool Limited(ProblemData data, int kind) =>
        data.Fleet.Any(type => double.IsFinite(type.CapacityFor(kind)));

    private static bool HasWindows(ProblemData data) =>
        data.Closes.Any(double.IsFinite)
        || data.Opens.Any(opens => opens > 0)
        || data.Release.Skip(data.DepotCount).Any(time => time > 0)
        || data.Fleet.Any(type => double.IsFinite(type.ShiftEnd) || type.Breaks.Any(rest => rest.Windows.Count > 0));

    private static bool IsOneWay(double[] matrix, int size)
    {
        for (var from = 0; from < size; from++)
        {
            for (var to = 0; to < from; to++)
            {
                if (matrix[from * size + to] != matrix[to * size + from])
                {
                    return true;
                }
            }
        }

        return false;
    }
}
