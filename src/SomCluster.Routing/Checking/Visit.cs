namespace SomCluster.Routing;

/// <summary>A vehicle's call at a stop.</summary>
public readonly record struct Visit
{
    /// <summary>The stop's id.</summary>
    public string Id { get; internal init; }

    /// <summary>When the vehicle gets there.</summary>
    public double Arrival { get; internal init; }

    /// <summary>How long it waits for the window to open.</summary>
    public double Wait { get; internal init; }

    /// <summary>The time spent on setup.</summary>
    public double Setup { get; internal init; }

    /// <summary>The time spent on the service.</summary>
    public double Service { get; internal init; }

    /// <summary>When it leaves, after the service.</summary>
    public double Departure { get; internal init; }

    /// <summary>
    /// How long before its window closes a stop's service starts: below 0 if late, and infinity where nothing closes.
    /// </summary>
    public double Slack { get; internal init; }

    /// <summary>Whether it was done or under way at the time of a replan.</summary>
    public bool Fixed { get; internal init; }

    internal int Place { get; init; }
}
