namespace SomCluster.Formats.Sheets;

/// <summary>A worksheet to write: a table, below some lines that span it.</summary>
/// <param name="Name">What its tab should say.</param>
/// <param name="Widths">Each column's, in letters.</param>
/// <param name="Lines">A title, and remarks.</param>
/// <param name="Headings">The table's first row, which every printed page repeats.</param>
/// <param name="Rows">Its other rows.</param>
internal sealed record OutputSheet(
    string Name, double[] Widths, string[] Lines, string[] Headings, IEnumerable<IReadOnlyList<OutputCell>> Rows)
{
    /// <summary>Whether it is printed on one page, and not only one page wide.</summary>
    public bool FitsOnePage { get; init; }
}
