using System.Text.Json;
using System.Text.Json.Nodes;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>openrouteservice's <c>matrix</c> and <c>directions</c>, below a URL that ends in <c>/v2</c>.</summary>
internal sealed class OpenRouteServiceEngine : RoadEngine
{
    public override string Name => "openrouteservice";

    public override int TableSide => 50;

    public override int RoutePlaces => 50;

    public override string ProfileName(string profile) => profile.ToLowerInvariant() switch
    {
        "" or "car" or "van" or "driving" => "driving-car",
        "truck" or "lorry" or "hgv" => "driving-hgv",
        "bike" or "bicycle" or "cycling" => "cycling-regular",
        "foot" or "pedestrian" or "walking" => "foot-walking",
        _ => profile,
    };

    public override RoadRequest Table(string profile, GeoPoint[] sources, GeoPoint[] targets) =>
        new($"matrix/{profile}", new JsonObject
        {
            ["locations"] = Coordinates([.. sources, .. targets]),
            ["sources"] = Indexes(0, sources.Length),
            ["destinations"] = Indexes(sources.Length, targets.Length),
            ["metrics"] = new JsonArray("distance", "duration"),
            ["units"] = "m",
        });

    public override TableBlock ReadTable(JsonElement reply, GeoPoint[] sources, GeoPoint[] targets) =>
        ReplyParts.ReadRows(reply, sources, targets);

    /// <summary>A radius of -1 lets a route go as far for a road as a table does.</summary>
    public override RoadRequest Route(string profile, GeoPoint[] places) => new($"directions/{profile}", new JsonObject
    {
        ["coordinates"] = Coordinates(places),
        ["radiuses"] = new JsonArray([.. places.Select(_ => JsonValue.Create(-1))]),
        ["continue_straight"] = false,
    });

    public override RoadPath ReadRoute(JsonElement reply) => ReplyParts.ReadFirstRoute(reply, "segments");

    protected override RoadFault FaultOf(ServerError error) => error.Code switch
    {
        "2004" or "6004" => RoadFault.TooBig,
        "2010" or "6010" => RoadFault.BadPlace,
        "2009" => RoadFault.NoRoute,
        "2003" or "6003" when error.Message.Contains("profile", StringComparison.Ordinal) => RoadFault.NoProfile,
        _ => RoadFault.Refused,
    };

    private static JsonArray Indexes(int first, int count) =>
        new([.. Enumerable.Range(first, count).Select(index => JsonValue.Create(index))]);

    private static JsonArray Coordinates(GeoPoint[] points) =>
        new([.. points.Select(point => new JsonArray(point.Longitude, point.Latitude))]);
}
