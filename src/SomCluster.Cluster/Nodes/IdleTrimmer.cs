namespace SomCluster.Cluster.Nodes;

/// <summary>
/// Gives memory back to the system when a node falls idle. The collector runs only when something is allocated, so a
/// node would otherwise hold on to the gigabytes of its last large job for days.
/// </summary>
internal static class IdleTrimmer
{
    private const double IdleShareOfCore = 0.15;
    private const long WorthCollecting = 16 << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    public static async Task RunAsync(NodeState node, CancellationToken stop)
    {
        var trimmedAt = 0L;
        while (true)
        {
            var cpu = Environment.CpuUsage.TotalTime;
            await Task.Delay(Interval, stop);
            var idle = Environment.CpuUsage.TotalTime - cpu < IdleShareOfCore * Interval
                && node.Registry?.OpenJobs.Count is null or 0;
            if (idle && GC.GetTotalAllocatedBytes() - trimmedAt > WorthCollecting)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                trimmedAt = GC.GetTotalAllocatedBytes();
            }
        }
    }
}
