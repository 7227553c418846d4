using System.Text.Json;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>One profile on one server, which answers single requests.</summary>
/// <param name="Server">The server.</param>
/// <param name="Connection">The way to it.</param>
/// <param name="Engine">What it runs.</param>
/// <param name="Profile">The profile, as the server calls it.</param>
/// <param name="MapDate">When the server says that its map was built, if it says so.</param>
internal sealed record RoadSource(
    RoadServer Server, RoadConnection Connection, RoadEngine Engine, string Profile, string MapDate)
{
    public Task<TableBlock> TableAsync(GeoPoint[] sources, GeoPoint[] targets, CancellationToken stop) =>
        AskAsync(Engine.Table(Profile, sources, targets), json => Engine.ReadTable(json, sources, targets), stop);

    /// <summary>The way through any number of places, in as many requests as the server's limit makes it.</summary>
    public async Task<RoadPath> RouteAsync(GeoPoint[] places, CancellationToken stop)
    {
        var (parts, most) = (new List<RoadPath>(), Engine.RoutePlaces);
        for (var first = 0; first < places.Length - 1;)
        {
            var part = places[first..Math.Min(places.Length, first + most)];
            try
            {
                parts.Add(await AskAsync(Engine.Route(Profile, part), json => ReadRoute(json, part.Length - 1), stop));
                first += part.Length - 1;
            }
            catch (RoadException error) when (error.Fault is RoadFault.TooBig or RoadFault.BadPlace && part.Length > 2)
            {
                // Valhalla refuses a route that is too long in the words that it has for a place too far away.
                most = part.Length / 2 + 1;
            }
        }

        var points = parts.Count > 0 ? [.. parts.SelectMany(part => part.Points)] : places;
        return new RoadPath(
            [.. points.Where((point, index) => index == 0 || point != points[index - 1])],
            [.. parts.SelectMany(part => part.Legs)]);
    }

    private RoadPath ReadRoute(JsonElement json, int legs) =>
        Engine.ReadRoute(json) is { Points.Length: > 0 } path && path.Legs.Length == legs
            ? path
            : throw new FormatException($"The route must have a line and {legs} legs.");

    private Task<T> AskAsync<T>(RoadRequest request, Func<JsonElement, T> read, CancellationToken stop) =>
        Connection.AskAsync(
            request, reply => reply.Error is { } error ? throw Refusal(reply, error) : read(reply.Json), stop);

    private RoadException Refusal(RoadReply reply, ServerError error)
    {
        var fault = Engine.FaultOf(reply.Status, error);
        return new RoadException(fault, ServerError.In(reply.Json) is null && fault == RoadFault.Refused
            ? $"{Server.Address} does not answer as a road server does: asked as {Engine.Name}, it says {error}. "
                + "Give the URL below which its services lie, such as http://localhost:5000."
            : $"{Engine.Name} at {Server.Address} answers {error}" + fault switch
            {
                RoadFault.NoProfile => $", so no vehicle type can have the profile '{Profile}'.",
                _ => ".",
            });
    }
}
