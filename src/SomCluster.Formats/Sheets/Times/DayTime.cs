using System.Globalization;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>A time in a problem's day, as a user gives it for a replan.</summary>
internal static class DayTime
{
    public const string Wanted = "a time such as 10:00, \"2026-03-02 10:00\" or 600";

    /// <summary>A number in the problem's own unit, or a clock time as in a sheet. Null if it is neither.</summary>
    /// <param name="text">The time.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="calendar">The dates of its sheets, if it has any.</param>
    public static double? Read(string text, Problem problem, Calendar? calendar = null)
    {
        calendar ??= new Calendar([], []);
        if (ClockText.Of(text.Trim()) is not { } clock)
        {
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && number is >= 0 and <= Limits.Magnitude ? number : null;
        }

        var minutes = clock.Minutes + (clock.Date == "" ? calendar.Undated : calendar.OffsetOfAny(clock.Date));
        return minutes >= 0 ? Nights.OnTheRound(problem.Data, minutes.Value) * problem.Data.Hour / 60 : null;
    }
}
