using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads a planner's sheet, one row a stop, together with its matrices and its fleet.</summary>
internal sealed class StopSheet
{
    private readonly ReadOptions options;
    private readonly List<string> notices;
    private readonly Table table;
    private readonly Numbers numbers;
    private readonly int written;
    private readonly FleetSheet? fleet;
    private Calendar? calendar;
    private FormerNames former = new();

    private StopSheet(ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices)
    {
        (this.options, this.notices) = (options, notices);
        table = Open(content, fileName);
        (numbers, written) = (new Numbers(table), table.Count);
        fleet = options.FleetPath is null ? null : new FleetSheet(options, notices);
    }

    private bool HasMatrix => (options.MatrixPath ?? options.TimesPath) is not null;

    /// <param name="content">A workbook, or UTF-8.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="options">Its matrices, fleet, columns and depot are applied here; the other options are not.</param>
    /// <param name="notices">Takes the log.</param>
    public static (ProblemData Data, string DistanceUnit, FormerNames Former, FleetSheet? Fleet, Calendar? Dates) Read(
        ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices)
    {
        var sheet = new StopSheet(content, fileName, options, notices);
        var (data, distanceUnit) = sheet.Read();
        return (data, distanceUnit, sheet.former, sheet.fleet, sheet.calendar);
    }

    private Table Open(ReadOnlyMemory<byte> content, string fileName)
    {
        var vocabulary = StopHeadings.For(options);
        var sheet = SheetFile.Read(content, fileName, vocabulary.Fit, notices);
        if (vocabulary.BestRow(sheet) is { Suffices: false, Row: var row, Known: var known }
            && !(known > 0 && StopPositions.HasPair(sheet, row + 1)))
        {
            var headings = sheet.Filled(row).Select(at => sheet[row, at].ToString()).ToList();
            vocabulary.Choices.CheckAgainst(sheet, row, headings);
            options.SheetLog?.Stops = () => new Table(sheet, vocabulary, []).Report();
            var found = Listing.Of(headings.Select(InputFile.Quote), 12);
            throw sheet.Error(row, HasMatrix
                ? $"No heading names the stops: there is {found}. Name that column with --column id=HEADING."
                : $"No headings name the coordinates: there is {found}. {StopPositions.Remedy}");
        }

        var opened = new Table(sheet, vocabulary, notices);
        options.SheetLog?.Stops = opened.Report;
        return opened.Count > 0 ? opened : throw opened.Error("There are no rows below the headings, not even a depot.");
    }

    private (ProblemData, string) Read()
    {
        LoadColumns.ClaimDeliveries(table);
        WindowPairs.Claim(table);
        var ends = BothEnds.Unfold(table, HasMatrix);
        var kinds = StopKinds.Read(table);
        var shipments = ends.Length > 0 ? StopShipments.Unfolded(table, ends) : StopShipments.Paired(table, kinds);
        var data = Places(shipments);
        var depots = Depots(data);
        calendar = new Calendar(Calendar.DatesIn(table), fleet?.Dates ?? []);
        data = StopLoads.Read(data, numbers, kinds, depots, hasFleet: fleet is not null);
        data = StopTimes.Read(data, numbers, calendar, fleet?.Names.Labels ?? []);
        data = StopShipments.WithOnePrice(StopChoice.Read(data, numbers, options.AllowUnserved), table);
        data = data with { Skills = StopSkills.Read(table, fleet?.Skills) };
        var pins = StopPins.Column(table, fleet?.Names.Labels);
        data = Finish(data, depots);

        (data, var distanceUnit) = new MatrixFile(data, [.. table.Rows], options, notices).Apply();
        data = DepotChoice.WithoutDepotDemands(DepotChoice.MoveToFront(data, depots));
        if (fleet is null)
        {
            return (AssumedSpeed.Apply(WithOwnFleet(data), distanceUnit, options), distanceUnit);
        }

        int[] rows = [.. depots, .. table.Rows.Except(depots)];
        data = fleet.Apply(data, distanceUnit, calendar, [.. table.Rows.OrderBy(place => rows[place])]);
        rows = [.. depots, .. Enumerable.Repeat(-1, data.DepotCount - depots.Length), .. rows[depots.Length..]];
        data = pins is null ? data : StopPins.Apply(data, table, pins, rows, fleet.Names.Categories);
        return (fleet.GivesSpeeds ? data : AssumedSpeed.Apply(data, distanceUnit, options), distanceUnit);
    }

