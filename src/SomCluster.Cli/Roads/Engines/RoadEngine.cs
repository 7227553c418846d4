using System.Net;
using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>One kind of road server's language: its requests, its replies and its default limits. It does no I/O.</summary>
internal abstract class RoadEngine
{
    public static RoadEngine Osrm { get; } = new OsrmEngine();

    public static RoadEngine Valhalla { get; } = new ValhallaEngine();

    public static RoadEngine OpenRouteService { get; } = new OpenRouteServiceEngine();

    /// <summary>Valhalla answers this. OSRM calls it a malformed URL.</summary>
    public static RoadRequest Status { get; } = new("status") { Timeout = TimeSpan.FromSeconds(15) };

    public abstract string Name { get; }

    /// <summary>The most sources, and the most targets, of a table that a server takes by default.</summary>
    public abstract int TableSide { get; }

    /// <summary>The most places of a route that a server takes by default.</summary>
    public abstract int RoutePlaces { get; }

    /// <summary>Whether a route may be found where a table has no road.</summary>
    public virtual bool TableMissesRoads => false;

    /// <summary>The engine that gave this reply to <see cref="Status"/>.</summary>
    public static RoadEngine Recognise(RoadReply status) =>
        status.Json.Member("error_code") is not null || (status.Error is null && status.Json.Member("code") is null)
            ? Valhalla
            : Osrm;

    /// <summary>What the server calls a vehicle type's profile, which is empty for a car.</summary>
    public abstract string ProfileName(string profile);

    public abstract RoadRequest Table(string profile, GeoPoint[] sources, GeoPoint[] targets);

    public abstract TableBlock ReadTable(JsonElement reply, GeoPoint[] sources, GeoPoint[] targets);

    public abstract RoadRequest Route(string profile, GeoPoint[] places);

    public abstract RoadPath ReadRoute(JsonElement reply);

    public RoadFault FaultOf(HttpStatusCode status, ServerError error) =>
        status is HttpStatusCode.RequestEntityTooLarge or HttpStatusCode.RequestUriTooLong
            or HttpStatusCode.RequestHeaderFieldsTooLarge ? RoadFault.TooBig : FaultOf(error);

    protected abstract RoadFault FaultOf(ServerError error);
}
