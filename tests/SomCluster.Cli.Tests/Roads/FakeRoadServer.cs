using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using SomCluster.Formats.RoadServers;
using SomCluster.Routing.Model;

namespace SomCluster.Cli.Tests;

/// <summary>Serves <see cref="GridTown"/> as OSRM, and below /v2 as openrouteservice, with any fault.</summary>
internal sealed class FakeRoadServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private int tablesAsked;

    public FakeRoadServer()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.Run(AnswerAsync);
        app.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => app.Urls.First();

    /// <summary>Given the number of a request for a table, from 0: what to do in place of answering it, or null.</summary>
    public Func<int, RequestDelegate> TableFault { get; set; } = _ => null;

    public RequestDelegate RouteFault { get; set; }

    /// <summary>Changes each table before it is sent.</summary>
    public Action<JsonNode> Tamper { get; set; } = _ => { };

    public int MostPairs { get; set; } = 10_000;

    public int MostRoutePlaces { get; set; } = 500;

    public double MetresASecond { get; set; } = 10;

    /// <summary>Whether a place off the map is refused, and not moved to its edge.</summary>
    public bool RefusesOffMap { get; set; }

    public int TablesAsked => tablesAsked;

    /// <summary>The number of pairs in each table that it has given.</summary>
    public ConcurrentQueue<int> TablesGiven { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public static RequestDelegate Says(int status, string body, params (string Name, string Value)[] headers) => context =>
    {
        context.Response.StatusCode = status;
        Array.ForEach(headers, header => context.Response.Headers[header.Name] = header.Value);
        return context.Response.WriteAsync(body);
    };

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    private static GeoPoint Point(double[] pair) => new(pair[0], pair[1]);

    private async Task AnswerAsync(HttpContext context)
    {
        var request = context.Request;
        Requests.Enqueue($"{request.Path}{request.QueryString}");
        var body = request.Method == "POST" ? await JsonNode.ParseAsync(request.Body) : null;
        var parts = request.Path.Value.Split('/');
        GeoPoint[] Places(string key) => body is null
            ? [.. parts[4].Split(';').Select(pair => Point([.. pair.Split(',').Select(double.Parse)]))]
            : [.. body[key].Deserialize<double[][]>().Select(Point)];
        GeoPoint[] Chosen(string key) =>
        [
            .. (body?[key].Deserialize<int[]>() ?? request.Query[key].ToString().Split(';').Select(int.Parse))
                .Select(Places("locations").ElementAt),
        ];

        var osrm = body is null;
        var answer = parts switch
        {
            [_, "table", "v1", _, _] or [_, "v2", "matrix", _] => TableFault(Interlocked.Increment(ref tablesAsked) - 1)
                ?? Table(Chosen("sources"), Chosen("destinations"), osrm),
            [_, "route", "v1", _, _] or [_, "v2", "directions", _] => RouteFault ?? Route(Places("coordinates"), osrm),
            _ => Refusal(osrm: true, "InvalidUrl", 0),
        };
        await answer(context);
    }

    private static RequestDelegate Refusal(bool osrm, string name, int number) => Says(400, osrm
        ? $$"""{ "message": "It is {{name}}", "code": "{{name}}" }"""
        : $$"""{ "error": { "code": {{number}}, "message": "It is {{name}}" } }""");

    private RequestDelegate Table(GeoPoint[] sources, GeoPoint[] targets, bool osrm)
    {
        if (sources.Length * targets.Length > MostPairs)
        {
            return Refusal(osrm, "TooBig", 6004);
        }

        if (RefusesOffMap && sources.Concat(targets).Any(place => GridTown.Snap(place) != place))
        {
            return Refusal(osrm, "NoSegment", 6010);
        }

        static object Waypoint(GeoPoint place) =>
            new { location = new[] { GridTown.Snap(place).Longitude, GridTown.Snap(place).Latitude } };
        var table = JsonSerializer.SerializeToNode(new
        {
            code = osrm ? "Ok" : null,
            distances = sources.Select(from => targets.Select(to => GridTown.Metres(from, to))),
            durations = sources.Select(from => targets.Select(to => GridTown.Metres(from, to) / MetresASecond)),
            sources = sources.Select(Waypoint),
            destinations = targets.Select(Waypoint),
        });
        Tamper(table);
        TablesGiven.Enqueue(sources.Length * targets.Length);
        return Says(200, table.ToJsonString());
    }

    private RequestDelegate Route(GeoPoint[] places, bool osrm)
    {
        double?[] metres = [.. places.Zip(places.Skip(1), GridTown.Metres)];
        var legs = metres.Select(distance => new
        {
            distance,
            duration = distance / MetresASecond,
            steps = new[] { new { name = "Row", distance }, new { name = "", distance }, new { name = "Lane", distance } },
        });
        var route = new Dictionary<string, object>
        {
            ["geometry"] = Polyline.Encode(GridTown.Line(places)),
            [osrm ? "legs" : "segments"] = legs,
        };
        return places.Length > MostRoutePlaces ? Refusal(osrm, "TooBig", 2004)
            : metres.Contains(null) ? Refusal(osrm, "NoRoute", 2009)
            : Says(200, JsonSerializer.Serialize(new { routes = new[] { route } }));
    }
}
