namespace SomCluster.Routing;

/// <summary>A span of time in which something may start.</summary>
/// <param name="Opens">The earliest start.</param>
/// <param name="Closes">The latest start.</param>
public readonly record struct TimeWindow(double Opens, double Closes);
