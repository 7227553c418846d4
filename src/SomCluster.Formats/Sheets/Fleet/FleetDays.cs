using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Finds the vehicles that work on another day than the stops'.</summary>
internal static class FleetDays
{
    /// <summary>Whether each row is off on the stops' days.</summary>
    /// <param name="table">The fleet.</param>
    /// <param name="calendar">The dates of the stops and the fleet.</param>
    /// <param name="shifts">The shifts, if they came with dates.</param>
    /// <exception cref="InputException">All are.</exception>
    public static bool[] Off(Table table, Calendar calendar, RowWindows? shifts)
    {
        var column = table.Take(Role.Date, "the day of work");
        TimeWindow? Work(int row) => shifts?[row] is [var shift] ? shift
            : column is not null && calendar.Offset(table[row, column].ToString()) is { } midnight
                ? new TimeWindow(midnight, midnight + Nights.Day)
                : null;
        var work = table.Rows.Select(Work).ToList();
        var dated = work.OfType<TimeWindow>().Where(span => span.Opens > 0 || shifts is null).ToList();
        var days = Listing.Of(dated.Select(span => calendar.DateOf(span.Opens)).Distinct().Order());
        if (calendar.StopDays.Length == 0)
        {
            return dated.Count > 0 && dated.Max(span => span.Opens) - dated.Min(span => span.Opens) >= Nights.Day
                ? throw table.Error($"The vehicles work on several days, {days}, and the stops have no date. "
                    + "Plan one day at a time.")
                : new bool[table.Count];
        }

        bool[] off = [.. work.Select(span => span is var (from, to)
            && !calendar.StopDays.Any(midnight => from < midnight + Nights.Day && to > midnight))];
        var stops = Listing.Of(calendar.StopDays.Select(calendar.DateOf));
        if (off.All(isOff => isOff))
        {
            throw table.Error(0, $"The vehicles work on another day, {days}, than the stops' {stops}. "
                + "Correct the dates, or leave them out.");
        }

        if (off.Contains(true))
        {
            table.Warn($"Not used, since they work on another day than {stops}: "
                + $"{Listing.Of(table.Rows.Where(row => off[row]).Select(table.Where))}.");
        }

        return off;
    }
}
