namespace SomCluster.Solvers.Tours;

/// <summary>Tells the problems that are tours from those that need the general search.</summary>
internal static class TourProblem
{
    /// <summary>The rules under which the shortest order of all stops is the best, and is feasible if any is.</summary>
    private const Features Harmless = Features.Capacity | Features.SeveralLoads | Features.DurationLimit
        | Features.DistanceLimit | Features.VehicleCosts | Features.SeveralDepots | Features.OpenRoutes
        | Features.OneWayDistances | Features.MissingRoads | Features.NoCoordinates;

    /// <summary>On a map only rounding makes the depot a shortcut. Beyond this size the better search gains more.</summary>
    private const int MostStopsToMindRounding = 30;

    /// <summary>Whether the best plan is one route through every stop, and the shortest such route.</summary>
    public static bool IsTour(Problem problem)
    {
        if (problem.Has(~Harmless) || (problem.Has(Features.DurationLimit) && problem.Data.TimeMatrix.Length > 0))
        {
            return false;
        }

        return problem.MaxVehicles == 1 || (problem.Objective != Objective.Longest && OneVehicleCanDoAll(problem)
            && (problem.Objective == Objective.Vehicles || !DepotIsShortcut(problem)));
    }

    private static bool OneVehicleCanDoAll(Problem problem) =>
        !problem.Has(Features.DurationLimit | Features.DistanceLimit | Features.MissingRoads)
        && Enumerable.Range(0, problem.LoadKinds).All(kind =>
            problem.Stops.Sum(stop => problem.Demand(stop, kind)) <= problem.Fleet[0].CapacityFor(kind));

    /// <summary>Whether ending one route and starting another can be shorter than driving on.</summary>
    private static bool DepotIsShortcut(Problem problem)
    {
        if (!problem.HasMatrix && problem.StopCount > MostStopsToMindRounding)
        {
            return problem.Has(Features.OpenRoutes);
        }

        var type = problem.Fleet[0];
        for (var from = problem.DepotCount; from < problem.PlaceCount; from++)
        {
            var home = problem.Distance(from, type.EndPlace);
            for (var to = problem.DepotCount; to < problem.PlaceCount; to++)
            {
                if (Limits.WithSlack(home + problem.Distance(type.Start, to)) < problem.Distance(from, to))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
