using OxyPlot;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Experiments;

/// <summary>A section's plots: for each chosen file, how its cost converges and how each controller steers.</summary>
internal sealed class SectionPlots(Findings findings)
{
    private static readonly Dictionary<string, string> Symbols =
        new() { ["alpha"] = "α", ["delta"] = "δ", ["nu"] = "ν", ["theta"] = "θ" };

    public IEnumerable<Plot> All() => findings.Section.Plotted
        .Select(name => Array.FindAll(findings.Section.Cells, cell => cell.Case == name))
        .SelectMany(cells => Telemetry(cells).Prepend(Convergence(cells)))
        .Where(plot => plot.Lines is not []);

    private static Plot Draw(Cell[] cells, string name, string across, string up, Func<Cell, IEnumerable<DataPoint>> line)
    {
        var lines =
            from each in cells.Index()
            let points = line(each.Item).Where(point => double.IsFinite(point.Y)).ToArray()
            where points is not []
            select (each.Item.Variant, each.Index, points);
        var title = $"{cells[0].Case}: {Symbols.GetValueOrDefault(name, name)}";
        return new Plot($"{cells[0].Case}-{name}", title, across, up, [.. lines]);
    }

    private Plot Convergence(Cell[] cells) =>
        Draw(cells, "convergence", "seconds", "best cost so far, mean of the jobs", MeanBest) with { IsStepped = true };

    /// <summary>From when each job that finds a plan has one, until the last job ends.</summary>
    private IEnumerable<DataPoint> MeanBest(Cell cell)
    {
        var jobs = cell.Jobs.Select(job => findings[job]).Where(job => job.Convergence is not []).ToList();
        if (jobs is [])
        {
            return [];
        }

        var start = jobs.Max(job => job.Convergence[0].Seconds);
        return jobs.SelectMany(job => job.Convergence, (_, point) => point.Seconds)
            .Append(jobs.Max(job => job.Runs.Sum(run => run.Seconds)))
            .Where(seconds => seconds >= start).Distinct().Order()
            .Select(seconds => new DataPoint(seconds, jobs.Average(job => At(job.Convergence, seconds))));

        static double At(CostPoint[] points, double seconds) => points.Last(point => point.Seconds <= seconds).Cost;
    }

    /// <summary>The cell's telemetry, while a twentieth of its runs go on. The last few alone would only be noise.</summary>
    private EpochMean[] Course(Cell cell)
    {
        var means = EpochMean.Merge(cell.Jobs.SelectMany(job => findings[job].Telemetry));
        return Array.FindAll(means, mean => 20 * mean.Rows >= means[0].Rows);
    }

    private IEnumerable<Plot> Telemetry(Cell[] cells)
    {
        var means = cells.ToDictionary(cell => cell.Variant, Course);
        return cells.SelectMany(cell => cell.Jobs[0].Method.TelemetryColumns).Distinct()
            .OrderByDescending(Symbols.ContainsKey)
            .Select(column => Draw(cells, column, "epoch", "mean of the runs that go on", cell =>
                Array.IndexOf(cell.Jobs[0].Method.TelemetryColumns, column) is >= 0 and var at
                    ? means[cell.Variant].Where(mean => at < mean.Values.Length && !double.IsNaN(mean.Values[at]))
                        .Select(mean => new DataPoint(mean.Epoch, mean.Values[at]))
                    : []));
    }
}
