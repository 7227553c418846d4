using System.Text.Json;

namespace SomCluster.Formats.RoadServers;

/// <summary>The parts of road servers' replies that may be missing, and that all servers write much alike.</summary>
internal static class ReplyJson
{
    /// <summary>A member's value, unless it is missing or null, or this is no object.</summary>
    public static JsonElement? Member(this JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var value)
            && value.ValueKind != JsonValueKind.Null ? value : null;

    public static JsonElement[] Items(this JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } array ? [.. array.EnumerateArray()] : [];

    public static double? Number(this JsonElement? value) =>
        value is { ValueKind: JsonValueKind.Number } number && number.TryGetDouble(out var figure)
            && double.IsFinite(figure) ? figure : null;

    /// <summary>The point on a road to which the server moved a place.</summary>
    public static GeoPoint? Snapped(this JsonElement waypoint) =>
        waypoint.Member("location").Items() is [var east, var north]
            ? Point(Number(east), Number(north))
            : waypoint.Point("lon", "lat");

    public static GeoPoint? Point(this JsonElement parent, string longitude, string latitude) =>
        Point(parent.Member(longitude).Number(), parent.Member(latitude).Number());

    /// <summary>How many metres the server says that it moved a place.</summary>
    public static double? StatedMove(this JsonElement waypoint) =>
        (waypoint.Member("distance") ?? waypoint.Member("snapped_distance")).Number();

    /// <summary>How many metres a waypoint is from its place. A null one means that no road is near.</summary>
    public static double Moved(this JsonElement waypoint, GeoPoint? place) => waypoint.ValueKind == JsonValueKind.Null
        ? double.PositiveInfinity
        : Math.Max(waypoint.StatedMove() ?? 0, place is { } own ? waypoint.Snapped()?.MetresTo(own) ?? 0 : 0);

    /// <summary>The cells of OSRM's <c>fallback_speed_cells</c> that lie within a table of this size.</summary>
    public static (int Row, int Column)[] GuessedCells(this JsonElement? list, int rows, int columns) =>
    [
        .. list.Items()
            .Select(cell => Items(cell) is [var row, var column] ? (Number(row), Number(column)) : default)
            .Where(cell => cell.Item1 >= 0 && cell.Item1 < rows && cell.Item2 >= 0 && cell.Item2 < columns)
            .Select(cell => ((int)cell.Item1!, (int)cell.Item2!)),
    ];

    private static GeoPoint? Point(double? east, double? north) =>
        east is null || north is null ? null : new GeoPoint(east.Value, north.Value);
}
