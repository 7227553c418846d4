namespace SomCluster.Formats.Options;

/// <summary>How one sheet was read.</summary>
/// <param name="Name">Its file, and in a workbook its own name too.</param>
/// <param name="Roles">The roles that the user may give to its columns.</param>
/// <param name="Columns">Its columns, from left to right.</param>
internal sealed record SheetReport(string Name, string[] Roles, ColumnReport[] Columns);
