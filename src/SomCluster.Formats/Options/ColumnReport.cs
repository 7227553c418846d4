namespace SomCluster.Formats.Options;

/// <summary>How one column was read.</summary>
/// <param name="Heading">Its heading as written.</param>
/// <param name="Role">The role that the user gave it, or that its heading and cells suggest.</param>
/// <param name="ReadAs">What it was used for, in words, or null if nothing has read it.</param>
/// <param name="Cells">Its first few cells that are not blank.</param>
internal sealed record ColumnReport(string Heading, string? Role, string? ReadAs, string[] Cells);
