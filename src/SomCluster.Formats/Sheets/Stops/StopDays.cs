using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Sees to it that stops of different days are not mixed unawares.</summary>
internal static class StopDays
{
    private const double Noon = Nights.Day / 2;

    /// <summary>The windows, with those that a column of dates puts after midnight moved there.</summary>
    public static RowWindows Apply(RowWindows windows, Table table, Calendar calendar, Times times)
    {
        if (times.Dated)
        {
            var finite = windows.Opens.Where(time => time > 0).Concat(windows.Closes.Where(double.IsFinite));
            var (first, last) = (finite.DefaultIfEmpty().Min(), finite.DefaultIfEmpty().Max());
            if (last - first >= Nights.Day)
            {
                table.Warn($"The times fall on several days, from {calendar.DateOf(first)} to {calendar.DateOf(last)}. "
                    + "They are planned as one stretch, so a route may wait overnight. "
                    + "To avoid that, plan one day at a time.");
            }

            return windows;
        }

        if (table.Candidates(Role.Date) is not [var column, ..])
        {
            return windows;
        }

        var cells = table.Texts(column);
        var days = cells.Where(cell => !Numbers.IsBlank(cell)).DistinctBy(cell => calendar.Offset(cell) ?? (object)cell)
            .ToList();
        bool IsMorning(int row) => calendar.Offset(cells[row]) == calendar.Undated + Nights.Day;
        if (days.Count < 2)
        {
            return windows;
        }

        if (days.Count == 2 && times.OnClock && table.Rows.Any(IsMorning) && table.Rows.All(row => IsMorning(row)
            ? windows.Closes[row] - calendar.Undated <= Noon
            : cells[row].Length == 0 || windows.Opens[row] - calendar.Undated >= Noon))
        {
            table.Notice($"The column {column} tells the evening from the next morning.");
            return RowWindows.Of(table.Rows.Select(row => windows[row].Select(window =>
                IsMorning(row) ? new TimeWindow(window.Opens + Nights.Day, window.Closes + Nights.Day) : window)));
        }

        var several = $"The column {column} has several dates: {Listing.Of(days.Select(InputFile.Quote), 3)}.";
        if (table.MeaningOf(column)!.Doubtful && windows.Opens.Length == 0)
        {
            table.Warn($"{several} All stops are planned for one day.");
            return windows;
        }

        throw table.Error(Array.IndexOf(cells, days[1]), $"{several} Plan one day at a time, or to put all stops on one "
            + $"day pass {table.Remedy("carry", column)}.");
    }
}
