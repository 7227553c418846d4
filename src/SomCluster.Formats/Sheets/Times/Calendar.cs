using System.Globalization;
using System.Text.RegularExpressions;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>The dates in the times of the stops and the fleet. Times count on from midnight of the first.</summary>
internal sealed partial class Calendar
{
    private readonly Dictionary<string, DateOnly> days = [];
    private readonly DateOnly first;
    private readonly bool dayFirst;

    /// <param name="ofStops">The dates in the sheet of stops, as <see cref="DatesIn"/> gives them.</param>
    /// <param name="ofFleet">Those in the fleet's.</param>
    public Calendar(IReadOnlyCollection<string> ofStops, IReadOnlyCollection<string> ofFleet)
    {
        // 04/03 and 05/03 are more likely a day apart than a month.
        var written = ofStops.Union(ofFleet).ToList();
        dayFirst = Spread(written, dayFirst: true).CompareTo(Spread(written, dayFirst: false)) <= 0;
        foreach (var date in written)
        {
            if (Parse(date, dayFirst) is { } day)
            {
                days[date] = day;
            }
        }

        first = days.Values.DefaultIfEmpty().Min();
        StopDays = [.. ofStops.Select(Offset).OfType<double>().Distinct().Order()];
    }

    /// <summary>The midnight that begins each date of the stops, rising.</summary>
    public double[] StopDays { get; }

    /// <summary>The midnight from which a time without a date counts.</summary>
    public double Undated => StopDays.FirstOrDefault();

    /// <summary>The different dates in a table's columns of times.</summary>
    public static HashSet<string> DatesIn(Table table)
    {
        var dates = new HashSet<string>();
        var lookup = dates.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var column in table.Headings.Where(heading => table.RoleOf(heading) is Role.Opens or Role.Closes
            or Role.Window or Role.Closed or Role.Release or Role.Date or Role.BreakWindow or Role.BreakOpens
            or Role.BreakCloses))
        {
            for (var row = 0; row < table.Count; row++)
            {
                var cell = table[row, column];
                if (cell.Length < "1.1.31".Length)
                {
                    continue;
                }

                foreach (var match in Date().EnumerateMatches(cell))
                {
                    lookup.Add(cell.Slice(match.Index, match.Length));
                }
            }
        }

        return [.. dates.Select(Key)];
    }

    /// <summary>The minutes from the first midnight to the one that begins a date, or null when it is no date.</summary>
    public double? Offset(string date) =>
        days.TryGetValue(Key(date), out var day) ? (day.DayNumber - first.DayNumber) * Nights.Day : null;

    /// <summary>The same for any date, written as in the sheets or with its year first. Without dates, 0.</summary>
    public double? OffsetOfAny(string date) => days.Count == 0
        ? 0
        : Offset(date) ?? (Parse(Key(date), dayFirst)?.DayNumber - first.DayNumber) * Nights.Day;

    /// <summary>The date on which a time falls.</summary>
    public string DateOf(double time) => DateOnly
        .FromDayNumber((int)Math.Min(first.DayNumber + time / Nights.Day, DateOnly.MaxValue.DayNumber))
        .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string Key(string date) => date.Replace('-', '.').Replace('/', '.');

    private static (int Invalid, int Days) Spread(List<string> written, bool dayFirst)
    {
        var valid = written.Select(date => Parse(date, dayFirst)?.DayNumber).OfType<int>().ToList();
        return (written.Count - valid.Count, valid.Count == 0 ? 0 : valid.Max() - valid.Min());
    }

    private static DateOnly? Parse(string date, bool dayFirst)
    {
        string[] formats = dayFirst ? ["yyyy.M.d", "d.M.yyyy", "d.M.yy"] : ["yyyy.M.d", "M.d.yyyy", "M.d.yy"];
        return DateOnly.TryParseExact(date, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;
    }

    [GeneratedRegex(@"(?<![0-9:.])[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}(?![0-9:.])")]
    private static partial Regex Date();
}
