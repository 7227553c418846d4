namespace SomCluster.Routing.Checking;

/// <summary>What a route that has stops costs.</summary>
internal static class CostRule
{
    public static double Of(Itinerary route, Schedule schedule)
    {
        if (route.Problem.Objective == Objective.Longest)
        {
            return route.Distance;
        }

        var type = route.Type;
        var (setup, service) = type.CostPerServiceHour > 0 ? route.TimeAtStops() : default;
        var forTime = type.CostPerDrivingHour * route.DrivingTime
            + type.CostPerServiceHour * (setup + service)
            + type.CostPerHour * schedule.Duration;

        // A missing road is infinitely long, and at a rate of 0 that has no price.
        var forDistance = type.CostPerDistance == 0 ? 0 : type.CostPerDistance * route.Distance;
        return type.FixedCost + forDistance + route.Tolls + forTime / route.Problem.Data.Hour;
    }
}
