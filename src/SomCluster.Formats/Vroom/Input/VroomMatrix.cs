namespace SomCluster.Formats.Vroom;

/// <summary>A square of whole numbers, row by row (from, then to).</summary>
internal sealed record VroomMatrix(int Size, uint[] Cells);
