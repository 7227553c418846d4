using SomCluster.Routing.Checking;

namespace SomCluster.Solvers.Som;

/// <summary>Scores a few routes by the rules that a SOM heeds: capacity, and the cost of the distance.</summary>
internal static class RouteScore
{
    /// <summary>Stands for a route that needs a missing road, so that scores stay comparable.</summary>
    private const double Impassable = 1e30;

    /// <summary>The score with one more route, whose load is not looked at.</summary>
    public static Score Add(Problem problem, Score score, VehicleType type, double distance)
    {
        distance = double.MinNative(distance, Impassable);
        return problem.Objective == Objective.Longest
            ? score with { Primary = Math.Max(score.Primary, distance), Secondary = score.Secondary + distance }
            : score with { Primary = score.Primary + type.FixedCost + Rate(problem, type) * distance };
    }

    /// <summary>What a unit of distance costs, with the time that it takes at the usual speed.</summary>
    public static double Rate(Problem problem, VehicleType type) => problem.Has(Features.TimeCosts)
        ? type.CostPerDistance + (type.CostPerDrivingHour + type.CostPerHour) / problem.Data.Hour
            * problem.Data.TimePerDistance / type.SpeedFactor
        : type.CostPerDistance;

    /// <summary>The score of some routes together. Overloads add up, each as a share of its capacity.</summary>
    public static Score Of(Problem problem, ReadOnlySpan<Route> routes)
    {
        var score = default(Score);
        foreach (var route in routes)
        {
            if (route.Stops.Length > 0)
            {
                var type = problem.Fleet[route.Type];
                score = Add(problem, score, type, problem.RouteDistance(type, route.Stops));
                score = score with { Excess = score.Excess + Overload(problem, route) };
            }
        }

        return score;
    }

    public static double Overload(Problem problem, Route route)
    {
        var type = problem.Fleet[route.Type];
        var fullness = 0.0;
        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            fullness = Math.Max(fullness, Load(problem, route.Stops, kind) / Limits.WithSlack(type.CapacityFor(kind)));
        }

        return Math.Max(0, fullness - 1);
    }

    public static double Load(Problem problem, ReadOnlySpan<int> stops, int kind)
    {
        var load = 0.0;
        foreach (var stop in stops)
        {
            load += problem.Demand(stop, kind);
        }

        return load;
    }
}