    private ProblemData Places(Shipment[] shipments)
    {
        var ids = Ids(shipments);
        var (x, y, metric) = StopPositions.Read(table, numbers, required: !HasMatrix);
        var name = Path.GetFileNameWithoutExtension(table.Sheet.Name.Split(", sheet '")[0]);
        return new ProblemData { Name = name, Ids = ids, X = x, Y = y, Metric = metric, Shipments = shipments };
    }

    private string[] Ids(Shipment[] shipments)
    {
        // Version 1.0 knew no shipments, so it wrote no plan for them.
        if (shipments.Length > 0)
        {
            return StopIds.Read(table, shipments);
        }

        var before = FormerColumns.StopIds(table);
        var guessed = StopIds.Columns(table).TakeWhile(each => table.MeaningOf(each)!.Doubtful).ToList();
        if (guessed is [var first, ..] && DepotsGoByNumbers(before, first))
        {
            guessed.ForEach(each => table.Assign(each, null));
        }

        var heading = StopIds.Columns(table).FirstOrDefault()?.Text;
        var ids = StopIds.Read(table, shipments);
        former = new() { Stops = ids.Zip(before).Where(id => id.First != id.Second).ToDictionary(), IdHeading = heading };
        return ids;
    }

    /// <summary>Where a depot is called by its row's number, as in version 1.0, the rows keep their numbers.</summary>
    private bool DepotsGoByNumbers(string[] rowNumbers, Heading guessed)
    {
        int[] Called(string[] ids) =>
            [.. table.Rows.Where(row => ids[row] == options.Depot).Take(1), .. fleet?.Bases.Named(ids) ?? []];

        var cells = table.Texts(guessed);
        var (byNumber, byCell) = (Called(rowNumbers), Called(cells));
        var both = byNumber.Length == byCell.Length && byNumber.Any(row => rowNumbers[row] != cells[row]);
        if (both)
        {
            table.Warn($"A depot is called by a number that is both a row's and in the column {guessed}. The row's "
                + $"is taken, unless you pass {table.Remedy("id", guessed)}.");
        }

        return both || byNumber.Length > byCell.Length;
    }

    private int[] Depots(ProblemData data)
    {
        var depots = StopDepots.Marked(table) is [_, ..] marked
            ? marked
            : StopDepots.Unmarked(table, data, options.Depot, fleet?.Bases);
        var ends = data.Shipments.SelectMany(each => new[] { each.Pickup, each.Delivery });
        return ends.Intersect(depots).ToList() is [var end, ..]
            ? throw table.Error(end, "The row is taken for the depot, but is an end of a shipment. Add a row for the "
                + "depot above it, or give the fleet coordinates to start from.")
            : depots;
    }

    /// <summary>Carries the other columns along, and closes the log.</summary>
    private ProblemData Finish(ProblemData data, int[] depots)
    {
        Leftovers.OfStops.Check(table);
        HiddenRules.Check(table, data.Opens.Length == 0 ? depots : []);
        var carried = table.Unused.ToList();
        if (carried.Count > 0)
        {
            table.Notice($"Carried into the output, and not used in planning: {Listing.Of(carried, 30)}.");
        }

        if (data.Service.Length > 0 && depots.Any(row => data.Service[row] > 0))
        {
            table.Warn("A depot's service time is not used. To allow for loading, let the depot open later.");
        }

        if (Array.FindAll(depots, row => data.Windows.ElementAtOrDefault(row) is [_, ..]) is [var split, ..])
        {
            throw table.Error(split, "The depot has several windows, which only a stop can have. For a rest at noon, "
                + "give the fleet a break.");
        }

        var figures = carried.Find(column => table.RoleOf(column) is null && table.Holds(column, Content.Amounts));
        if (data.Demands.Length == 0 && options.Capacity < double.MaxValue && figures is not null)
        {
            throw table.Error("--capacity has nothing to limit, since no column is understood as the demand. Name it, "
                + $"as in {table.Remedy("demand", figures)}.");
        }

        if (!HasMatrix)
        {
            StopPositions.CheckForDegrees(table, data);
        }

        table.Finish(Listing.Count(written, "row"));
        var names = new UniqueNames();
        return data with
        {
            CarriedNames = [.. carried.Select(column => names.Take(column.Text))],
            Carried = [.. carried.Select(table.Texts)],
            Warnings = [.. table.Warnings],
        };
    }

    private ProblemData WithOwnFleet(ProblemData data)
    {
        if (data.DepotCount == 1)
        {
            return data;
        }

        notices.Add($"Each of the {data.DepotCount} depots has as many vehicles as it needs. --fleet lists them.");
        var depots = Enumerable.Range(0, data.DepotCount);
        return data with { Fleet = [.. depots.Select(at => new VehicleType { Name = data.Ids[at], Start = at })] };
    }
}
