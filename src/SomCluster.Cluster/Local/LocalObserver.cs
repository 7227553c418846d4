using Serilog;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Local;

/// <summary>Turns a local job's course into progress reports and a task.</summary>
internal sealed class LocalObserver(IProgress<SolveProgress>? listener, ILogger log) : IJobObserver
{
    private readonly TaskCompletionSource<SolveResult> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<SolveResult> Result => ending.Task;

    public void Progressed(SolveProgress progress, WorkTally tally) => listener?.Report(progress);

    public void Finished(SolveResult result, SolveProgress progress, WorkTally tally)
    {
        listener?.Report(progress);
        JobLog.Finished(log, progress, tally);
        ending.SetResult(result);
    }

    public void Failed(Exception cause) => ending.SetException(cause);
}
