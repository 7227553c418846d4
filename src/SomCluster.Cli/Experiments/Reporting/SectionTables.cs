namespace SomCluster.Cli.Experiments;

/// <summary>The tables of one section.</summary>
internal sealed class SectionTables(Findings findings)
{
    private readonly Section section = findings.Section;

    public IEnumerable<ReportTable> All() =>
        new[] { Overview() }.Concat(Measure.Published.Select(BesideThePaper))
            .Concat([EqualTime(), Tests(), ByFile(), Settings()])
            .Where(table => table.Rows.Length > 1);

    private static string Plain(double? value) => Math.Abs(value ?? 1) is < 1 and > 0 ? $"{value:G3}" : $"{value:0.##}";

    private static string Cost(double? value) => Cost(value, value);

    /// <summary>A margin or a spread has the decimals of the cost that it belongs to.</summary>
    private static string Cost(double? value, double? beside) =>
        Math.Abs(beside ?? 1) < 1 ? $"{value:G4}" : $"{value:0.00}";

    private static string Signed(double? value, string unit = "%") => value is null ? "" : $"{value:+0.00;-0.00;0.00}{unit}";

    private static string Share(Estimate? share) =>
        share is var (value, low, high) ? $"{value:0.0} ({low:0.0} to {high:0.0})" : "";

    private static string WithMargin(Estimate? mean) =>
        Cost(mean?.Value) + (mean?.High - mean?.Value is { } margin ? $" ± {Cost(margin, mean?.Value)}" : "");

    private ReportTable Overview()
    {
        var rows = section.Cells.GroupBy(cell => cell.Variant).Select(cells =>
        {
            var runs = cells.SelectMany(cell => findings[cell].Runs).ToList();
            var (feasible, atEnd) = (runs.Count(run => run.Cost is not null), runs.Count(run => run.FeasibleAtEnd));
            var gaps = cells.Select(cell => Findings.Gap(cell, findings[cell].JobBest)).OfType<double>().ToList();
            return new[]
            {
                cells.Key,
                $"{runs.Count}",
                Share(Estimate.ShareOf(feasible, runs.Count)),
                Share(Estimate.ShareOf(atEnd, runs.Count)),
                Signed(Estimate.MeanOf(gaps)?.Value),
                Signed(cells.Average(cell => Findings.Gap(cell, findings[cell].Mean?.Value))),
                gaps.Count > 0 ? $"{gaps.Count}" : "",
                $"{runs.Sum(run => run.Seconds):0.00}",
            };
        });
        string[] headings =
            ["method", "runs", "feasible, %", "at the last epoch", "gap of the best", "of the mean", "gaps", "seconds"];
        return new ReportTable(
            "Overview",
            "Shares have 95% intervals. A gap is the mean over the files that have a plan and a best known value.",
            1,
            [headings, .. rows]);
    }

    /// <summary>A column for each variant, and after it the paper's, unless the next variant has the same.</summary>
    private ReportTable BesideThePaper(Measure measure)
    {
        double? Paper(Cell cell) => cell.Published.TryGetValue(measure.Name, out var value) ? value : null;
        string Text(double? value) => measure.IsCost ? Cost(value) : Plain(value);
        static string Row(Cell cell) => cell.Class is "" ? cell.Case : cell.Class;

        var variants = section.Cells.GroupBy(cell => cell.Variant).Where(cells => cells.Any(cell => Paper(cell) is not null))
            .Select(cells => (
                Name: cells.Key,
                Ours: cells.GroupBy(Row).Select(row => row.Average(cell => measure.Of(findings[cell]))).ToArray(),
                Paper: cells.GroupBy(Row).Select(row => row.Average(Paper)).ToArray()))
            .ToList();
        List<string[]> columns = [["file", .. section.Cells.Select(Row).Distinct(), "mean", "above the paper", "apart"]];
        foreach (var (index, (name, ours, paper)) in variants.Index())
        {
            var above = ours.Zip(paper, measure.Above).ToList();
            var unit = measure.IsCost ? "%" : "";
            var apart = above.Average(value => value < 0 ? -value : value) is { } size ? $"{size:0.00}{unit}" : "";
            columns.Add([name, .. Column(ours), Signed(above.Average(), unit), apart]);
            if (index == variants.Count - 1 || !variants[index + 1].Paper.SequenceEqual(paper))
            {
                columns.Add(["paper", .. Column(paper), "", ""]);
            }
        }

        return new ReportTable(
            $"Beside the paper: {measure.Words}",
            "Means over the seeds, and over the files of a class. \"Apart\" is the mean distance of a row from the paper's.",
            1,
            variants is [] ? [] : [.. columns[0].Select((_, row) => columns.Select(column => column[row]).ToArray())]);

        // A mean of some rows could not be compared with its neighbours.
        string[] Column(double?[] values) => [.. values.Select(Text), values.Contains(null) ? "" : Text(values.Average())];
    }

