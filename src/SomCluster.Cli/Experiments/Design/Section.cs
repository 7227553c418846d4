namespace SomCluster.Cli.Experiments;

/// <summary>Files by variants, with what the report is to make of them.</summary>
/// <param name="Title">Its title; empty in an experiment that has no sections.</param>
/// <param name="Note">What the report says under that.</param>
/// <param name="Cells">For each file in turn, a cell for each variant.</param>
internal sealed record Section(string Title, string Note, Cell[] Cells)
{
    public string[] Cases => [.. Cells.Select(cell => cell.Case).Distinct()];

    public string[] Variants => [.. Cells.Select(cell => cell.Variant).Distinct()];

    /// <summary>The pairs of variants that are tested against each other.</summary>
    public (string One, string Other)[] Comparisons { get; init; } = [];

    /// <summary>Variants are also compared in the time that the first takes for so many replications.</summary>
    public int? EqualTime { get; init; }

    /// <summary>The cases that get plots.</summary>
    public string[] Plotted { get; init; } = [];
}
