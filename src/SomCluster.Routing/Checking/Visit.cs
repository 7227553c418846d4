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

    internal int Place { get; init; }
}
