namespace SomCluster.Routing;

/// <summary>A rest that every route of a vehicle type takes, at a place or part of the way along a leg.</summary>
public sealed record DriverBreak
{
    /// <summary>What results call it. It may be empty.</summary>
    public string Name { get; init; } = "";

    /// <summary>How long it lasts.</summary>
    public double Duration { get; init; }

    /// <summary>When it may start: rising, and with no overlap. Empty means at any time.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>The most of each kind of load that may be aboard during it. Empty when there is no limit.</summary>
    public IReadOnlyList<double> MaxLoad { get; init; } = [];
}
