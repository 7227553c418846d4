using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads when each stop may be served, and how long it takes.</summary>
internal static class StopTimes
{
    /// <summary>A usual stop of this many minutes is rare, and of this many seconds common.</summary>
    private const double SuspectService = 180;

    /// <param name="data">The places.</param>
    /// <param name="numbers">The table's numbers.</param>
    /// <param name="calendar">Its dates.</param>
    /// <param name="categories">The names and types of the fleet's vehicles, which may have times of their own.</param>
    public static ProblemData Read(ProblemData data, Numbers numbers, Calendar calendar, IEnumerable<string> categories)
    {
        var table = numbers.Table;
        var times = new Times(table, numbers, calendar, real: data.Metric == Metric.GreatCircle);
        var windows = times.Windows(WindowColumns.Find(table, Role.Opens, Role.Closes, Role.Window).Values, "window");
        if (table.Candidates(Role.Closed) is [_, ..] closed)
        {
            var gaps = times.Windows([.. closed.Select(column => new WindowColumns(null, null, column))], "closed time");
            windows = RowWindows.Of(table.Rows.Select(row => Without(windows[row], gaps[row]) is [_, ..] open ? open
                : throw table.Error(row, closed[0], "which leaves no time at which the stop is open.")));
        }

        windows = StopDays.Apply(windows, table, calendar, times);
        var release = table.Find(Role.Release) is { } ready ? times.Moments(ready, "when the goods are ready") : [];
        var own = categories.Select(category => new CategoryTimes(
                category, OfCategory(numbers, Role.Service, category), OfCategory(numbers, Role.Setup, category)))
            .Where(each => each.Service.Length + each.Setup.Length > 0).ToList();
        var (service, setup) = (Usual(numbers, Role.Service, times, windows), Usual(numbers, Role.Setup, times, windows));
        double[] Filled(double[] column, double[] usual) =>
            [.. column.Select((time, row) => double.IsNaN(time) ? usual.ElementAtOrDefault(row) : time)];
        return data with
        {
            Opens = windows.Opens,
            Closes = windows.Closes,
            Windows = windows.Several,
            Release = release,
            Service = service,
            Setup = setup,
            CategoryTimes = [.. own.Select(each =>
                each with { Service = Filled(each.Service, service), Setup = Filled(each.Setup, setup) })],
            ClockTimes = times.OnClock,
        };
    }

    private static List<TimeWindow> Without(TimeWindow[] windows, TimeWindow[] gaps) => gaps.Aggregate(
        windows.DefaultIfEmpty(new TimeWindow(0, double.PositiveInfinity)).ToList(),
        (open, gap) => [.. open.SelectMany(window => window.Closes <= gap.Opens || window.Opens >= gap.Closes
            ? [window]
            : new[] { window with { Closes = gap.Opens }, window with { Opens = gap.Closes } }
                .Where(part => part.Opens < part.Closes))]);

    /// <summary>A column such as "Service van (min)", in which a blank is NaN; or none.</summary>
    private static double[] OfCategory(Numbers numbers, Role role, string category)
    {
        var table = numbers.Table;
        var words = new Heading(0, category).Terms.Select(term => term.Text).ToList();
        bool IsOwn(Heading column) => words.Count > 0 && words.All(word => column.Terms.Any(term => term.Text == word))
            && string.Join(' ', column.Terms.Select(term => term.Text).Except(words)) is var rest
            && (table.IsChosen(column)
                ? table.RoleOf(column) == role && rest.Length == 0
                : table.Vocabulary.MeaningOf(new Heading(0, rest), table.ContentOf(column))?.Role == role);
        return table.Unused.FirstOrDefault(IsOwn) is { } own
            ? TimeLengths.Read(numbers, own, double.NaN, $"the {ColumnChoices.NameOf(role)} time of {category}")
            : [];
    }

    private static double[] Usual(Numbers numbers, Role role, Times times, RowWindows windows)
    {
        var (table, name) = (numbers.Table, ColumnChoices.NameOf(role));
        if (table.Find(role) is not { } column)
        {
            return [];
        }

        var lengths = TimeLengths.Read(numbers, column, 0, $"the {name} time");
        var given = lengths.Where(length => length > 0).Take(1000).Order().ToList();
        var areBare = column.Unit.Length == 0
            && table.Sample(column).All(cell => !cell.Any(letter => letter == ':' || char.IsLetter(letter)));
        if (times.AreReal && areBare && given.Count > 0 && given[given.Count / 2] >= SuspectService)
        {
            var day = windows.Closes.Length > 0 && double.IsFinite(windows.Closes.Max())
                ? windows.Closes.Max() - windows.Opens.Min()
                : Nights.Day;
            var remedy = $"If the column holds seconds, pass {table.Remedy($"{name}:s", column)}";
            if (given[^1] > Math.Max(day, 8 * 60))
            {
                throw table.Error(Array.IndexOf(lengths, given[^1]), column,
                    $"which as minutes is longer than the whole day's work. {remedy}, and for minutes write min for s.");
            }

            table.Warn($"The column {column} is read as minutes, so a usual stop takes {given[given.Count / 2] / 60:0.#} "
                + $"hours. {remedy}.");
        }

        return lengths;
    }
}
