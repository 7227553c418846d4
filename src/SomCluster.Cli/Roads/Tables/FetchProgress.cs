using System.Diagnostics;
using Serilog;

namespace SomCluster.Cli.Roads;

/// <summary>Says now and then how far a long fetch has come. Any thread may add to it.</summary>
internal sealed class FetchProgress(ILogger log, string things, long total)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private double lineAt;
    private long done;

    public void Add(long count)
    {
        lock (gate)
        {
            done += count;
            var now = clock.Elapsed.TotalSeconds;
            if (done < total && now - lineAt > Math.Max(2, now / 10))
            {
                lineAt = now;
                log.Information("Fetching roads: {Percent}% of {Total:N0} {Things:l}", 100 * done / total, total, things);
            }
        }
    }
}
