using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Registry;

/// <summary>Deletes the jobs that ended longer ago than <c>--keep</c>, a few at a time, between the store's other writes.</summary>
internal static class JobExpiry
{
    private const int Batch = 100;

    /// <summary>Runs for the length of the term.</summary>
    public static async Task RunAsync(Term term, TimeSpan keep)
    {
        var pause = TimeSpan.FromSeconds(Math.Clamp(keep.TotalSeconds / 10, 0.5, 60));
        var most = Batch;
        while (true)
        {
            try
            {
                await SweepAsync(term, keep, most);
                most = Batch;
            }
            catch (StoreUnavailableException)
            {
                // If the store is well, the jobs were too large to delete together in the time that a call has.
                most = 1;
            }

            await Task.Delay(pause, term.Over);
        }
    }

    private static async Task SweepAsync(Term term, TimeSpan keep, int most)
    {
        var (before, deleted) = (DateTimeOffset.UtcNow - keep, 0L);
        while (await term.Store.DeleteEndedAsync(term.Number, before, most, term.Over) is > 0 and var jobs)
        {
            deleted += jobs;
        }

        if (deleted > 0)
        {
            term.Log.Information("Deleted {Jobs:N0} job(s) that ended before {Time:u}", deleted, before);
        }
    }
}
