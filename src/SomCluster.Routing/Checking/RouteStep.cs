namespace SomCluster.Routing;

/// <summary>A stop, a reload or a break on a route.</summary>
public sealed record RouteStep
{
    internal RouteStep()
    {
    }

    /// <summary>Which of the three it is.</summary>
    public StepKind Kind { get; internal init; }

    /// <summary>The id of the stop or the depot, or the name of the break.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>When the vehicle halts.</summary>
    public double Arrival { get; internal init; }

    /// <summary>How long it waits before it can begin.</summary>
    public double Wait { get; internal init; }

    /// <summary>The time spent on setup at a stop.</summary>
    public double Setup { get; internal init; }

    /// <summary>The time spent on the service, the loading or the rest.</summary>
    public double Service { get; internal init; }

    /// <summary>When the vehicle goes on.</summary>
    public double Departure { get; internal init; }

    /// <summary>What is aboard of each kind when it goes on.</summary>
    public IReadOnlyList<double> Load { get; internal init; } = [];

    /// <summary>The distance driven since the route's start.</summary>
    public double Distance { get; internal init; }

    /// <summary>The time at the wheel since the route's start.</summary>
    public double DrivingTime { get; internal init; }

    /// <summary>How much of its leg is driven before a break, from 0 to 1. For a stop or a reload, 1.</summary>
    public double LegShare { get; internal init; }

    /// <summary>
    /// How long before its window closes a stop's service starts: below 0 if late, and infinity where nothing closes.
    /// </summary>
    public double Slack { get; internal init; }

    /// <summary>Whether it was done or under way at the time of a replan.</summary>
    public bool Fixed { get; internal init; }

    /// <summary>The id of a depot that the vehicle had driven to when a replan sent it here, or empty.</summary>
    public string Via { get; internal init; } = "";

    /// <summary>Whether <see cref="Load"/> counts the goods of an order that a replan found cancelled.</summary>
    internal bool Stranded { get; init; }

    /// <summary>The place, or -1 for a break.</summary>
    internal int Place { get; init; }

    /// <summary>A break's index in <see cref="VehicleType.Breaks"/>, or -1.</summary>
    internal int Break { get; init; }
}
