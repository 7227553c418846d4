namespace SomCluster.Solvers.Search;

/// <summary>
/// The vehicle types that differ only in name, as the search uses them: depots as places, costs by the objective.
/// </summary>
internal sealed class Vehicle
{
    public Vehicle(Problem problem, int[] types)
    {
        Types = types;
        Type = problem.Fleet[types[0]];
        Count = (int)Math.Min(VehicleType.Unlimited, types.Sum(type => (long)problem.Fleet[type].Count));
        Start = Type.OpenStart ? problem.PlaceCount : Type.Start;
        End = Type.Open ? problem.PlaceCount : Type.EndPlace;
        ReloadPlaces = [.. Type.ReloadPlaces];
        Capacity = Math.Min(Slack(Type.CapacityFor(0)), 1e30);
        FixedCost = problem.Objective == Objective.Longest ? 0 : Type.FixedCost;
    }

    /// <summary>Its place in <see cref="SearchModel.Vehicles"/>.</summary>
    public required int Index { get; init; }

    /// <summary>The types that it stands for, as indexes into the fleet.</summary>
    public int[] Types { get; }

    /// <summary>The first of them.</summary>
    public VehicleType Type { get; }

    public int Count { get; }

    /// <summary>Its first place. An open start or end is one past the problem's places, and no distance away.</summary>
    public int Start { get; }

    public int End { get; }

    public int[] ReloadPlaces { get; }

    /// <summary>The capacity for the first kind of load, always finite.</summary>
    public double Capacity { get; }

    public double FixedCost { get; }

    /// <summary>The cost of a unit of length in <see cref="Legs"/>.</summary>
    public required double Rate { get; init => (field, LengthPerCost) = (value, 1 / value); }

    /// <summary>Its inverse.</summary>
    public double LengthPerCost { get; private init; }

    public required LegTable Legs { get; init; }

    public required ExactLegs Distances { get; init; }

    public required VehicleClock Clock { get; init; }

    /// <summary>Half of the checker's slack, which leaves the other half for sums taken in another order.</summary>
    public static double Slack(double limit) => (limit + Limits.WithSlack(limit)) / 2;
}
