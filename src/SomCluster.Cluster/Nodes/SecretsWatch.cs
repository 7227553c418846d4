using Serilog;
using SomCluster.Cluster.Security;

namespace SomCluster.Cluster.Nodes;

/// <summary>Takes up a node's secrets when their folder changes, and warns before the certificates end.</summary>
/// <param name="secrets">The node's secrets.</param>
/// <param name="log">The node's log.</param>
/// <param name="rejoin">Restarts the node's actors, whose transport keeps the certificate that it began with.</param>
internal sealed class SecretsWatch(Secrets secrets, ILogger log, Action rejoin)
{
    /// <summary>Polled, because a mounted Kubernetes secret changes by a swap of links that watchers miss.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Notice = TimeSpan.FromDays(60);

    private DateTimeOffset nextWarning;
    private int failures;

    public async Task RunAsync(CancellationToken stop)
    {
        while (true)
        {
            Look(DateTimeOffset.UtcNow);
            await Task.Delay(Interval, stop);
        }
    }

    public void Look(DateTimeOffset now)
    {
        Reload();
        if (secrets.Expiry - now < Notice && now >= nextWarning)
        {
            nextWarning = now.AddDays(1);
            log.Warning(
                "The certificates are good only until {End:u}. Renew them: `somcluster secrets DIR --renew prepare`",
                secrets.Expiry);
        }
    }

    private void Reload()
    {
        var before = secrets.NodeCertificate.Thumbprint;
        try
        {
            if (secrets.Reload())
            {
                log.Information("Took up the changed secrets");
            }

            failures = 0;
        }
        catch (InputException unsound)
        {
            // The first failure may be a look in the middle of a copy.
            if (++failures == 2)
            {
                log.Warning("This node keeps the secrets that it has. {Cause:l}", unsound.Message);
            }
        }

        if (secrets.NodeCertificate.Thumbprint != before)
        {
            rejoin();
        }
    }
}
