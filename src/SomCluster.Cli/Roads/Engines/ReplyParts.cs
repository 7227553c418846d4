using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>Reads the parts of replies that several engines write alike.</summary>
internal static class ReplyParts
{
    /// <summary>The three named roads that make up most of a leg, in the order of driving.</summary>
    public static string MainRoads(IEnumerable<(string? Name, double Length)> steps) => string.Join(", ", steps
        .Where(step => step is { Name: not (null or "" or "-"), Length: > 0 })
        .GroupBy(step => step.Name)
        .Index()
        .OrderByDescending(road => road.Item.Sum(step => step.Length))
        .Take(3)
        .OrderBy(road => road.Index)
        .Select(road => road.Item.Key));

    /// <summary>A route as OSRM and openrouteservice both write it, but for the name of its list of legs.</summary>
    public static RoadPath ReadFirstRoute(JsonElement reply, string legsKey)
    {
        var route = reply.GetProperty("routes").EnumerateArray().First();
        return new RoadPath(Polyline.Decode(route.GetProperty("geometry").ToString()), [
            .. route.GetProperty(legsKey).EnumerateArray().Select(leg => new RoadLeg(
                leg.Member("distance").Number() ?? 0,
                leg.Member("duration").Number() ?? 0,
                MainRoads(leg.Member("steps").Items().Select(step => (
                    step.Member("name")?.ToString() is { Length: > 0 } name ? name : step.Member("ref")?.ToString(),
                    step.Member("distance").Number() ?? 0))))),
        ]);
    }

    /// <summary>A table as OSRM and openrouteservice both write it, in metres and seconds.</summary>
    public static TableBlock ReadRows(JsonElement reply, GeoPoint[] sources, GeoPoint[] targets) =>
        new(sources, targets)
        {
            Metres = Cells(reply, "distances", sources, targets, cell => cell),
            Seconds = Cells(reply, "durations", sources, targets, cell => cell),
            Moved = [.. Moved(reply.Member("sources"), sources), .. Moved(reply.Member("destinations"), targets)],
            Guessed = reply.Member("fallback_speed_cells").GuessedCells(sources.Length, targets.Length),
        };

    /// <summary>The figures of a table's rows, with infinity for null.</summary>
    public static double[] Cells(
        JsonElement reply, string key, GeoPoint[] sources, GeoPoint[] targets, Func<JsonElement, JsonElement> figure)
    {
        var rows = reply.Member(key).Items();
        if (rows.Length != sources.Length || rows.Any(row => row.GetArrayLength() != targets.Length))
        {
            throw new FormatException($"'{key}' must have {sources.Length} rows of {targets.Length}.");
        }

        // OSRM's rounding gives small negative values between points that snap to one place.
        return [.. rows.SelectMany(row => row.EnumerateArray()).Select(figure).Select(cell =>
            cell.ValueKind == JsonValueKind.Null ? double.PositiveInfinity
            : cell.GetDouble() is > -1 and < 1e9 and var value ? Math.Max(0, value)
            : throw new FormatException($"'{key}' holds {cell}."))];
    }

    /// <summary>How far the server moved each place.</summary>
    public static IEnumerable<double> Moved(JsonElement? waypoints, GeoPoint[] places) =>
        waypoints.Items() is var all && all.Length == places.Length
            ? all.Zip(places, (waypoint, place) => waypoint.Moved(place))
            : new double[places.Length];
}
