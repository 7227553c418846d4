using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>The file of --fleet: one row for each type of vehicle.</summary>
internal sealed class FleetSheet
{
    private const double None = double.PositiveInfinity;

    private readonly Table table;
    private readonly Numbers numbers;
    private readonly Heading? start;
    private readonly Heading? end;
    private readonly Heading? shiftStart;
    private readonly Heading? shiftEnd;

    public FleetSheet(string path, List<string> notices)
    {
        var content = SheetFile.Load(path, notices);
        if (FormatScan.Of(content.Span) is not (FileFormat.Sheet or FileFormat.Empty))
        {
            throw InputFile.Error(path, 0, "--fleet takes a CSV, TSV or xlsx sheet with a row for each vehicle type.");
        }

        var sheet = SheetFile.Read(content, path, FleetHeadings.All.Fit, notices);
        table = FleetHeadings.All.Fit(sheet) > 0
            ? new Table(sheet, FleetHeadings.All, notices)
            : throw sheet.Error("No row of headings describes a fleet. They may be name, count, capacity, start, end, "
                + "shift, longest duration, longest distance, fixed cost and cost per distance.");
        if (table.Count == 0)
        {
            throw table.Error("There are no vehicles below the headings.");
        }

        numbers = new Numbers(table);
        (start, shiftStart) = PlaceAndTime(Role.Start, Role.Opens);
        (end, shiftEnd) = PlaceAndTime(Role.End, Role.Closes);
    }

    public bool NamesEveryStart => start is not null && table.Rows.All(row => !table[row, start].IsEmpty);

    /// <summary>The places where its vehicles start or end, in rising order.</summary>
    public int[] Bases(string[] ids) => [.. new[] { start, end }.OfType<Heading>().SelectMany(table.Texts).Distinct()
        .Select(id => IndexOf(ids, id)).Where(place => place >= 0).Distinct().Order()];

    /// <summary>Replaces the problem's fleet with this one.</summary>
    /// <param name="data">The problem.</param>
    /// <param name="distanceUnit">The unit that its matrix names, or empty.</param>
    public ProblemData Apply(ProblemData data, string distanceUnit)
    {
        var onEarth = data.Metric == Metric.GreatCircle;
        distanceUnit = distanceUnit.Length == 0 && onEarth ? "km" : distanceUnit;
        var times = new Times(table, numbers, real: onEarth || data.ClockTimes);
        var (opens, closes) = times.Windows(shiftStart, shiftEnd, table.Find(Role.Window), "shift");
        var durations = Durations(times, real: onEarth || data.ClockTimes || times.OnClock);
        var names = Names();
        var counts = Counts();
        var capacities = FleetCapacities.Read(table, numbers, data.LoadNames);
        var fixedCosts = Amounts(Role.FixedCost, 0, "the fixed cost");
        var rates = Rates(distanceUnit);
        var ranges = Amounts(Role.Distance, None, "the longest distance", distanceUnit);
        var fleet = table.Rows.Select(row => WithDepots(row, data, new VehicleType
        {
            Name = names[row],
            Count = counts[row],
            Capacity = capacities[row],
            FixedCost = fixedCosts[row],
            CostPerDistance = rates[row],
            ShiftStart = opens.Length > 0 ? opens[row] : 0,
            ShiftEnd = closes.Length > 0 ? closes[row] : None,
            MaxDuration = durations[row],
            MaxDistance = ranges[row],
        })).ToArray();
        table.NoteUnused();
        if (data.Fleet is not [{ Count: VehicleType.Unlimited, Capacity: [] }])
        {
            table.Notice("This fleet replaces the problem's own vehicles, and their limits.");
        }

        table.Finish(Listing.Count(table.Count, "vehicle type"));
        return data with
        {
            Fleet = fleet,
            VehicleLimit = VehicleType.Unlimited,
            ClockTimes = data.ClockTimes || times.OnClock,
        };
    }

    private static int IndexOf(string[] ids, string id) => Array.IndexOf(ids, id) is >= 0 and var exact
        ? exact
        : Array.FindIndex(ids, other => other.Equals(id, StringComparison.OrdinalIgnoreCase));

