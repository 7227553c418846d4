namespace SomCluster.Formats.Sheets;

/// <summary>A cell to write. Only a <see cref="CellLook.Number"/> is anything but text, and none is a formula.</summary>
internal readonly record struct OutputCell(string Text, CellLook Look = CellLook.Text, string Link = "");
