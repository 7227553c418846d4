namespace SomCluster.Cli.Roads;

/// <summary>Covers the legs that a grid lacks with blocks that a server takes, and with few legs that it has.</summary>
internal static class BlockCutter
{
    public static IEnumerable<(GeoPoint[] Sources, GeoPoint[] Targets)> Cover(LegGrid grid, int side)
    {
        // New places lack their whole rows, and old ones only the new columns, so they go in bands of their own.
        var places = Array.ConvertAll(grid.Points, grid.PlaceAt);
        var groups = grid.Points.GroupBy(point =>
            grid.PlaceAt(point) is var from && 2 * places.Count(to => grid.Lacks(from, to)) >= places.Length - 1);
        return [.. groups.SelectMany(rows => Cover(grid, [.. rows], grid.Points, side))];
    }

    /// <summary>The same for a part of the grid.</summary>
    public static IEnumerable<(GeoPoint[] Sources, GeoPoint[] Targets)> Cover(
        LegGrid grid, GeoPoint[] sources, GeoPoint[] targets, int side) =>
        from band in Lacking(grid, sources, targets).Sources.Chunk(side)
        from columns in Lacking(grid, band, targets).Targets.Chunk(side)
        select Lacking(grid, band, columns);

    /// <summary>A block without the rows and the columns that the grid has in full.</summary>
    private static (GeoPoint[] Sources, GeoPoint[] Targets) Lacking(LegGrid grid, GeoPoint[] sources, GeoPoint[] targets)
    {
        var (rows, columns) = (Array.ConvertAll(sources, grid.PlaceAt), Array.ConvertAll(targets, grid.PlaceAt));
        return (
            [.. sources.Where((_, row) => columns.Any(to => grid.Lacks(rows[row], to)))],
            [.. targets.Where((_, column) => rows.Any(from => grid.Lacks(from, columns[column])))]);
    }
}
