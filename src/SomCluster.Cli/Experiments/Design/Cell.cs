namespace SomCluster.Cli.Experiments;

/// <summary>One variant on one file: a job for each seed, and for each setting where the variant pools several.</summary>
/// <param name="Case">The file's name, with the options that tell it from other readings of it.</param>
/// <param name="Class">The class of files that it belongs to, or empty.</param>
/// <param name="Variant">The name of a method with its settings.</param>
/// <param name="Jobs">Its jobs.</param>
internal sealed record Cell(string Case, string Class, string Variant, PlannedJob[] Jobs)
{
    public double? BestKnown { get; init; }

    /// <summary>What a paper gives for it, by the name of the <see cref="Measure"/>.</summary>
    public IReadOnlyDictionary<string, double> Published { get; init; } = new Dictionary<string, double>();
}
