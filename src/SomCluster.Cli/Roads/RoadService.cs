using System.Collections.Concurrent;
using System.Diagnostics;
using Serilog;
using SomCluster.Cli.Shell;
using SomCluster.Formats.Files;
using SomCluster.Formats.RoadServers;

namespace SomCluster.Cli.Roads;

/// <summary>
/// Tables and routes from the operator's road servers. Any thread may ask. Any failure is a <see cref="RoadException"/>.
/// </summary>
internal sealed class RoadService(RoadSettings settings, ILogger log) : IDisposable
{
    public const int MostPlaces = Limits.StopsWithMatrix + 1;

    private const int LongestProfile = 40;

    private readonly Dictionary<RoadServer, RoadConnection> connections = settings.Servers.Values.Distinct()
        .ToDictionary(server => server, server => new RoadConnection(server, settings, log));

    private readonly ConcurrentDictionary<RoadServer, RoadEngine> recognised = new();

    /// <summary>The legs between all of the places, from the cache as far as it has them.</summary>
    /// <param name="profile">A vehicle type's profile, which is empty for a car.</param>
    /// <param name="places">The places.</param>
    /// <param name="names">What messages call each.</param>
    /// <param name="stop">Gives up.</param>
    public async Task<RoadTable> TableAsync(string profile, GeoPoint[] places, string[] names, CancellationToken stop)
    {
        if (places.Length > MostPlaces)
        {
            throw new RoadException(RoadFault.BadPlace, $"There are {places.Length:N0} places, and with roads the limit "
                + $"is {Limits.StopsWithMatrix:N0} and a depot.");
        }

        places = Array.ConvertAll(places, Rounded);
        var source = await RecogniseAsync(profile, stop);
        var grid = new LegGrid(places);
        await FillAsync(source, grid, stop);
        var doubts = new RoadDoubts(names, grid.Moved);
        string[] warnings = [.. doubts.Warnings(grid.Guessed), .. ProfileWarnings(profile, source)];
        return doubts.OffMap is { Length: > 0 } offMap
            ? throw await OffMapAsync(source, doubts.Describe(offMap), offMap, places, names, stop)
            : new RoadTable(grid.Metres, grid.Seconds, warnings);
    }

    /// <summary>The way through the places, in their order.</summary>
    public async Task<RoadPath> RouteAsync(string profile, GeoPoint[] places, CancellationToken stop)
    {
        var server = ServerOf(profile);
        var source = (server.Engine ?? recognised.GetValueOrDefault(server)) is { } engine
            ? new RoadSource(server, connections[server], engine, engine.ProfileName(profile), "")
            : await RecogniseAsync(profile, stop);
        return await source.RouteAsync(Array.ConvertAll(places, Rounded), stop);
    }

    public void Dispose()
    {
        foreach (var connection in connections.Values)
        {
            connection.Dispose();
        }
    }

    /// <summary>To a tenth of a metre, as the servers have it. Adding 0 does away with a negative zero.</summary>
    private static GeoPoint Rounded(GeoPoint point) =>
        new(Math.Round(point.Longitude, 6) + 0.0, Math.Round(point.Latitude, 6) + 0.0);

    private static async Task<RoadException> OffMapAsync(
        RoadSource source, string which, int[] offMap, GeoPoint[] places, string[] names, CancellationToken stop)
    {
        List<string> swapped = [];
        foreach (var place in offMap.Take(10))
        {
            if (await OffMapSearch.IsSwappedAsync(source, places[place], stop))
            {
                swapped.Add(InputFile.Quote(names[place]));
            }
        }

        return new RoadException(RoadFault.BadPlace, $"The map of {source.Server.Address} does not cover {which}. "
            + (swapped.Count > 0
                ? $"Latitude and longitude are swapped: the other way round, it covers {Listing.Of(swapped, 10)}."
                : "Correct the coordinates, or give the server a map that covers them."));
    }

    private async Task FillAsync(RoadSource source, LegGrid grid, CancellationToken stop)
    {
        if (grid.Missing == 0)
        {
            return;
        }

        var (clock, legs) = (Stopwatch.StartNew(), grid.Missing);
        using var cache = new LegCache(settings.CacheFolder, $"{source.Server.Address} {source.Profile}", log);
        await MapCheck.RunAsync(source, cache, grid.Points, log, stop);
        cache.Fill(grid);
        log.Information(
            "Roads for {Profile:l} from {Engine:l} at {Server:l}: {Legs:N0} legs, {Cached:N0} of them in the cache",
            source.Profile, source.Engine.Name, source.Server.Address, legs, legs - grid.Missing);
        var fetch = new TableFetch(source, grid, cache.Keep, log);
        await fetch.RunAsync(stop);
        if (fetch.Blocks > 0 && grid.Missing == 0)
        {
            log.Information("Fetched the roads in {Time:l}", Figures.Of(clock.Elapsed));
        }
    }

    private IEnumerable<string> ProfileWarnings(string profile, RoadSource source)
    {
        if (source.Engine == RoadEngine.Osrm && !settings.Servers.ContainsKey(profile)
            && profile.ToLowerInvariant() is not ("car" or "van" or "driving"))
        {
            yield return $"An OSRM server has one profile, so '{profile}' drives as whatever {source.Server.Address} was "
                + $"built for. --roads {profile}=URL gives it a server of its own.";
        }
    }

    /// <summary>A job names its profiles, and they become part of a path. So they are plain words, or refused.</summary>
    private RoadServer ServerOf(string profile) =>
        profile.Length > LongestProfile || !profile.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
            ? throw new RoadException(RoadFault.NoProfile, $"No road server has a profile {InputFile.Quote(profile)}. "
                + "Its name must be one word, such as car, truck or bicycle.")
            : settings.Servers.GetValueOrDefault(profile) ?? settings.Servers.GetValueOrDefault("")
                ?? throw new RoadException(RoadFault.NoProfile, profile.Length > 0
                    ? $"No road server is named for the profile '{profile}'."
                    : "No road server is named for the vehicles that have no profile.");

    /// <summary>Asks the server what it is, each time, since a node outlives a server's restarts.</summary>
    private async Task<RoadSource> RecogniseAsync(string profile, CancellationToken stop)
    {
        var server = ServerOf(profile);
        var (engine, mapDate) = server.Engine is { } known ? (known, "") : await connections[server].AskAsync(
            RoadEngine.Status,
            status => (RoadEngine.Recognise(status), $"{status.Json.Member("tileset_last_modified")}"),
            stop);
        recognised[server] = engine;
        return new RoadSource(server, connections[server], engine, engine.ProfileName(profile), mapDate);
    }
}
