namespace SomCluster.Cli.Experiments;

/// <summary>A section of an experiment with what its jobs gave.</summary>
internal sealed class Findings
{
    private readonly IReadOnlyDictionary<string, JobRecord> records;
    private readonly Dictionary<(string Case, string Variant), Sample> samples = [];

    public Findings(Section section, IReadOnlyDictionary<string, JobRecord> records)
    {
        (Section, this.records) = (section, records);
        foreach (var cells in section.Cells.GroupBy(cell => cell.Case))
        {
            var slot = SampleOf(cells.First()).Warm.Average(run => run.Seconds) * section.EqualTime;
            foreach (var cell in cells)
            {
                samples[(cell.Case, cell.Variant)] = SampleOf(cell) with { Slot = slot };
            }
        }

        Comparisons =
        [
            .. section.Comparisons.SelectMany(pair => Comparison.Of(
                pair.One,
                pair.Other,
                [.. section.Cases.Select(name => (samples[(name, pair.One)], samples[(name, pair.Other)]))])),
        ];
    }

    public Section Section { get; }

    public Comparison[] Comparisons { get; }

    public Sample this[Cell cell] => samples[(cell.Case, cell.Variant)];

    public JobRecord this[PlannedJob job] => records[job.Key];

    /// <summary>How many percent a cost lies above the cell's best known.</summary>
    public static double? Gap(Cell cell, double? cost) => Measure.Best.Above(cost, cell.BestKnown);

    private Sample SampleOf(Cell cell) => new(
        cell.Jobs.GroupBy(job => job.Options.Seed)
            .ToDictionary(jobs => jobs.Key, jobs => jobs.SelectMany(job => this[job].Runs).ToArray()),
        cell.Jobs[0].Problem.Objective);
}
