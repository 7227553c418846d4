using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Experiments;

/// <summary>An experiment's results as CSV, with one observation a row and one variable a column.</summary>
internal static class TidyFiles
{
    private const string CellColumns = "section,file,class,variant";
    private const string JobColumns = $"{CellColumns},method,settings,budget,seed";

    /// <summary>Each file's name, its headings, and its rows for a section.</summary>
    public static (string Name, string Headings, Func<Findings, IEnumerable<object?[]>> Rows)[] All { get; } =
    [
        ("runs.csv", $"{JobColumns},replication,replication_seed,cost,vehicles,feasible_at_end,epochs,seconds,node", Runs),
        ("jobs.csv", $"{JobColumns},cost,vehicles,gap_percent,seconds,where,version,problem_sha256", Jobs),
        ("telemetry.csv", $"{JobColumns},epoch,rows,variable,mean", Telemetry),
        ("summary.csv", $"{CellColumns},figure,value,low,high,published", Summary),
        ("tests.csv", "section,first,second,figure,paired_by,pairs,above,low,high,lower,higher,p", Tests),
    ];

    public static void Write(string folder, Findings[] sections)
    {
        foreach (var (name, headings, rows) in All)
        {
            OutputFile.Write(Path.Combine(folder, name), file =>
            {
                var format = new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" };
                using var csv = new CsvWriter(new StreamWriter(file, leaveOpen: true), format);
                foreach (var row in sections.SelectMany(rows).Prepend([.. headings.Split(',')]))
                {
                    Array.ForEach(row, cell => csv.WriteField(Convert.ToString(cell, CultureInfo.InvariantCulture)));
                    csv.NextRecord();
                }
            });
        }
    }

    private static object?[] Of(Findings findings, Cell cell) =>
        [findings.Section.Title, cell.Case, cell.Class, cell.Variant];

    private static IEnumerable<object?[]> ByJob(
        Findings findings, Func<Cell, PlannedJob, JobRecord, IEnumerable<object?[]>> rows) =>
        from cell in findings.Section.Cells
        from job in cell.Jobs
        let keys = (object?[])[.. Of(findings, cell), job.Options.Method, job.Settings, job.Budget, job.Options.Seed]
        from row in rows(cell, job, findings[job])
        select (object?[])[.. keys, .. row];

    private static IEnumerable<object?[]> Runs(Findings findings) => ByJob(findings, (_, _, record) =>
        record.Runs.Select(run => new object?[]
        {
            run.Replication, run.Seed, run.Cost, run.Vehicles, run.FeasibleAtEnd ? 1 : 0, run.Epochs, run.Seconds, run.Node,
        }));

    private static IEnumerable<object?[]> Jobs(Findings findings) => ByJob(findings, (cell, job, record) =>
    [
        [
            record.Cost, record.Vehicles, Findings.Gap(cell, record.Cost), record.Seconds, record.Where,
            PlannedJob.Version, job.ProblemHash,
        ],
    ]);

    private static IEnumerable<object?[]> Telemetry(Findings findings) => ByJob(findings, (cell, job, record) =>
        from mean in findings.Section.Plotted.Contains(cell.Case) ? record.Telemetry : []
        from variable in job.Method.TelemetryColumns.Zip(mean.Values)
        where !double.IsNaN(variable.Second)
        select new object?[] { mean.Epoch, mean.Rows, variable.First, variable.Second });

    private static IEnumerable<object?[]> Summary(Findings findings) =>
        from cell in findings.Section.Cells
        from figure in Figures(cell, findings[cell])
        let published = cell.Published.TryGetValue(figure.Name, out var value) ? value : (double?)null
        where figure.Value is not null || published is not null
        select (object?[])
            [.. Of(findings, cell), figure.Name, figure.Value?.Value, figure.Value?.Low, figure.Value?.High, published];

    private static (string Name, Estimate? Value)[] Figures(Cell cell, Sample sample)
    {
        static Estimate? Bare(double? value) => value is { } known ? new Estimate(known, null, null) : null;
        return
        [
            ("runs", Bare(sample.Count)),
            ("best-of-all", Bare(sample.Best)),
            (Measure.Best.Name, Bare(sample.JobBest)),
            (Measure.Mean.Name, sample.Mean),
            ("spread", Bare(sample.Spread)),
            (Measure.Vehicles.Name, Bare(sample.Vehicles)),
            (Measure.Feasible.Name, sample.Feasible),
            (Measure.FeasibleAtEnd.Name, sample.FeasibleAtEnd),
            ("best-known", Bare(cell.BestKnown)),
            ("gap-of-best", Bare(Findings.Gap(cell, sample.JobBest))),
            ("gap-of-mean", Bare(Findings.Gap(cell, sample.Mean?.Value))),
            (Measure.SlotBest.Name, sample.SlotBest),
            (Measure.SlotFeasible.Name, sample.SlotFeasible),
            ("seconds", Bare(sample.Seconds)),
        ];
    }

    private static IEnumerable<object?[]> Tests(Findings findings) => findings.Comparisons.Select(test => new object?[]
    {
        findings.Section.Title, test.One, test.Other, test.Measure.Name, test.Unit, test.Differences.Length,
        test.Mean.Value, test.Mean.Low, test.Mean.High, test.Lower, test.Higher, test.P,
    });
}
