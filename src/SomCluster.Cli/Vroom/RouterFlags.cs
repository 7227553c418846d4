using Serilog;
using SomCluster.Cli.Options;
using SomCluster.Cli.Roads;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Vroom;

/// <summary>The routing servers that VROOM's <c>-r</c>, <c>-a</c> and <c>-p</c> name.</summary>
internal sealed class RouterFlags : IDisposable
{
    private const string UsualHost = "127.0.0.1", UsualPort = "5000", SecurePort = "443";

    private readonly RoadService? service;

    /// <param name="router">The kind of server.</param>
    /// <param name="hosts">Each as [PROFILE:]HOST[/PATH], or several with commas between.</param>
    /// <param name="ports">Each as [PROFILE:]PORT, likewise.</param>
    /// <param name="log">Takes the progress.</param>
    public RouterFlags(string router, string[] hosts, string[] ports, ILogger log)
    {
        var engine = router switch
        {
            "osrm" or "" => RoadEngine.Osrm,
            "ors" => RoadEngine.OpenRouteService,
            "valhalla" => RoadEngine.Valhalla,
            "libosrm" or "straight" => null,
            _ => throw new OptionValue("--router", router).Refusal("osrm, ors, valhalla or straight"),
        };
        var (hostOf, portOf) = (ByProfile(hosts, UsualHost), ByProfile(ports, UsualPort));
        Servers = hostOf.Keys.Union(portOf.Keys).ToDictionary(profile => profile, profile => new RoadServer(
            Url(hostOf.GetValueOrDefault(profile, UsualHost), portOf.GetValueOrDefault(profile, UsualPort)), engine));
        service = engine is null ? null : new RoadService(new RoadSettings(Servers), log);
        Roads = router == "straight" ? new StraightRoads() : new ServerRoads(ServiceFor);
    }

    public Dictionary<string, RoadServer> Servers { get; }

    public IVroomRoads Roads { get; }

    public void Dispose() => service?.Dispose();

    private static Dictionary<string, string> ByProfile(string[] lists, string usual)
    {
        var values = new Dictionary<string, string>();
        foreach (var item in lists.DefaultIfEmpty(usual).SelectMany(list => list.Split(',')))
        {
            var parts = item.Split(':', 2);
            values[parts.Length == 2 ? parts[0] : VroomVehicle.UsualProfile] = parts[^1];
        }

        return values;
    }

    /// <summary>VROOM's own default host is 0.0.0.0, by which it means this machine.</summary>
    private static Uri Url(string hostAndPath, string port)
    {
        var parts = hostAndPath.Split('/', 2);
        var text = $"{(port == SecurePort ? "https" : "http")}://{(parts[0] == "0.0.0.0" ? UsualHost : parts[0])}:{port}";
        return Uri.TryCreate($"{text}/{parts.ElementAtOrDefault(1)}", UriKind.Absolute, out var url)
            ? url
            : throw new InputException($"--host and --port give '{text}', which is no address. "
                + "Write them like -a car:localhost -p car:5000.");
    }

    private RoadService ServiceFor(string profile) => service is null
        ? throw new RoadException(RoadFault.Unavailable, "libosrm is not built in. Run osrm-routed, and use -r osrm.")
        : Servers.ContainsKey(profile) ? service
        : throw new InputException($"Invalid profile: {profile}. It has no matrices, and no server. "
            + $"Name one with -a {profile}:HOST -p {profile}:PORT.");
}
