using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>
/// Finds the cells of Valhalla's table that are shorter than any drive. It keeps several roads in mind for a place whose
/// nearest one leads nowhere, and takes for each cell whichever is cheapest. So it may put two neighbours on the same
/// lane, metres apart, when their own roads are kilometres apart. A search for short legs finds exactly those cells.
/// </summary>
internal static class ValhallaShortcuts
{
    private const double SamePointMetres = 2;

    /// <summary>So many cells must agree on a place's point for it to count as the usual one.</summary>
    private const int FewestAgreeing = 5;

    /// <summary>The cells, row by row, that begin or end at neither the place's nearest road nor its usual one.</summary>
    public static IEnumerable<int> In(JsonElement reply)
    {
        var rows = Array.ConvertAll(reply.Member("sources_to_targets").Items(), row => ReplyJson.Items(row));
        var (sources, targets) = (reply.Member("sources").Items(), reply.Member("targets").Items());
        var width = rows[0].Length;
        var strayBeginnings = rows.SelectMany((row, from) =>
            Strays(row, "begin", sources.ElementAtOrDefault(from)).Select(to => from * width + to));
        var strayEnds = Enumerable.Range(0, width).SelectMany(to =>
            Strays(rows.Select(row => row[to]), "end", targets.ElementAtOrDefault(to)).Select(from => from * width + to));
        return strayBeginnings.Union(strayEnds);
    }

    /// <summary>The indexes of those of one place's cells that have it somewhere else.</summary>
    private static IEnumerable<int> Strays(IEnumerable<JsonElement> cells, string end, JsonElement waypoint)
    {
        var points = cells.Select(cell => cell.Point($"{end}_lon", $"{end}_lat")).ToArray();
        var usual = points.OfType<GeoPoint>().CountBy(point => point)
            .Where(count => count.Value >= FewestAgreeing && 2 * count.Value > points.Length)
            .Select(count => count.Key);
        GeoPoint[] own = waypoint.Snapped() is { } nearest ? [nearest, .. usual] : [.. usual];
        return Enumerable.Range(0, points.Length).Where(cell =>
            points[cell] is { } point && own.Length > 0 && own.Min(point.MetresTo) > SamePointMetres);
    }
}
