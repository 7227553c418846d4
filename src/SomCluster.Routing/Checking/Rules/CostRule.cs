namespace SomCluster.Routing.Checking;

/// <summary>What a route that has stops costs.</summary>
internal static class CostRule
{
    public static double Of(Itinerary route, Schedule schedule)
    {
        var (problem, type) = (route.Problem, route.Type);
        var (setup, service) = type.CostPerServiceHour > 0 ? route.TimeAtStops() : default;
        var forTime = type.CostPerDrivingHour * route.DrivingTime
            + type.CostPerServiceHour * (setup + service)
            + type.CostPerHour * schedule.Duration;
        var others = problem.Objective == Objective.Longest ? 0 : route.Tolls + forTime / problem.Data.Hour;
        return ByDistance(problem, type, route.Distance) + others + UpsetRule.Cost(route);
    }

    /// <summary>
    /// The cost before tolls and time. A missing road is infinitely long, and at a rate of 0 has no price.
    /// </summary>
    public static double ByDistance(Problem problem, VehicleType type, double distance) =>
        problem.Objective == Objective.Longest
            ? distance
            : type.FixedCost + (type.CostPerDistance == 0 ? 0 : type.CostPerDistance * distance);
}
