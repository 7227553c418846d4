using Serilog;

namespace SomCluster.Cli.Roads;

/// <summary>
/// Empties the cache of a server whose map has changed. OSRM says nothing of its map, and the same port may well serve
/// bicycles today and lorries tomorrow. So one long route is kept as a sample, and asked for again in each run.
/// </summary>
internal static class MapCheck
{
    public static async Task RunAsync(
        RoadSource source, LegCache cache, GeoPoint[] points, ILogger log, CancellationToken stop)
    {
        if (cache.ReadSample() is var (oldEnds, oldAnswer))
        {
            if (await AnswerAsync(source, oldEnds, stop) == oldAnswer)
            {
                return;
            }

            log.Information("The road server's map has changed, so its roads are fetched anew");
            cache.Forget();
        }

        // The farthest place is the likeliest to be a mistake that has no route, so the sample goes to a middling one.
        GeoPoint[] ends = [points[0], points.OrderBy(points[0].MetresTo).ElementAt(points.Length * 2 / 3)];
        if (cache.IsUsable && await AnswerAsync(source, ends, stop) is { } answer)
        {
            cache.WriteSample(ends, answer);
        }
    }

    private static async Task<string?> AnswerAsync(RoadSource source, GeoPoint[] ends, CancellationToken stop)
    {
        try
        {
            var leg = (await source.RouteAsync(ends, stop)).Legs[0];
            return $"{leg.Metres} m, {leg.Seconds} s, map {source.MapDate}";
        }
        catch (RoadException error) when (error.Fault != RoadFault.Unavailable)
        {
            return null;
        }
    }
}
