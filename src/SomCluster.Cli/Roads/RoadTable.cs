namespace SomCluster.Cli.Roads;

/// <summary>The legs between all of some places, row by row. Infinity means no road.</summary>
/// <param name="Metres">Their lengths.</param>
/// <param name="Seconds">The times that they take.</param>
/// <param name="Warnings">What a planner must know of them.</param>
internal sealed record RoadTable(double[] Metres, double[] Seconds, string[] Warnings);
