using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>Finds out which places made a server refuse a whole table, since the refusal does not say.</summary>
internal static class OffMapSearch
{
    /// <summary>With a wrong map, or with all coordinates swapped, these are enough to show it.</summary>
    private const int MostFound = 10;

    /// <summary>Halves the refused places down to single ones, marks those in the grid, and says if any were.</summary>
    public static async Task<bool> MarkAsync(RoadSource source, LegGrid grid, int side, CancellationToken stop)
    {
        var found = 0;
        var suspects = new Stack<GeoPoint[]>(grid.Points.Chunk(side).Reverse());
        while (found < MostFound && suspects.TryPop(out var points))
        {
            if (await MovedAsync(source, points, stop) is not null)
            {
                continue;
            }

            if (points is [var point])
            {
                grid.NoteMoved(point, double.PositiveInfinity);
                found++;
                continue;
            }

            suspects.Push(points[(points.Length / 2)..]);
            suspects.Push(points[..(points.Length / 2)]);
        }

        return found > 0;
    }

    /// <summary>Whether a point that is off the map would be on it with its two numbers the other way round.</summary>
    public static async Task<bool> IsSwappedAsync(RoadSource source, GeoPoint point, CancellationToken stop) =>
        Math.Abs(point.Longitude) <= 90 && await MovedAsync(source, [point.Swapped()], stop) < RoadDoubts.FarMetres;

    /// <summary>How far the server moves the first point, or null if it does not take them all.</summary>
    private static async Task<double?> MovedAsync(RoadSource source, GeoPoint[] points, CancellationToken stop)
    {
        try
        {
            return (await source.TableAsync(points, points[..1], stop)).Moved[0];
        }
        catch (RoadException error) when (error.Fault is RoadFault.BadPlace or RoadFault.Disconnected or RoadFault.NoRoute
            || (error.Fault == RoadFault.TooBig && points.Length > 1))
        {
            return null;
        }
    }
}
