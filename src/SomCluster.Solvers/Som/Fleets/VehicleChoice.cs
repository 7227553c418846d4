using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Som;

/// <summary>Chooses the vehicles that get a ring.</summary>
internal static class VehicleChoice
{
    /// <summary>Takes idle vehicles until together they could carry the stops, or none is left.</summary>
    public static List<int> Enough(Problem problem, int[] stops, IdleVehicles idle, Rng rng)
    {
        var kinds = Enumerable.Range(0, problem.LoadKinds).ToArray();
        var wanted = Array.ConvertAll(kinds, kind => RouteScore.Load(problem, stops, kind));
        var types = new List<int>();

        // The first vehicle is chosen for the largest stop, which may fit no other.
        var stop = stops.MaxBy(stop => problem.Demand(stop));
        while (types.Count < stops.Length && (types.Count == 0 || wanted.Any(load => load > 0))
            && Take(problem, stop, idle, rng) is { } type)
        {
            types.Add(type);
            foreach (var kind in kinds)
            {
                wanted[kind] -= Limits.WithSlack(problem.Fleet[type].CapacityFor(kind));
            }

            stop = stops[rng.Next(stops.Length)];
        }

        return types;
    }

    /// <summary>Takes more idle vehicles, until there are so many or none is left.</summary>
    public static void FillUp(Problem problem, int[] stops, List<int> types, int count, IdleVehicles idle, Rng rng)
    {
        while (types.Count < Math.Min(count, stops.Length)
            && Take(problem, stops[rng.Next(stops.Length)], idle, rng) is { } type)
        {
            types.Add(type);
        }
    }

    /// <summary>Takes an idle vehicle that suits a stop: cheap for what it carries there, with some noise.</summary>
    public static int? Take(Problem problem, int stop, IdleVehicles idle, Rng rng)
    {
        var (best, bestRank) = (-1, (TooSmall: true, Price: 0.0));
        for (var type = 0; type < idle.Types; type++)
        {
            if (!idle.Has(type))
            {
                continue;
            }

            var vehicle = problem.Fleet[type];
            var trip = vehicle.FixedCost + RouteScore.Rate(problem, vehicle) * problem.RouteDistance(vehicle, [stop]);
            var size = problem.LoadKinds > 0 ? Math.Clamp(vehicle.CapacityFor(0), 1e-9, Limits.Magnitude) : 1;
            var tooSmall = RouteScore.Overload(problem, new Route(type, [stop])) > 0;
            var rank = (tooSmall, trip / size * (2 + rng.NextDouble()));
            if (best < 0 || rank.CompareTo(bestRank) < 0)
            {
                (best, bestRank) = (type, rank);
            }
        }

        if (best < 0)
        {
            return null;
        }

        idle.Take(best);
        return best;
    }
}
