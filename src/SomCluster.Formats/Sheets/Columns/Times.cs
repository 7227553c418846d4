namespace SomCluster.Formats.Sheets;

/// <summary>Reads a table's windows, shifts and lengths of time, all as minutes.</summary>
/// <param name="table">The table.</param>
/// <param name="numbers">Its numbers.</param>
/// <param name="real">Whether times must be real minutes, as on the Earth, and not a unit of the user's own.</param>
internal sealed class Times(Table table, Numbers numbers, bool real)
{
    private const double Day = 1440;

    private string date = "";

    /// <summary>Whether any time was written as on a clock.</summary>
    public bool OnClock { get; private set; }

    /// <summary>Windows from two columns, or from one that holds both ends. Empty when there is no column.</summary>
    public (double[] Opens, double[] Closes) Windows(Heading? opens, Heading? closes, Heading? both, string what)
    {
        if (both is not null && (opens ?? closes) is { } other)
        {
            throw table.Error($"The columns {both} and {other} both give the {what}. Rename or remove one of them.");
        }

        if ((both ?? opens ?? closes) is null)
        {
            return ([], []);
        }

        var from = new End(both ?? opens, 0, table.Count);
        var to = new End(both ?? closes, double.PositiveInfinity, table.Count);
        for (var row = 0; row < table.Count; row++)
        {
            ReadRow(row, from, to);
        }

        var how = SettleBareNumbers([from, to]);
        for (var row = 0; row < table.Count; row++)
        {
            to.Values[row] = OnClock && to.Values[row] == 0 && from.Values[row] > 0 ? Day : to.Values[row];
            if (to.Values[row] < from.Values[row])
            {
                throw table.Error(row, to.Column!, $"so the {what} ends before it begins. "
                    + "For a time after midnight count on, as in 26:00.");
            }
        }

        Log(both, $"the {what} ({how})");
        Log(opens, $"the {what}'s start ({how})");
        Log(closes, $"the {what}'s end ({how})");
        return (from.Values, to.Values);
    }

    /// <summary>Lengths of time: 10, 10 min, 1.5 h or 0:10.</summary>
    public double[] Lengths(Heading column, double blank, string what)
    {
        var values = new double[table.Count];
        var spellings = new SortedSet<string>(StringComparer.Ordinal);
        var (plain, clock) = (false, false);
        for (var row = 0; row < values.Length; row++)
        {
            var cell = table[row, column];
            if (Numbers.IsBlank(cell) || (double.IsInfinity(blank) && Numbers.IsUnlimited(cell)))
            {
                values[row] = blank;
            }
            else if (cell.ContainsAny(':', 'h') && ClockText.Of(cell) is { Date: "" } length)
            {
                var shorter = column.Keys[0].EndsWith("mmss", StringComparison.Ordinal) && cell.Count(':') == 1;
                values[row] = shorter ? length.Minutes / 60 : length.Minutes;
                spellings.Add(shorter ? "minutes:seconds" : "hours:minutes");
                clock = true;
            }
            else
            {
                values[row] = numbers.Amount(row, column, "min");
                plain = true;
            }
        }

        var unit = Units.Measure(column.Unit) == "time" && column.Unit != "min" ? $"in {column.Unit}" : "minutes";
        table.Use(column, $"{what} ({string.Join(" or ", plain || !clock ? spellings.Append(unit) : spellings)})");
        return values;
    }

    private void Log(Heading? column, string how)
    {
        if (column is not null)
        {
            table.Use(column, how);
        }
    }

    private void ReadRow(int row, End from, End to)
    {
        if (from.Column != to.Column)
        {
            Read(row, from, from.Column is null ? [] : table[row, from.Column], whole: true);
            Read(row, to, to.Column is null ? [] : table[row, to.Column], whole: true);
            return;
        }

        var cell = table[row, from.Column!];
        var (first, second) = Numbers.IsBlank(cell) || Numbers.IsUnlimited(cell)
            ? ("", "")
            : ClockText.Ends(cell)
                ?? throw table.Error(row, from.Column!, "where one span of time such as 08:00-12:00 is expected.");
        Read(row, from, first, whole: false);
        Read(row, to, second, whole: false);
    }

