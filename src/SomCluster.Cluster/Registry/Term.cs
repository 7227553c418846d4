using Akka.Actor;
using Serilog;
using SomCluster.Cluster.Service;
using SomCluster.Cluster.Store;

namespace SomCluster.Cluster.Registry;

/// <summary>What a coordinator's jobs have in common for the length of its term.</summary>
/// <param name="Store">The store.</param>
/// <param name="Number">The number that each write carries.</param>
/// <param name="Coordinator">The actor that runs jobs.</param>
/// <param name="Turns">One count for each job that may run beside the others.</param>
/// <param name="CheckpointInterval">The least time between a job's checkpoints.</param>
/// <param name="Meters">The node's totals.</param>
/// <param name="Log">The node's log.</param>
/// <param name="Over">Cancelled when the coordinator stops.</param>
internal sealed record Term(
    IJobStore Store,
    long Number,
    IActorRef Coordinator,
    SemaphoreSlim Turns,
    TimeSpan CheckpointInterval,
    WorkMeters Meters,
    ILogger Log,
    CancellationToken Over)
{
    public static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>Repeats a call for as long as the store is unavailable.</summary>
    public async Task<T> InsistAsync<T>(Func<Task<T>> call)
    {
        while (true)
        {
            try
            {
                return await call();
            }
            catch (StoreUnavailableException)
            {
                await Task.Delay(RetryInterval, Over);
            }
        }
    }
}
