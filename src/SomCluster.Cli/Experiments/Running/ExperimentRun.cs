using System.Collections.Concurrent;
using System.Diagnostics;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Experiments;

/// <summary>Runs those of an experiment's jobs that the archive lacks, and shows how far it is.</summary>
internal sealed class ExperimentRun(Invocation call, Experiment experiment, JobArchive archive)
{
    private const double SecondsBetweenLines = 3;

    private readonly PlannedJob[] jobs = [.. experiment.Jobs];
    private readonly ConcurrentDictionary<string, JobRecord> records = new();
    private readonly Dictionary<string, double> running = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private double toldAt;

    /// <summary>Every job's record, by its key.</summary>
    /// <exception cref="CommandException">It was stopped, or the cluster failed it.</exception>
    public async Task<IReadOnlyDictionary<string, JobRecord>> RunAsync(IJobSite site)
    {
        foreach (var job in jobs)
        {
            if (archive.Find(job) is { } record)
            {
                records[job.Key] = record;
            }
        }

        call.Log.Information(
            "{Title:l}: {Jobs:N0} job(s), {Done:N0} done before", experiment.Title, jobs.Length, records.Count);
        var open = Array.FindAll(jobs, job => !records.ContainsKey(job.Key));
        var lanes = new ParallelOptions { MaxDegreeOfParallelism = site.Lanes(open), CancellationToken = call.Stop };
        try
        {
            await Parallel.ForEachAsync(open, lanes, async (job, stop) =>
            {
                var record = await site.RunAsync(job, lanes.MaxDegreeOfParallelism, share => Show(job, share), stop);
                records[job.Key] = record;
                Show(job, 1);
            });
            return records;
        }
        catch (OperationCanceledException)
        {
            throw new CommandException(
                ExitCode.Failure,
                $"Stopped with {records.Count:N0} of {jobs.Length:N0} jobs done. The same command goes on.");
        }
        finally
        {
            call.Output.DrawBar("");
        }
    }

    private void Show(PlannedJob job, double share)
    {
        lock (gate)
        {
            running[job.Key] = share;
            if (records.ContainsKey(job.Key))
            {
                running.Remove(job.Key);
            }

            var done = Math.Min(1, (records.Count + running.Values.Sum()) / jobs.Length);
            var (now, latest) = (clock.Elapsed.TotalSeconds, $"{job.Options.Method} on {Path.GetFileName(job.File)}");
            if (now - toldAt >= Math.Clamp(now / 10, SecondsBetweenLines, 30))
            {
                toldAt = now;
                call.Log.Information(
                    "{Percent:0}% done, {Done:N0} of {Jobs:N0} jobs: {Latest:l}",
                    100 * done, records.Count, jobs.Length, latest);
            }

            var words = $"{records.Count:N0} of {jobs.Length:N0} jobs, {Figures.Of(clock.Elapsed)} so far";
            call.Output.DrawBar(ProgressBar.Of(done, words, call.Terminal.Width));
        }
    }
}
