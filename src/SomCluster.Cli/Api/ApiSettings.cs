using System.Net;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Vroom;
using SomCluster.Client.Http;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Api;

/// <summary>Where the API listens, and what it admits.</summary>
/// <param name="Bind">The address.</param>
/// <param name="Port">The port; 0 takes a free one.</param>
/// <param name="Secrets">The certificate and the token, or null for plain HTTP.</param>
/// <param name="Insecure">Whether the operator has chosen to admit anyone.</param>
/// <param name="MostRequestBytes">The size of the largest request.</param>
internal sealed record ApiSettings(IPAddress Bind, int Port, Secrets? Secrets, bool Insecure, long MostRequestBytes)
{
    public const int UsualPort = NodeUrls.UsualPort;

    public ExpressLimits VroomLimits { get; init; } = new();

    /// <summary>The operator's road servers, if there are any.</summary>
    public RoadService? Roads { get; init; }

    /// <summary>Where the page's map gets its tiles, if anywhere.</summary>
    public TileServer? Tiles { get; init; }

    public string Scheme => Secrets is null ? Uri.UriSchemeHttp : Uri.UriSchemeHttps;
}
