using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads the drivers' breaks: a length, a window in which it starts, or both.</summary>
internal static class FleetBreaks
{
    /// <summary>A longer "break" is a time of day.</summary>
    private const double LongestClock = 5 * 60;

    /// <summary>Each row's breaks.</summary>
    public static List<DriverBreak>[] Read(Numbers numbers, Times times, int loadKinds)
    {
        var table = numbers.Table;
        var breaks = table.Rows.Select(_ => new List<DriverBreak>()).ToArray();
        var groups = WindowColumns.Find(table, Role.BreakOpens, Role.BreakCloses, Role.BreakWindow);
        var ordinals = table.Candidates(Role.Break).Select(each => each.Ordinal).Union(groups.Keys).Order().ToList();
        foreach (var ordinal in ordinals)
        {
            Heading? Nth(Role role) => table.Best(table.Candidates(role).Where(each => each.Ordinal == ordinal));
            var (length, load, group) = (Nth(Role.Break), Nth(Role.BreakLoad), groups.GetValueOrDefault(ordinal));
            var windows = group is null ? RowWindows.None : times.Windows([group], "break");
            var lengths = length is null ? new double[table.Count] : Lengths(numbers, times, length);
            var loads = load is null || loadKinds != 1 ? null : numbers.Amounts(load, double.PositiveInfinity);
            table.Use(loads is null ? null : load, "the most load aboard during the break");

            // "Break start" alone is when it starts, and "Break from" alone the earliest that it may.
            var isFixed = group is { Opens: { } opens, Closes: null } && !opens.Says("earliest", "from", "open");
            var end = group?.Closes is { } closes && IsEnd(table, closes) ? closes : null;
            bool Rests(int row) => lengths[row] > 0 || (windows[row].Length > 0 && table.IsBlank(row, length));
            foreach (var row in table.Rows.Where(Rests))
            {
                IReadOnlyList<double> most = loads is null || double.IsInfinity(loads[row]) ? [] : [loads[row]];
                var starts = table.IsBlank(row, end) ? windows[row] : Starts(table, row, windows[row], lengths[row]);
                breaks[row].AddRange(Of(lengths[row], starts, isFixed).Select(rest => rest with { MaxLoad = most }));
                var hasNoStart = table.IsBlank(row, group?.Opens) && table.IsBlank(row, group?.Both);
                if (breaks[row].Any(rest => double.IsInfinity(rest.Duration))
                    || (lengths[row] == 0 && (length is not null || hasNoStart)))
                {
                    throw table.Error(row, "The break needs a length. Give it in a column such as 'Break (min)'.");
                }
            }

            if (length is null && group is not null && breaks.Any(rests => rests.Count > 0))
            {
                table.Warn($"No column gives the length of the break in {Listing.Of(group.All)}, so it takes all of "
                    + "that time. For a shorter one within it, add a column such as 'Break (min)'.");
            }
        }

        return breaks;
    }

    /// <summary>"Break end" and "Break until" are when it is over, and "Break latest" is when it may last start.</summary>
    private static bool IsEnd(Table table, Heading closes) => !table.IsChosen(closes) && !closes.Says("start", "window")
        && (closes.Says("end") || (closes.Says("to") && !closes.Says("latest")));

    /// <summary>When a break may start that must be over by the end of these spans.</summary>
    private static TimeWindow[] Starts(Table table, int row, TimeWindow[] spans, double length) =>
        Array.ConvertAll(spans, span => End(span) - length is var last && last >= span.Opens
            ? span with { Closes = last }
            : throw table.Error(row, $"The break takes {length} minutes, more than there are from its start to its end."));

    private static double End(TimeWindow span) =>
        span.Closes + (Nights.CrossesMidnight(span.Opens, span.Closes) ? Nights.Day : 0);

    /// <summary>With no length, each span of time is a break from its beginning to its end.</summary>
    private static IEnumerable<DriverBreak> Of(double length, TimeWindow[] windows, bool isFixed)
    {
        DriverBreak At(double start, double duration) => new() { Duration = duration, Windows = [new(start, start)] };
        return length == 0 ? windows.Select(window => At(window.Opens, End(window) - window.Opens))
            : isFixed && windows is [var only] ? [At(only.Opens, length)]
            : [new DriverBreak { Duration = length, Windows = windows }];
    }

    private static double[] Lengths(Numbers numbers, Times times, Heading column)
    {
        var table = numbers.Table;
        var lengths = TimeLengths.Read(numbers, column, 0, "the break's length");
        if (times.AreReal)
        {
            TimeLengths.RefuseHours(table, column, 2, "0:30 or 30 min");
        }

        return table.FirstRow(row => lengths[row] > LongestClock && table[row, column].Contains(':')) is { } row
            ? throw table.Error(row, column, "which is a time of day. Give its length in a column such as 'Break (min)', "
                + $"and pass {table.Remedy("break-opens", column)}.")
            : lengths;
    }
}
