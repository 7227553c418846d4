using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Decides which rings a replication on the whole problem has.</summary>
/// <param name="problem">The problem.</param>
/// <param name="asPrinted">Whether every replication has the whole fleet, or with no limit the fewest rings.</param>
internal sealed class RingCounts(Problem problem, bool asPrinted = false)
{
    /// <summary>Replications go through this many ring counts, from the fewest upward.</summary>
    private const int Steps = 4;

    private readonly int[] stops = [.. problem.Stops];

    /// <summary>The stops that are too large to share a vehicle with each other.</summary>
    private readonly int loners = problem.Stops.Count(stop => Enumerable.Range(0, problem.LoadKinds)
        .Any(kind => problem.Fleet.All(type => 2 * problem.Demand(stop, kind) > type.CapacityFor(kind))));

    /// <summary>
    /// All vehicles when the routes are to be balanced, or when the fleet has at most one to spare. Otherwise the fewest
    /// that could carry the load, and more by the replication's number.
    /// </summary>
    public TrainingSet For(long replication, Rng rng)
    {
        var idle = new IdleVehicles(problem, []);
        var types = VehicleChoice.Enough(problem, stops, idle, rng);
        var fewest = Math.Max(types.Count, loners);
        var count = problem.Objective == Objective.Longest ? problem.MaxVehicles
            : !problem.Has(Features.Capacity | Features.SeveralDepots) ? 1
            : asPrinted ? (problem.MaxVehicles < stops.Length ? problem.MaxVehicles : fewest)
            : problem.MaxVehicles <= fewest + 1 ? problem.MaxVehicles
            : fewest + Extra((int)((replication - 1) % Steps), fewest) + problem.DepotCount - 1;
        VehicleChoice.FillUp(problem, stops, types, count, idle, rng);
        return TrainingSet.Of(problem, stops, types);
    }

    /// <summary>0, 1, 2 and 3 rings, or on a large problem 0%, 3%, 12% and 27%.</summary>
    private static int Extra(int step, int fewest) => Math.Max(step, (int)(0.03 * step * step * fewest));
}
