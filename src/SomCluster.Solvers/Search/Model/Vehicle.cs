namespace SomCluster.Solvers.Search;

/// <summary>
/// A vehicle type as the search uses it: depots as places, limits with their slack, costs by the objective.
/// </summary>
internal sealed class Vehicle
{
    public Vehicle(Problem problem, int index)
    {
        var type = problem.Fleet[index];
        var costsCount = problem.Objective != Objective.Longest;
        Index = index;
        Count = type.Count;
        Start = type.Start;
        End = type.Open ? problem.PlaceCount : type.EndPlace;
        Capacities = [.. Enumerable.Range(0, Math.Max(1, problem.LoadKinds)).Select(k => Slack(type.CapacityFor(k)))];
        Capacity = Math.Min(Capacities[0], 1e30);
        FixedCost = costsCount ? type.FixedCost : 0;
        Rate = costsCount ? type.CostPerDistance : 1;
        EarliestDeparture = problem.EarliestDeparture(type);
        LatestEnd = Slack(problem.LatestEnd(type));
        MaxDuration = Slack(type.MaxDuration);
        MaxDistance = Slack(type.MaxDistance);
    }

    public int Index { get; }

    public int Count { get; }

    public int Start { get; }

    /// <summary>Its last place. For an open route that is one past the problem's places, and no distance away.</summary>
    public int End { get; }

    /// <summary>The capacity for the first kind of load, always finite.</summary>
    public double Capacity { get; }

    public double[] Capacities { get; }

    public double FixedCost { get; }

    public double Rate { get; }

    public double EarliestDeparture { get; }

    public double LatestEnd { get; }

    public double MaxDuration { get; }

    public double MaxDistance { get; }

    /// <summary>Half of the checker's slack, which leaves the other half for sums taken in another order.</summary>
    public static double Slack(double limit) => (limit + Limits.WithSlack(limit)) / 2;
}
