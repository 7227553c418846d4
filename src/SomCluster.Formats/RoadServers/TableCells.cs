namespace SomCluster.Formats.RoadServers;

/// <summary>The cells of a road server's table.</summary>
internal static class TableCells
{
    /// <summary>Changes their unit in place, since a table may take a gigabyte.</summary>
    public static double[] Divide(double[] cells, double unit)
    {
        foreach (ref var cell in cells.AsSpan())
        {
            cell /= unit;
        }

        return cells;
    }
}