    private void Read(int row, End end, ReadOnlySpan<char> cell, bool whole)
    {
        if (Numbers.IsBlank(cell) || Numbers.IsUnlimited(cell))
        {
            end.Values[row] = end.Blank;
        }
        else if (ClockText.Of(cell) is { } clock)
        {
            if (clock.Date.Length > 0 && date.Length > 0 && clock.Date != date)
            {
                throw table.Error(row, end.Column!, $"but other times are on {date}. Plan one day at a time, "
                    + "and for a time after midnight count on, as in 26:00.");
            }

            date = clock.Date.Length > 0 ? clock.Date : date;
            end.Values[row] = clock.Minutes;
            end.Padded |= cell is ['0', _, _, _] && !cell.ContainsAnyExceptInRange('0', '9');
            OnClock = true;
        }
        else if (NumberText.Of(cell) is { Value: >= 0 } number && (whole || number is { Unit: "", Ambiguous: false }))
        {
            var stated = number.Unit.Length > 0 || Units.Measure(end.Column!.Unit) == "time";
            end.Values[row] = whole
                ? numbers.Amount(row, end.Column!, stated ? "min" : "")
                : number.Value * (stated ? Units.Factor(end.Column!.Unit, "min")!.Value : 1);
            OnClock |= end.Column!.Unit == "h" && real;
            if (!stated && number.Value > 0)
            {
                end.Bare.Add(row);
            }
        }
        else
        {
            throw table.Error(row, end.Column!, "where a time is expected, such as 08:30, 8:30 AM or 510 minutes.");
        }
    }

    /// <summary>A number with no unit is minutes, unless it looks like hours, a share of a day or 1730.</summary>
    private string SettleBareNumbers(End[] ends)
    {
        var bare = ends.SelectMany(end => end.Bare, (end, row) => (End: end, Row: row, Value: end.Values[row]));
        if (!bare.Any() || !(real || OnClock))
        {
            return OnClock ? "clock times" : "minutes";
        }

        var digits = bare.All(time => time.Value is >= 100 and <= 2400 && time.Value % 100 < 60 && time.Value % 5 == 0);
        var (how, convert) = bare.Max(time => time.Value) switch
        {
            <= 1 when bare.Any(time => time.Value < 1) =>
                ("shares of a day, as in a spreadsheet", value => Math.Round(value * 86_400) / 60),
            _ when digits && ends.Any(end => end.Padded) =>
                ("clock times with no colon", value => Math.Floor(value / 100) * 60 + value % 100),
            _ => ("", (Func<double, double>?)null),
        };
        if (convert is not null)
        {
            foreach (var (end, row, value) in bare)
            {
                end.Values[row] = convert(value);
            }

            OnClock = true;
            return how;
        }

        var hours = OnClock ? bare.MinBy(time => time.Value) : bare.MaxBy(time => time.Value);
        var latest = bare.MaxBy(time => time.Value);
        var doubtful = hours.Value <= 24 ? hours
            : digits && latest.Value > Day && bare.All(time => time.Value >= 400 && time.Value % 100 % 15 == 0) ? latest
            : default;
        return doubtful.End is null
            ? OnClock ? "clock times or minutes" : "minutes"
            : throw table.Error(doubtful.Row, doubtful.End.Column!, "which may be a time of day or minutes. "
                + "Write times as 08:30, or put (h) or (min) in the heading.");
    }

    /// <summary>One end of every row's window.</summary>
    private sealed class End(Heading? column, double blank, int rows)
    {
        public Heading? Column => column;

        public double Blank => blank;

        public double[] Values { get; } = new double[rows];

        /// <summary>The rows that hold a number with no unit.</summary>
        public List<int> Bare { get; } = [];

        /// <summary>Whether some time is written like 0830.</summary>
        public bool Padded { get; set; }
    }
}
