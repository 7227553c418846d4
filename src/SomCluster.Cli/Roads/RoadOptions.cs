using System.CommandLine;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Roads;

/// <summary>The options that name road servers.</summary>
internal sealed class RoadOptions
{
    private readonly TextOption roads =
        new("--roads", "URL", "Take roads from this OSRM or Valhalla server. PROFILE=URL,... names several.");

    private readonly TextOption cache = new("--roads-cache", "DIR|none", "Where fetched roads are kept.");
    private readonly TextOption timeout = new(
        "--roads-timeout", "SECONDS", $"The time for one request; {RoadSettings.UsualTimeout.TotalSeconds} by default.");

    public RoadOptions(Command command) => Array.ForEach([roads, cache, timeout], command.Add);

    /// <summary>The servers that a command line names, if any. No variable sends a user's stops away.</summary>
    public CommandRoads? Connect(Invocation call) =>
        Connect(call, option => option == roads ? call[roads] : call.OrVariable(option)) is { } service
            ? new CommandRoads(call, service)
            : (call[cache] ?? call[timeout]) is { } stray ? throw new InputException($"{stray.Source} needs --roads URL.")
            : null;

    /// <summary>The same for a node, with each option's value from wherever the caller finds it.</summary>
    public RoadService? Connect(Invocation call, Func<TextOption, OptionValue?> valueOf)
    {
        if (valueOf(roads) is not { } servers)
        {
            return null;
        }

        var folder = valueOf(cache)?.Text ?? UsualCacheFolder(call);
        var settings = new RoadSettings(Servers(servers))
        {
            CacheFolder = folder is "none" or "" ? null : folder,
            Timeout = valueOf(timeout) is { } limit
                ? TimeSpan.FromSeconds(Math.Min(limit.Positive("a number of seconds above 0"), 1e6))
                : RoadSettings.UsualTimeout,
        };
        return new RoadService(settings, call.Log);
    }

    /// <summary>Within the user's cache folder, or null if the user has no home.</summary>
    private static string? UsualCacheFolder(Invocation call) =>
        call.Variable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME") is { } caches
            ? Path.Combine(caches.Text, "somcluster")
            : call.Variable("HOME") is { } home ? Path.Combine(home.Text, ".cache", "somcluster") : null;

    private static Dictionary<string, RoadServer> Servers(OptionValue list)
    {
        var servers = new Dictionary<string, RoadServer>();
        foreach (var item in list.Items().DefaultIfEmpty(list))
        {
            var (profile, address) = item.Text.Split('=', 2) is [var name, var rest] && !name.Contains('/')
                ? (name, rest)
                : ("", item.Text);
            if (!Uri.TryCreate(address, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
            {
                throw item.Refusal("a URL such as http://localhost:8002, or PROFILE=URL");
            }

            var isOpenRouteService = url.AbsolutePath.TrimEnd('/').EndsWith("/v2", StringComparison.Ordinal);
            if (!servers.TryAdd(profile, new RoadServer(url, isOpenRouteService ? RoadEngine.OpenRouteService : null)))
            {
                throw new InputException($"{list.Source} names two servers for one profile. Write PROFILE=URL for each.");
            }
        }

        return servers;
    }
}
