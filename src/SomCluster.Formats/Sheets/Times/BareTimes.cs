using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>A time with no unit is minutes, unless it looks like hours, seconds, a share of a day or 1730.</summary>
internal static class BareTimes
{
    /// <summary>Converts the numbers where that leaves no doubt, and says how; or else gives null.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">Times that belong together.</param>
    /// <param name="onClock">Whether others are written as on a clock.</param>
    /// <exception cref="InputException">They may be another thing than minutes.</exception>
    public static string? Settle(Table table, IReadOnlyList<TimeColumn> columns, bool onClock)
    {
        var bare = columns.SelectMany(column => column.Bare, (column, row) => (column, row, value: column.Values[row]));
        if (!bare.Any())
        {
            return null;
        }

        var latest = bare.MaxBy(time => time.value);
        var digits = bare.All(time => time.value is >= 100 and <= 2400 && time.value % 100 < 60 && time.value % 5 == 0);
        var (how, convert) = latest.value switch
        {
            <= 1 when bare.Any(time => time.value < 1) =>
                ("shares of a day, as in a spreadsheet", value => Math.Round(value * 86_400) / 60),
            _ when digits && columns.Any(column => column.Padded) =>
                ("clock times with no colon", value => Math.Floor(value / 100) * 60 + value % 100),
            _ => ((string?)null, (Func<double, double>?)null),
        };
        if (convert is not null)
        {
            foreach (var (column, row, value) in bare)
            {
                column.Values[row] = convert(value);
            }

            return how;
        }

        string InUnit(string unit) => string.Join(' ', columns.Where(column => column.Bare.Count > 0)
            .Select(column => column.Heading!).Distinct()
            .Select(heading => table.Remedy($"{ColumnChoices.NameOf(table.RoleOf(heading)!.Value)}:{unit}", heading)));
        var hours = onClock ? bare.MinBy(time => time.value) : latest;
        if (hours.value <= 24 || (digits && latest.value > Nights.Day
            && bare.All(time => time.value >= 400 && time.value % 100 % 15 == 0)))
        {
            var (column, row, value) = hours.value <= 24 ? hours : latest;
            throw table.Error(row, column.Heading!, "which may be a time of day or minutes. Write times as 08:30, or "
                + (value <= 24 ? $"for hours pass {InUnit("h")}" : $"for minutes pass {InUnit("min")}") + ".");
        }

        var seconds = $"which as minutes is {latest.value / Nights.Day:N0} days ahead. For seconds pass {InUnit("s")}";
        if (latest.value > 10 * Nights.Day)
        {
            throw table.Error(latest.row, latest.column.Heading!, $"{seconds}, and for minutes write min for s.");
        }

        if (latest.value > 2 * Nights.Day)
        {
            table.Warn($"The column {latest.column.Heading} has {latest.value} on {table.Where(latest.row)}, {seconds}.");
        }

        return null;
    }
}
