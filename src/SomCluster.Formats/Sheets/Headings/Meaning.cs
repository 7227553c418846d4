namespace SomCluster.Formats.Sheets;

/// <summary>What a heading may stand for.</summary>
/// <param name="Role">The role.</param>
/// <param name="Holds">What the cells of such a column look like.</param>
/// <param name="Rank">The place of its wording in the vocabulary, the best first.</param>
/// <param name="Doubtful">Whether it counts only if the cells fit and no other column has a better claim.</param>
/// <param name="Weight">How well the wording accounts for the heading's words.</param>
internal sealed record Meaning(Role Role, Content Holds, int Rank, bool Doubtful, int Weight)
{
    /// <summary>Which of several windows it belongs to, where its heading's number says another thing.</summary>
    public int? Ordinal { get; init; }
}
