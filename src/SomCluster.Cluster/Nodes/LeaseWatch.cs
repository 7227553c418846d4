using Akka.Cluster;
using Serilog;
using SomCluster.Cluster.Store;
using AkkaCluster = Akka.Cluster.Cluster;

namespace SomCluster.Cluster.Nodes;

/// <summary>
/// The short way to a failover. The split-brain resolver must wait, since a silent coordinator may only be cut off. But
/// if the store hears nothing from it either, it serves nobody, and another coordinator node removes it at once.
/// </summary>
internal sealed class LeaseWatch(IJobStore store, AkkaCluster cluster, ILogger log)
{
    /// <summary>Stillness is counted in looks, so that a pause of this process is not blamed on the other.</summary>
    private const int LooksOfStillness = 10;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    /// <summary>The member that hosts the singleton, or is next to.</summary>
    private Member? Oldest => cluster.State.Members
        .Where(member => member.HasRole(Incarnation.CoordinatorRole))
        .Where(member => member.Status is MemberStatus.Up or MemberStatus.Leaving)
        .Min(Member.AgeOrdering);

    public async Task RunAsync(CancellationToken stop)
    {
        var (beat, still) = ((long?)null, 0);
        while (true)
        {
            await Task.Delay(Interval, stop);
            var latest = Oldest?.Address == cluster.SelfAddress ? null : await ReadBeatAsync(stop);
            (beat, still) = (latest, latest is not null && latest == beat ? still + 1 : 0);
            if (still >= LooksOfStillness && Oldest is { } silent && cluster.State.Unreachable.Contains(silent))
            {
                log.Warning(
                    "The coordinator on {Peer:l} neither answers nor uses the store, and is replaced",
                    HostPort.Of(silent.Address).ToString());
                cluster.Down(silent.Address);
                still = 0;
            }
        }
    }

    /// <summary>Null while the store is away, when nobody could renew the lease.</summary>
    private async Task<long?> ReadBeatAsync(CancellationToken stop)
    {
        try
        {
            return (await store.ReadLeaseAsync(stop)).Beat;
        }
        catch (StoreUnavailableException)
        {
            return null;
        }
    }
}
