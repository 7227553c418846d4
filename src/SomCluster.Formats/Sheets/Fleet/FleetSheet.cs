using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>The file of --fleet: one row for each type of vehicle.</summary>
internal sealed class FleetSheet
{
    private readonly ReadOptions options;
    private readonly List<string> notices;
    private readonly Table table;
    private readonly Numbers numbers;

    public FleetSheet(ReadOptions options, List<string> notices)
    {
        (this.options, this.notices) = (options, notices);
        table = Open(options.FleetPath!);
        numbers = new Numbers(table);
        WindowPairs.Claim(table);
        Dates = Calendar.DatesIn(table);
        Bases = new FleetBases(numbers);
        Skills = new FleetSkills(table);
        Names = new FleetNames(table, Bases.Start);
    }

    public FleetBases Bases { get; }

    public FleetSkills Skills { get; }

    public FleetNames Names { get; }

    /// <summary>The dates in its shifts.</summary>
    public HashSet<string> Dates { get; }

    /// <summary>Whether <see cref="Apply"/> took the problem's speed from it.</summary>
    public bool GivesSpeeds { get; private set; }

    /// <summary>The files that <see cref="Apply"/> read for the vehicles' own matrices.</summary>
    public List<string> MatrixPaths { get; } = [];

    /// <summary>Replaces the problem's fleet with this one.</summary>
    /// <param name="data">The problem.</param>
    /// <param name="distanceUnit">The unit that its matrix names, or empty.</param>
    /// <param name="calendar">The dates of the stops and the fleet.</param>
    /// <param name="order">The places as the problem's file lists them, for a vehicle's own matrix.</param>
    public ProblemData Apply(ProblemData data, string distanceUnit, Calendar calendar, int[] order)
    {
        var onEarth = data.Metric == Metric.GreatCircle;
        distanceUnit = distanceUnit.Length == 0 && onEarth ? "km" : distanceUnit;
        var times = new Times(table, numbers, calendar, real: onEarth || data.ClockTimes);
        if (data.Fleet is not [{ Count: VehicleType.Unlimited, Capacity: [] }])
        {
            table.Notice("This fleet replaces the problem's own vehicles, and their limits.");
        }

        if (data.Hour != Overrides.MinutesInAnHour)
        {
            throw table.Error($"A fleet's sheet counts in minutes, but the problem's hour has {data.Hour} units. "
                + "Give the fleet in the problem's own file.");
        }

        var types = FleetLimits.Apply(Types(data, times, calendar), numbers, times, distanceUnit);
        data = data with { Fleet = FleetCosts.Apply(types, numbers, distanceUnit), Pins = Repinned(data, types) };
        var folder = Path.GetDirectoryName(options.FleetPath) ?? "";
        var matrices = new MatrixFile(data, order, options, notices);
        Roads ReadMatrix(string file)
        {
            MatrixPaths.Add(Path.Combine(folder, file));
            return matrices.Read(MatrixPaths[^1]);
        }

        data = FleetRoads.WithProfiles(data, table, ReadMatrix, distanceUnit);
        (data, GivesSpeeds) = FleetRoads.WithSpeeds(data, numbers, distanceUnit, options);
        data = WithBackhauls(Bases.Apply(data, data.Fleet));

        Leftovers.OfFleet.Check(table);
        table.WarnOfUnused();
        table.Finish(Listing.Count(table.Count, "vehicle type"));
        return data with
        {
            VehicleLimit = VehicleType.Unlimited,
            ClockTimes = data.ClockTimes || times.OnClock,
            Warnings = [.. data.Warnings, .. table.Warnings],
        };
    }

    private Table Open(string path)
    {
        var warnings = new List<string>();
        var content = SheetFile.Load(path, options, notices, warnings);
        if (FormatScan.Of(content.Span) is not (FileFormat.Sheet or FileFormat.Empty))
        {
            throw InputFile.Error(path, 0, "--fleet takes a CSV, TSV or xlsx sheet with a row for each vehicle type.");
        }

        var vocabulary = FleetHeadings.For(options);
        var sheet = SheetFile.Read(content, path, head => FleetHeadings.Fit(vocabulary, head), notices);
        var opened = new Table(sheet, vocabulary, notices);
        options.SheetLog?.Fleet = opened.Report;
        opened.Warnings.AddRange(warnings);
        return !opened.Headings.Any(heading => opened.RoleOf(heading) is not null)
            ? throw sheet.Error("No row of headings describes a fleet. They may be name, count, capacity, start, end, "
                + "shift, longest duration and more; --fleet-column ROLE=HEADING names others.")
            : opened.Count > 0 ? opened : throw opened.Error("There are no vehicles below the headings.");
    }

    private VehicleType[] Types(ProblemData data, Times times, Calendar calendar)
    {
        var shifts = times.Windows(WindowColumns.Find(table, Role.Opens, Role.Closes, Role.Window).Values, "shift");
        if (Array.FindIndex(shifts.Several, windows => windows.Length > 0) is >= 0 and var split)
        {
            throw table.Error(split, "The vehicle has several shifts. Give it one with a break, or a row for each.");
        }

        var off = FleetDays.Off(table, calendar, times.Dated ? shifts : null);
        var breaks = FleetBreaks.Read(numbers, times, data.LoadNames.Length);
        var (counts, skills) = (FleetCounts.Read(numbers), Skills.Read(data));
        var capacities = FleetCapacities.Read(table, numbers, data.LoadNames);
        string? Timed(string label) => data.CategoryTimes.Any(each => each.Category == label) ? label : null;
        var plain = new VehicleType();
        return [.. table.Rows.Select(row => new VehicleType
        {
            Name = Names.Unique[row],
            Count = off[row] ? 0 : counts[row],
            Capacity = capacities[row],
            ShiftStart = shifts.Opens.ElementAtOrDefault(row),
            ShiftEnd = shifts.Closes.Length > 0 ? shifts.Closes[row] : double.PositiveInfinity,
            Skills = skills[row].Length > 0 ? skills[row] : plain.Skills,
            Breaks = breaks[row].Count > 0 ? breaks[row] : plain.Breaks,
            Category = Timed(Names.Written[row]) ?? Timed(Names.Categories[row]) ?? "",
        })];
    }

    /// <summary>The problem's own pins, led to the vehicles of the same names in this fleet.</summary>
    private int[][] Repinned(ProblemData data, VehicleType[] types)
    {
        int Named(string name, int place) =>
            Array.FindIndex(types, type => type.Name == name && name.Length > 0) is >= 0 and var same
                ? same
                : throw table.Error($"Stop {InputFile.Quote(data.Ids[place])} is pinned to "
                    + $"{(name.Length > 0 ? InputFile.Quote(name) : "a vehicle with no name")}, which this fleet lacks.");
        return [.. data.Pins.Select((pins, place) => Array.ConvertAll(pins, pin => Named(data.Fleet[pin].Name, place)))];
    }

    private ProblemData WithBackhauls(ProblemData data)
    {
        if (table.Take(Role.Backhauls, "whether deliveries come before collections") is not { } column)
        {
            return data;
        }

        var last = table.IsYes(0, column) is true;
        return table.Rows.FirstOrDefault(row => (table.IsYes(row, column) is true) != last) is > 0 and var other
            ? throw table.Error(other, column, $"unlike {table.Where(0)}. The rule holds for all vehicles or for none.")
            : last ? data with { Backhauls = Backhauls.Last } : data;
    }
}
