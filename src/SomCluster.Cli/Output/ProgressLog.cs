using Serilog;
using SomCluster.Cli.Options;
using SomCluster.Cluster.Coordination;

namespace SomCluster.Cli.Output;

/// <summary>Tells the story of a running job, here or on a cluster, at a rate that a person can read.</summary>
internal sealed class ProgressLog(Invocation call, ILogger log) : IProgress<SolveProgress>, IDisposable
{
    private const double SecondsBetweenBests = 1;
    private const double SecondsBetweenStates = 3;

    private readonly Lock gate = new();
    private SolveProgress? latest;
    private (double? Cost, int Vehicles) toldBest;
    private double toldBestAt = double.NegativeInfinity;
    private double toldStateAt;
    private bool ended;

    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            if (ended)
            {
                return;
            }

            latest = value;

            // A job that resumes from its checkpoint sets its clock back, so gaps count in both directions.
            var now = value.Elapsed.TotalSeconds;
            if (value.Fraction >= 1 || Math.Abs(now - toldBestAt) >= Math.Max(SecondsBetweenBests, now / 30))
            {
                TellBest(value);
            }

            if (value.Fraction < 1 && Math.Abs(now - toldStateAt) >= Math.Clamp(now / 10, SecondsBetweenStates, 10))
            {
                toldStateAt = now;
                JobLog.State(log, value);
            }

            call.Output.DrawBar(ProgressBar.Of(value, call.Terminal.Width));
        }
    }

    /// <summary>Tells the last best, if it was held back, and removes the bar.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            ended = true;
            call.Output.DrawBar("");
            if (latest is not null)
            {
                TellBest(latest);
            }
        }
    }

    private void TellBest(SolveProgress progress)
    {
        if (progress.BestCost is not { } cost || toldBest == (cost, progress.Vehicles))
        {
            return;
        }

        (toldBest, toldBestAt) = ((cost, progress.Vehicles), progress.Elapsed.TotalSeconds);
        JobLog.NewBest(log, progress);
    }
}
