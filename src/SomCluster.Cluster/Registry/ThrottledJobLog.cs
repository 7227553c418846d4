using Serilog;
using SomCluster.Cluster.Coordination;
using SomCluster.Cluster.Service;

namespace SomCluster.Cluster.Registry;

/// <summary>A job's lines in the coordinator's log. Many jobs share that log, so each speaks seldom.</summary>
internal sealed class ThrottledJobLog(ILogger log)
{
    private const double SecondsBetweenBests = 3;
    private const double SecondsBetweenStates = 10;

    private double? best;
    private double bestAt = double.NegativeInfinity;
    private double stateAt;

    public void Note(SolveProgress progress)
    {
        var now = progress.Elapsed.TotalSeconds;
        if (progress.BestCost is { } cost && cost != best && now - bestAt >= Math.Max(SecondsBetweenBests, now / 30))
        {
            (best, bestAt) = (cost, now);
            JobLog.NewBest(log, progress);
        }

        if (now - stateAt >= Math.Max(SecondsBetweenStates, now / 30))
        {
            stateAt = now;
            JobLog.State(log, progress);
        }
    }

    public void Close(JobStatus status)
    {
        if (status.Error is { } error)
        {
            log.Error("Job {Job:l} failed: {Cause:l}", status.Id, error);
        }
        else
        {
            JobLog.Finished(log, status.Progress, status.WorkTally);
        }
    }
}
