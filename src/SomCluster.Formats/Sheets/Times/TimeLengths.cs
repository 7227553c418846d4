using System.Xml;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads lengths of time as minutes: 10, 10 min, 1.5 h, 0:10 or PT10M.</summary>
internal static class TimeLengths
{
    /// <param name="numbers">The table's numbers.</param>
    /// <param name="column">The column.</param>
    /// <param name="blank">What a blank cell stands for. If that is infinity, so may words such as "none".</param>
    /// <param name="what">What the log calls the column.</param>
    public static double[] Read(Numbers numbers, Heading column, double blank, string what)
    {
        var table = numbers.Table;
        var values = new double[table.Count];
        var inSeconds = column.Keys[0].EndsWith("mmss", StringComparison.Ordinal);
        var (plain, clock) = (false, false);
        for (var row = 0; row < values.Length; row++)
        {
            var cell = table[row, column];
            if (Numbers.IsBlank(cell) || (Numbers.IsUnlimited(cell) && (double.IsInfinity(blank) || cell is "none")))
            {
                values[row] = blank;
            }
            else if (cell.ContainsAny(':', 'h') && ClockText.Of(cell) is { Date: "" } length)
            {
                values[row] = inSeconds && cell.Count(':') == 1 ? length.Minutes / 60 : length.Minutes;
                clock = true;
            }
            else
            {
                values[row] = Iso(cell) ?? numbers.Amount(row, column, "min");
                plain = true;
            }
        }

        var unit = Units.Measure(column.Unit) == "time" && column.Unit != "min" ? $"in {column.Unit}" : "minutes";
        var spelling = inSeconds ? "minutes:seconds" : "hours:minutes";
        table.Use(column, $"{what} ({(!clock ? unit : plain ? $"{spelling} or {unit}" : spelling)})");
        return values;
    }

    /// <summary>Refuses a number with no unit that is so small that it may be hours.</summary>
    public static void RefuseHours(Table table, Heading column, double most, string examples)
    {
        foreach (var row in table.Rows.Where(_ => column.Unit.Length == 0))
        {
            if (NumberText.Of(table[row, column]) is { Unit: "", Ambiguous: false, Value: > 0 and var value }
                && value <= most)
            {
                var role = ColumnChoices.NameOf(table.RoleOf(column)!.Value);
                throw table.Error(row, column, $"which may be hours or minutes. Write {examples}, "
                    + $"or for hours pass {table.Remedy($"{role}:h", column)}.");
            }
        }
    }

    /// <summary>The minutes in a duration of ISO 8601, or null.</summary>
    public static double? Iso(ReadOnlySpan<char> cell)
    {
        try
        {
            return cell.StartsWith("PT") ? XmlConvert.ToTimeSpan(cell.ToString()).TotalMinutes : null;
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }
}
