using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>OSRM's <c>table</c> and <c>route</c> services. A server has one profile, by any name.</summary>
internal sealed class OsrmEngine : RoadEngine
{
    public override string Name => "OSRM";

    public override int TableSide => 100;

    /// <summary>The server takes 500, but a proxy before it seldom takes so long a URL.</summary>
    public override int RoutePlaces => 200;

    public override string ProfileName(string profile) => profile.Length > 0 ? profile : "driving";

    public override RoadRequest Table(string profile, GeoPoint[] sources, GeoPoint[] targets)
    {
        // A request needs two coordinates, even for a table of one place.
        var shared = sources.Length > 1 && sources.SequenceEqual(targets);
        static string Indexes(int first, int count) => string.Join(';', Enumerable.Range(first, count));
        return new RoadRequest(
            $"table/v1/{profile}/{Coordinates(shared ? sources : [.. sources, .. targets])}?annotations=duration,distance"
            + $"&generate_hints=false&sources={Indexes(0, sources.Length)}"
            + $"&destinations={Indexes(shared ? 0 : sources.Length, targets.Length)}");
    }

    public override TableBlock ReadTable(JsonElement reply, GeoPoint[] sources, GeoPoint[] targets) =>
        ReplyParts.ReadRows(reply, sources, targets);

    /// <summary>A table's legs may turn round at a stop, so a route's must be free to.</summary>
    public override RoadRequest Route(string profile, GeoPoint[] places) => new(
        $"route/v1/{profile}/{Coordinates(places)}?overview=full&steps=true&continue_straight=false&generate_hints=false");

    public override RoadPath ReadRoute(JsonElement reply) => ReplyParts.ReadFirstRoute(reply, "legs");

    protected override RoadFault FaultOf(ServerError error) => error.Code switch
    {
        "TooBig" => RoadFault.TooBig,
        "NoSegment" => RoadFault.BadPlace,
        "NoRoute" or "NoTable" => RoadFault.NoRoute,
        _ => RoadFault.Refused,
    };

    private static string Coordinates(GeoPoint[] points) =>
        string.Join(';', points.Select(point => $"{point.Longitude:0.######},{point.Latitude:0.######}"));
}
