using System.Runtime.InteropServices;
using Serilog.Core;
using SomCluster.Cli.Output;
using SomCluster.Cluster.Local;

namespace SomCluster.Cli.Experiments;

/// <summary>Runs jobs side by side on this machine. Those that the clock ends get one thread each.</summary>
internal sealed class LocalSite(JobArchive archive, int threads) : IJobSite
{
    private readonly LocalSolver solver = new(Logger.None);

    public int Lanes(IReadOnlyList<PlannedJob> jobs) => Math.Clamp(jobs.Count, 1, threads);

    public async Task<JobRecord> RunAsync(PlannedJob job, int lanes, Action<double> progress, CancellationToken stop)
    {
        var drafts = archive.Drafts(job);
        var options = job.Options with { Threads = job.IsTimed ? 1 : (threads + lanes - 1) / lanes };
        SolveResult result;
        using (var rows = new RowFiles(drafts, job.Method.TelemetryColumns))
        {
            result = await solver.SolveAsync(job.Problem, options, new Listener(progress), rows, stop);
        }

        stop.ThrowIfCancellationRequested();
        return archive.Keep(job, result, drafts, $"this machine ({RuntimeInformation.RuntimeIdentifier})");
    }

    public void Dispose() => solver.Dispose();

    private sealed class Listener(Action<double> tell) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => tell(value.Fraction);
    }
}