    /// <summary>"Start" and "end" name depots, unless they hold times.</summary>
    private (Heading? Place, Heading? Time) PlaceAndTime(Role place, Role time)
    {
        var timed = table.Candidates(place).FirstOrDefault(column => table.Sample(column).DefaultIfEmpty("")
            .All(cell => cell.Any(letter => !char.IsDigit(letter)) && ClockText.Of(cell) is not null));
        if (timed is not null && table.Find(time) is { } other)
        {
            throw table.Error($"The columns {timed} and {other} mean the same. Rename or remove one of them.");
        }

        if (timed is not null)
        {
            table.Use(timed, "the shift");
        }

        var depot = table.Find(place);
        if (depot is not null)
        {
            table.Use(depot, place == Role.Start ? "the depot to start from" : "where to end (blank: at the start)");
        }

        return (depot, timed ?? table.Find(time));
    }

    private string[] Names()
    {
        if (table.Candidates(Role.Name).Find(heading => table.Sample(heading).Any()) is not { } column)
        {
            return [.. table.Rows.Select(_ => "")];
        }

        table.Use(column, "the name");
        var written = table.Texts(column);
        var repeated = written.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key).ToHashSet();
        var names = new UniqueNames();
        return [.. written.Select((name, row) =>
            name.Length == 0 ? throw table.Error(row, column, "where the others have a name. Give it one.")
            : repeated.Contains(name) && start is not null ? names.Take($"{name} {table[row, start]}".TrimEnd())
            : names.Take(name))];
    }

    private int[] Counts()
    {
        if (table.Find(Role.Count) is not { } column)
        {
            table.Notice("No column is called count, so each row is one vehicle.");
            return [.. table.Rows.Select(_ => 1)];
        }

        table.Use(column, "the count (blank: as many as needed)");
        return [.. numbers.Amounts(column, None).Select((count, row) =>
            count >= VehicleType.Unlimited ? VehicleType.Unlimited
            : double.IsInteger(count) ? (int)count
            : throw table.Error(row, column, "where a whole number of vehicles is expected."))];
    }

    private double[] Durations(Times times, bool real)
    {
        if (table.Find(Role.Duration) is not { } column)
        {
            return [.. table.Rows.Select(_ => None)];
        }

        var durations = times.Lengths(column, None, "the longest duration");
        foreach (var row in table.Rows.Where(_ => real && column.Unit.Length == 0))
        {
            if (NumberText.Of(table[row, column]) is { Unit: "", Ambiguous: false, Value: <= 24 })
            {
                throw table.Error(row, column, "which may be hours or minutes. Write 8:00, 8 h or 480 min.");
            }
        }

        return durations;
    }

    private double[] Rates(string distanceUnit)
    {
        if (table.Find(Role.CostPerDistance) is not { } column)
        {
            return [.. table.Rows.Select(_ => 1.0)];
        }

        var per = distanceUnit.Length > 0 && Units.Measure(column.Unit) == "length" ? column.Unit : distanceUnit;
        var length = Units.Factor(per, distanceUnit)!.Value;
        table.Use(column, $"the cost per {(per == distanceUnit ? "distance" : per == "mi" ? "mile" : per)} (blank: 1)");
        return [.. table.Rows.Select(row =>
            Numbers.IsBlank(table[row, column]) ? 1 : numbers.Price(row, column) / length)];
    }

    private double[] Amounts(Role role, double blank, string what, string unit = "")
    {
        if (table.Find(role) is not { } column)
        {
            return [.. table.Rows.Select(_ => blank)];
        }

        table.Use(column, what);
        return numbers.Amounts(column, blank, unit);
    }

    private VehicleType WithDepots(int row, ProblemData data, VehicleType type)
    {
        var depots = data.Ids[..data.DepotCount];
        var known = $"The depots are {Listing.Of(depots.Select(InputFile.Quote))}.";
        int Depot(Heading column) => IndexOf(depots, table[row, column].ToString()) is >= 0 and var depot
            ? depot
            : throw table.Error(row, column, $"which is not the id of a depot. {known}");

        var from = start is not null && !table[row, start].IsEmpty ? Depot(start)
            : depots.Length == 1 || (start is null && end is not null) ? 0
            : throw table.Error(row, $"The vehicle needs a depot in a column called start. {known}");
        var to = end is null ? "" : table[row, end].ToString();
        return to.Length == 0 ? type with { Start = from }
            : IndexOf(depots, to) < 0 && Heading.Fold(to) is "none" or "open" or "anywhere" or "last stop"
                ? type with { Start = from, Open = true }
            : type with { Start = from, End = Depot(end!) == from ? null : Depot(end!) };
    }
}
