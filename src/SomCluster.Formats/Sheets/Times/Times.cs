using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads a table's windows, shifts and other points in time, all as minutes.</summary>
/// <param name="table">The table.</param>
/// <param name="numbers">Its numbers.</param>
/// <param name="calendar">Its dates.</param>
/// <param name="real">Whether times must be real minutes, as on the Earth, and not a unit of the user's own.</param>
internal sealed class Times(Table table, Numbers numbers, Calendar calendar, bool real)
{
    private readonly SortedSet<int> overnight = [];
    private string zone = "";

    /// <summary>Whether any time was written as on a clock.</summary>
    public bool OnClock { get; private set; }

    /// <summary>Whether any time came with a date.</summary>
    public bool Dated { get; private set; }

    public bool AreReal => real || OnClock;

    /// <summary>Each row's windows, from all of these columns.</summary>
    public RowWindows Windows(IReadOnlyCollection<WindowColumns> groups, string what)
    {
        var spans = groups.SelectMany(group => Read(group, what)).ToList();
        var how = Settle([.. spans.SelectMany(span => new[] { span.From, span.To })]);
        foreach (var group in groups)
        {
            table.Use(group.Both, $"the {what} ({how})");
            table.Use(group.Opens, $"the {what}'s start ({how})");
            table.Use(group.Closes, $"the {what}'s end ({how})");
        }

        overnight.Clear();
        var windows = spans.Count == 0 ? RowWindows.None
            : spans is [var (from, to)] ? Single(from, to, what)
            : RowWindows.Of(table.Rows.Select(row => spans
                .Where(span => !double.IsNaN(span.From.Values[row]) || !double.IsNaN(span.To.Values[row]))
                .Select(span => Window(row, span.From, span.To, what))));
        if (overnight.Count > 0)
        {
            table.Warn($"A {what} that ends before it begins is taken to end on the next day: "
                + $"{Listing.Of(overnight.Select(table.Where).Distinct())}.");
        }

        return windows;
    }

    /// <summary>A point in time for each row, where a blank is 0.</summary>
    public double[] Moments(Heading heading, string what)
    {
        var column = Read(heading);
        table.Use(heading, $"{what} ({Settle([column])})");
        return Array.ConvertAll(column.Values, time => double.IsNaN(time) ? 0 : time);
    }

    private string Settle(List<TimeColumn> columns)
    {
        var converted = AreReal ? BareTimes.Settle(table, columns, OnClock) : null;
        var unit = columns.Find(column => column.Heading?.Unit is "s" or "h") is { } stated
            ? $"in {stated.Heading!.Unit}"
            : "minutes";
        OnClock |= converted is not null;
        return converted ?? (!OnClock ? unit
            : columns.Any(column => column.Bare.Count > 0) ? "clock times or minutes"
            : "clock times");
    }

    private RowWindows Single(TimeColumn from, TimeColumn to, string what)
    {
        for (var row = 0; row < table.Count; row++)
        {
            (from.Values[row], to.Values[row]) = Window(row, from, to, what);
        }

        return new RowWindows(from.Values, to.Values, []);
    }

    private TimeWindow Window(int row, TimeColumn from, TimeColumn to, string what)
    {
        var opens = double.IsNaN(from.Values[row]) ? 0 : from.Values[row];
        var closes = double.IsNaN(to.Values[row]) ? double.PositiveInfinity : to.Values[row];
        if (closes >= opens)
        {
            return new TimeWindow(opens, closes);
        }

        var midnight = Math.Floor(opens / Nights.Day) * Nights.Day;
        if (OnClock && closes == midnight)
        {
            return new TimeWindow(opens, midnight + Nights.Day);
        }

        overnight.Add(row);
        return OnClock && closes > midnight && Nights.CrossesMidnight(opens - midnight, closes - midnight)
            ? new TimeWindow(opens, closes + Nights.Day)
            : throw table.Error(row, to.Heading!, $"so the {what} ends before it begins. "
                + "For a time after midnight count on, as in 26:00.");
    }

    private List<(TimeColumn From, TimeColumn To)> Read(WindowColumns group, string what)
    {
        List<(TimeColumn From, TimeColumn To)> spans = [];
        for (var row = 0; row < table.Count && group.Both is { } both; row++)
        {
            var cell = table[row, both];
            var isAnyTime = Numbers.IsBlank(cell) || Numbers.IsUnlimited(cell) || cell is "24h" or "24 h";
            var written = isAnyTime ? [] : SpanText.In(cell)
                ?? throw table.Error(row, both, "where a span of time such as 08:00-12:00 is expected, or several.");
            if (written.Length > 0 && (group.Opens ?? group.Closes) is not null
                && group.All.Skip(1).FirstOrDefault(end => !table.IsBlank(row, end)) is { } other)
            {
                throw table.Error($"The columns {both} and {other} both give the {what}. "
                    + $"Remove one, or pass {table.Remedy("carry", both)}.");
            }

            while (spans.Count < Math.Max(1, written.Length))
            {
                spans.Add((new TimeColumn(both, table.Count), new TimeColumn(both, table.Count)));
            }

            for (var nth = 0; nth < written.Length; nth++)
            {
                Read(row, spans[nth].From, written[nth].From, whole: false);
                Read(row, spans[nth].To, written[nth].To, whole: false);
            }
        }

        return (group.Opens ?? group.Closes) is null ? spans : [.. spans, (Read(group.Opens), Read(group.Closes))];
    }

    private TimeColumn Read(Heading? heading)
    {
        var column = new TimeColumn(heading, table.Count);
        for (var row = 0; row < table.Count && heading is not null; row++)
        {
            Read(row, column, table[row, heading], whole: true);
        }

        return column;
    }

    private void Read(int row, TimeColumn column, ReadOnlySpan<char> cell, bool whole)
    {
        var heading = column.Heading!;
        if (Numbers.IsBlank(cell) || Numbers.IsUnlimited(cell))
        {
            return;
        }

        if (ClockText.Of(cell) is { } clock)
        {
            column.Values[row] = Midnight(row, heading, clock) + clock.Minutes;
            column.Padded |= cell is ['0', _, _, _] && !cell.ContainsAnyExceptInRange('0', '9');
            OnClock = true;
        }
        else if (NumberText.Of(cell) is { Value: >= 0 } number && (whole || number is { Unit: "", Ambiguous: false }))
        {
            var stated = number.Unit.Length > 0 || Units.Measure(heading.Unit) == "time";
            column.Values[row] = whole
                ? numbers.Amount(row, heading, stated ? "min" : "")
                : number.Value * (stated ? Units.Factor(heading.Unit, "min")!.Value : 1);
            OnClock |= heading.Unit == "h" && real;
            if (!stated && number.Value > 0)
            {
                column.Bare.Add(row);
            }
        }
        else
        {
            throw table.Error(row, heading, "where a time is expected, such as 08:30, 8:30 AM or 510 minutes.");
        }
    }

    private double Midnight(int row, Heading heading, ClockText clock)
    {
        if (clock.Date.Length == 0)
        {
            return calendar.Undated;
        }

        (Dated, zone) = (true, zone.Length > 0 ? zone : clock.Zone);
        return clock.Zone.Length > 0 && clock.Zone != zone
            ? throw table.Error(row, heading, $"but other times are in the zone {zone}. Write all in local time.")
            : calendar.Offset(clock.Date) ?? throw table.Error(row, heading, "whose date does not exist.");
    }
}
