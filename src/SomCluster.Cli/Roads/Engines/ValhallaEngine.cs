using System.Text.Json;
using System.Text.Json.Nodes;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>Valhalla's <c>sources_to_targets</c> and <c>route</c>. It calls a profile a costing.</summary>
internal sealed class ValhallaEngine : RoadEngine
{
    public override string Name => "Valhalla";

    public override int TableSide => 50;

    public override int RoutePlaces => 20;

    public override bool TableMissesRoads => true;

    public override string ProfileName(string profile) => profile.ToLowerInvariant() switch
    {
        "" or "car" or "van" or "driving" => "auto",
        "lorry" or "hgv" => "truck",
        "bike" or "cycling" => "bicycle",
        "foot" or "walking" => "pedestrian",
        var costing => costing,
    };

    /// <summary>Only the verbose reply says to which points the places were moved.</summary>
    public override RoadRequest Table(string profile, GeoPoint[] sources, GeoPoint[] targets) =>
        new("sources_to_targets", new JsonObject
        {
            ["sources"] = Locations(sources),
            ["targets"] = Locations(targets),
            ["costing"] = profile,
            ["units"] = "kilometers",
            ["verbose"] = true,
        });

    public override TableBlock ReadTable(JsonElement reply, GeoPoint[] sources, GeoPoint[] targets)
    {
        double[] Cells(string name) =>
            ReplyParts.Cells(reply, "sources_to_targets", sources, targets, cell => cell.GetProperty(name));
        var metres = Array.ConvertAll(Cells("distance"), Metres);
        foreach (var cell in ValhallaShortcuts.In(reply))
        {
            // As a gap, it is asked for again as a route.
            metres[cell] = double.PositiveInfinity;
        }

        return new TableBlock(sources, targets)
        {
            Metres = metres,
            Seconds = Cells("time"),
            Moved =
            [
                .. ReplyParts.Moved(reply.Member("sources"), sources),
                .. ReplyParts.Moved(reply.Member("targets"), targets),
            ],
        };
    }

    public override RoadRequest Route(string profile, GeoPoint[] places) => new("route", new JsonObject
    {
        ["locations"] = Locations(places),
        ["costing"] = profile,
        ["units"] = "kilometers",
        ["directions_type"] = "maneuvers",
    });

    public override RoadPath ReadRoute(JsonElement reply)
    {
        JsonElement[] legs = [.. reply.GetProperty("trip").GetProperty("legs").EnumerateArray()];
        return new RoadPath(
            [.. legs.SelectMany(leg => Polyline.Decode(leg.GetProperty("shape").ToString(), decimals: 6))],
            Array.ConvertAll(legs, ReadLeg));
    }

    protected override RoadFault FaultOf(ServerError error) => error.Code switch
    {
        "150" => RoadFault.TooBig,
        "125" => RoadFault.NoProfile,
        "154" or "171" => RoadFault.BadPlace,
        "170" => RoadFault.Disconnected,
        "442" => RoadFault.NoRoute,
        _ => RoadFault.Refused,
    };

    private static RoadLeg ReadLeg(JsonElement leg) => new(
        Metres(leg.GetProperty("summary").GetProperty("length").GetDouble()),
        leg.GetProperty("summary").GetProperty("time").GetDouble(),
        ReplyParts.MainRoads(leg.Member("maneuvers").Items().Select(step => (
            step.Member("street_names").Items() is [var name, ..] ? name.GetString() : null,
            step.Member("length").Number() ?? 0))));

    private static double Metres(double kilometres) => Math.Round(1000 * kilometres, 1);

    private static JsonArray Locations(GeoPoint[] points) =>
        new([.. points.Select(point => new JsonObject { ["lat"] = point.Latitude, ["lon"] = point.Longitude })]);
}
