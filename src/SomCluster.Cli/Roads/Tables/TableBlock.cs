namespace SomCluster.Cli.Roads;

/// <summary>What one request told of the legs from some points to others.</summary>
internal sealed record TableBlock(GeoPoint[] Sources, GeoPoint[] Targets)
{
    /// <summary>A row for each source. Infinity means no road.</summary>
    public required double[] Metres { get; init; }

    public required double[] Seconds { get; init; }

    /// <summary>How many metres each source, and then each target, was moved to put it on a road.</summary>
    public required double[] Moved { get; init; }

    /// <summary>The cells that the server estimated for want of a road.</summary>
    public (int Row, int Column)[] Guessed { get; init; } = [];

    public static TableBlock WithoutRoads(GeoPoint[] sources, GeoPoint[] targets)
    {
        double[] none = [.. Enumerable.Repeat(double.PositiveInfinity, sources.Length * targets.Length)];
        return new(sources, targets) { Metres = none, Seconds = none, Moved = new double[sources.Length + targets.Length] };
    }
}
