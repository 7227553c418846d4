using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads how many vehicles of each type there are, and which are not available.</summary>
internal static class FleetCounts
{
    public static int[] Read(Numbers numbers)
    {
        var table = numbers.Table;
        var column = table.Take(Role.Count, "the count (blank: as many as needed)");
        var counts = column is null ? [.. table.Rows.Select(_ => 1)] : numbers.Counts(column, "vehicles");
        if (column is null)
        {
            table.Notice("No column is called count, so each row is one vehicle.");
        }

        if (table.Take(Role.Available, "whether it may be used") is not { } available)
        {
            return counts;
        }

        // Where the column only ticks some rows, the blank ones are the others.
        var marks = table.Rows.Select(row => table.IsYes(row, available)).ToList();
        var off = table.Rows.Where(row => (marks[row] ?? marks.Contains(false)) == available.Says("unavailable"))
            .ToList();
        off.ForEach(row => counts[row] = 0);
        if (off.Count > 0)
        {
            table.Notice($"Not available, and so not used: {Listing.Of(off.Select(table.Where))}.");
        }

        return counts;
    }
}