    private ReportTable EqualTime()
    {
        var timed = section.EqualTime is null ? [] : section.Cells;
        var rows = timed.GroupBy(cell => cell.Case).Select(cells => (string[])
        [
            cells.Key,
            Plain(findings[cells.First()].Slot),
            .. cells.SelectMany(cell => new[] { WithMargin(findings[cell].SlotBest), Share(findings[cell].SlotFeasible) }),
        ]);
        return new ReportTable(
            "At equal time",
            $"A slot is the processor time of {section.EqualTime} replications of {section.Variants[0]}. "
            + "The best cost of a slot, and the share of slots with a plan, with 95% intervals.",
            1,
            [["file", "slot, s", .. section.Variants.SelectMany(name => new[] { name, "with a plan, %" })], .. rows]);
    }

    private ReportTable Tests() => new(
        "Paired tests",
        "How far the first lies above the second, with its 95% interval, and in how many pairs it is lower or higher. "
        + "p is that of Wilcoxon's signed-rank test, two-sided and not corrected for the number of tests.",
        4,
        [
            ["first", "second", "figure", "paired by", "pairs", "above", "interval", "lower", "higher", "p"],
            .. findings.Comparisons.Select(test => new[]
            {
                test.One, test.Other, test.Measure.Words, test.Unit, $"{test.Differences.Length}",
                Signed(test.Mean.Value, test.Measure.IsCost ? "%" : ""),
                test.Mean.Low is null ? "" : $"{Signed(test.Mean.Low, "")} to {Signed(test.Mean.High, "")}",
                $"{test.Lower}", $"{test.Higher}", test.P < 0.001 ? "< 0.001" : $"{test.P:0.000}",
            }),
        ]);

    private ReportTable ByFile() => new(
        "By file",
        "The best of all seeds, and the mean of the feasible runs with its 95% interval and their standard deviation.",
        2,
        [
            [
                "file", "method", "runs", "best", "gap", "mean", "gap", "spread", "vehicles", "feasible, %",
                "at the last epoch", "seconds",
            ],
            .. section.Cells.Select(cell => (cell, sample: findings[cell])).Select(row => new[]
            {
                row.cell.Case, row.cell.Variant, $"{row.sample.Count}",
                Cost(row.sample.Best), Signed(Findings.Gap(row.cell, row.sample.Best)),
                WithMargin(row.sample.Mean), Signed(Findings.Gap(row.cell, row.sample.Mean?.Value)),
                Cost(row.sample.Spread, row.sample.Best), Plain(row.sample.Vehicles),
                Share(row.sample.Feasible), Share(row.sample.FeasibleAtEnd), Plain(row.sample.Seconds),
            }),
        ])
    {
        IsDetail = section.Cells.Length > 24,
    };

    private ReportTable Settings() => new(
        "Settings and seeds",
        "Settings that are not named have the defaults of this version, which record.json lists.",
        5,
        [
            ["name", "method", "settings", "budget", "seeds"],
            .. section.Cells.SelectMany(cell => cell.Jobs, (cell, job) => (cell.Variant, Job: job))
                .GroupBy(row => (row.Variant, row.Job.Options.Method, row.Job.Settings), row => row.Job)
                .Select(jobs => new[]
                {
                    jobs.Key.Variant, jobs.Key.Method, jobs.Key.Settings,
                    jobs.DistinctBy(job => job.Budget).Count() > 1 ? "by file" : jobs.First().Budget,
                    string.Join(", ", jobs.Select(job => job.Options.Seed).Distinct()),
                }),
        ]);
}
