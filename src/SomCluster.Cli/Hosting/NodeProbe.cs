using System.Net;
using SomCluster.Cli.Api;
using SomCluster.Cli.Shell;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Hosting;

/// <summary>Asks the node on this machine whether it is alive, for a container image that has no curl.</summary>
internal static class NodeProbe
{
    public static async Task<ExitCode> RunAsync(ApiSettings api, CancellationToken stop)
    {
        var host = api.Bind.Equals(IPAddress.Any) ? IPAddress.Loopback
            : api.Bind.Equals(IPAddress.IPv6Any) ? IPAddress.IPv6Loopback
            : api.Bind;
        var address = $"{api.Scheme}://{new IPEndPoint(host, api.Port)}/healthz";
        using var handler = new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false };
        if (api.Secrets is { } secrets)
        {
            // The bind address need not be among the certificate's names.
            handler.SslOptions.RemoteCertificateValidationCallback =
                (_, certificate, _, _) => secrets.Root.Fault(certificate, TrustedRoot.ServerUse) is null;
        }

        using var http = new HttpClient(handler) { Timeout = TimeSpan.FromSeconds(5) };
        try
        {
            await http.GetStringAsync(new Uri(address), stop);
            return ExitCode.Success;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            // Docker knows only 0 and 1.
            throw new CommandException(ExitCode.Failure, $"{address} is not healthy: {error.GetBaseException().Message}");
        }
    }
}
