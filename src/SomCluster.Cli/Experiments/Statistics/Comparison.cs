using SomCluster.Routing.Results;

namespace SomCluster.Cli.Experiments;

/// <summary>A paired test of two variants on one measure.</summary>
/// <param name="One">The first variant.</param>
/// <param name="Other">The second.</param>
/// <param name="Measure">What is compared.</param>
/// <param name="Unit">What a pair is: a file, a seed or a replication.</param>
/// <param name="Differences">How far the first lies above the second, in each pair where both have the figure.</param>
internal sealed record Comparison(string One, string Other, Measure Measure, string Unit, double[] Differences)
{
    /// <summary>With fewer pairs, no outcome of the test reaches p = 0.05.</summary>
    private const int FewestPairs = 6;

    public Estimate Mean => Estimate.MeanOf(Differences)!.Value;

    public int Lower => Differences.Count(difference => difference < 0);

    public int Higher => Differences.Count(difference => difference > 0);

    public double P => SignedRankTest.P(Differences);

    /// <summary>Tests every measure that both have, on the largest unit that gives enough pairs.</summary>
    /// <param name="one">The first variant's name.</param>
    /// <param name="other">The second's.</param>
    /// <param name="files">Their samples on each file.</param>
    public static IEnumerable<Comparison> Of(string one, string other, (Sample One, Sample Other)[] files)
    {
        var seeds = Split(files, sample => sample.BySeed.Select(seed => (seed.Key, seed.Value)));
        var runs = Split(seeds, sample => sample.Runs.DistinctBy(run => run.Replication).Select(Alone));
        var (unit, pairs) = files.Length >= FewestPairs || runs.Length <= files.Length ? ("file", files)
            : seeds.Length >= FewestPairs || runs.Length == seeds.Length ? ("seed", seeds)
            : ("replication", runs);
        return (unit == "replication" ? Measure.Published.Except([Measure.Best]) : Measure.All)
            .Where(measure => measure != Measure.Vehicles || files.Any(pair => pair.One.Objective == Objective.Vehicles))
            .Select(measure => new Comparison(one, other, measure, unit, [.. Differ(measure, pairs)]))
            .Where(test => test.Differences is not [] && (test.Measure.IsCost || test.Lower + test.Higher > 0));
    }

    private static (long, RunRow[]) Alone(RunRow run) => (run.Replication, [run]);

    private static IEnumerable<double> Differ(Measure measure, (Sample One, Sample Other)[] pairs) =>
        pairs.Select(pair => measure.Above(measure.Of(pair.One), measure.Of(pair.Other))).OfType<double>();

    /// <summary>Parts each pair into the pairs of its parts that have the same key.</summary>
    private static (Sample One, Sample Other)[] Split(
        (Sample One, Sample Other)[] pairs, Func<Sample, IEnumerable<(long Key, RunRow[] Runs)>> parts) =>
    [
        .. from pair in pairs
           from both in parts(pair.One).Join(parts(pair.Other), own => own.Key, other => other.Key, ValueTuple.Create)
           select (Only(pair.One, both.Item1), Only(pair.Other, both.Item2)),
    ];

    private static Sample Only(Sample sample, (long Key, RunRow[] Runs) part) =>
        sample with { BySeed = new Dictionary<long, RunRow[]> { [part.Key] = part.Runs } };
}
