using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads a planner's sheet, one row a stop, together with its matrix and its fleet.</summary>
internal static class StopSheet
{
    /// <param name="content">A workbook, or UTF-8.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="options">Its matrix, fleet and depot are applied here; the other options are not.</param>
    /// <param name="notices">Takes the log.</param>
    public static ProblemData Read(
        ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices)
    {
        var table = Open(content, fileName, options, notices);
        var fleet = options.FleetPath is { } path ? new FleetSheet(path, notices) : null;
        var ids = StopIds.Read(table);
        var depots = StopDepots.Rows(table, ids, options.Depot, fleet);
        var data = ReadColumns(table, ids, depots, options);
        data = WithCarried(data, table);
        NoteWhatIsIdle(data, table, depots, options);
        table.Finish(Listing.Count(table.Count, "row"));

        var distanceUnit = "";
        if (options.MatrixPath is { } matrix)
        {
            (data, distanceUnit) = MatrixFile.Apply(data, matrix, [.. table.Rows], notices);
        }

        data = DepotChoice.WithoutDepotDemands(DepotChoice.MoveToFront(data, depots), notices);
        data = fleet?.Apply(data, distanceUnit) ?? WithOwnFleet(data, notices);
        return WithSpeed(data, options, notices);
    }

    private static Table Open(ReadOnlyMemory<byte> content, string fileName, ReadOptions options, List<string> notices)
    {
        var vocabulary = options.MatrixPath is null ? StopHeadings.WithCoordinates : StopHeadings.WithMatrix;
        var sheet = SheetFile.Read(content, fileName, vocabulary.Fit, notices);
        if (vocabulary.BestRow(sheet) is { Suffices: false, Row: var row, Known: var known }
            && !(known > 0 && StopPositions.HasPair(sheet, row + 1)))
        {
            var found = Listing.Of(sheet.Filled(row).Select(at => InputFile.Quote(sheet[row, at].ToString())), 12);
            throw sheet.Error(row, options.MatrixPath is null
                ? $"No headings name the coordinates: there is {found}. A sheet of stops needs the columns latitude "
                    + "and longitude, or x and y, or else --matrix. Addresses are not looked up."
                : $"No heading names the stops: there is {found}. Add a column called id or name.");
        }

        var table = new Table(sheet, vocabulary, notices);
        return table.Count > 0 ? table : throw table.Error("There are no rows below the headings, not even a depot.");
    }

    private static ProblemData ReadColumns(Table table, string[] ids, int[] depots, ReadOptions options)
    {
        var numbers = new Numbers(table);
        var (x, y, metric) = StopPositions.Read(table, numbers, required: options.MatrixPath is null);
        var (loadNames, demands) = StopLoads.Read(table, numbers, depots, hasFleet: options.FleetPath is not null);
        var times = new Times(table, numbers, real: metric == Metric.GreatCircle);
        var (opens, closes) =
            times.Windows(table.Find(Role.Opens), table.Find(Role.Closes), table.Find(Role.Window), "window");
        var penalty = table.Find(Role.Penalty);
        if (penalty is not null)
        {
            table.Use(penalty, "the penalty for leaving a stop out (blank: it must be served)");
        }

        return new ProblemData
        {
            Name = Path.GetFileNameWithoutExtension(table.Sheet.Name.Split(", sheet '")[0]),
            Ids = ids,
            X = x,
            Y = y,
            Metric = metric,
            LoadNames = loadNames,
            Demands = demands,
            Opens = opens,
            Closes = closes,
            Service = table.Find(Role.Service) is { } service ? times.Lengths(service, 0, "the service time") : [],
            Penalties = penalty is null ? [] : numbers.Amounts(penalty, double.PositiveInfinity),
            ClockTimes = times.OnClock,
        };
    }

    private static ProblemData WithCarried(ProblemData data, Table table)
    {
        var carried = table.Unused.ToList();
        if (carried.Count > 0)
        {
            table.Notice($"Carried into the output, and not used in planning: {Listing.Of(carried, 30)}.");
        }

        static bool IsTime(string cell) => (ClockText.Ends(cell)?.To ?? cell) is var time
            && !time.All(char.IsDigit) && ClockText.Of(time) is not null;
        foreach (var column in carried.Where(column => table.Sample(column).DefaultIfEmpty("").All(IsTime)))
        {
            table.Notice($"The column {column} holds times. If a plan must keep them, "
                + "call it opens, closes, window or service time.");
        }

        var names = new UniqueNames();
        return data with
        {
            CarriedNames = [.. carried.Select(column => names.Take(column.Text))],
            Carried = [.. carried.Select(table.Texts)],
        };
    }

    private static void NoteWhatIsIdle(ProblemData data, Table table, int[] depots, ReadOptions options)
    {
        if (data.Service.Length > 0 && depots.Any(row => data.Service[row] > 0))
        {
            table.Notice("A depot's service time is not used. To allow for loading, let the depot open later.");
        }

        if (data.Demands.Length > 0 && options is { Capacity: null, FleetPath: null })
        {
            table.Notice("Nothing limits a vehicle's load. --capacity or --fleet does.");
        }
    }

    private static ProblemData WithOwnFleet(ProblemData data, List<string> notices)
    {
        if (data.DepotCount == 1)
        {
            return data;
        }

        notices.Add($"Each of the {data.DepotCount} depots has as many vehicles as it needs. --fleet lists them.");
        var depots = Enumerable.Range(0, data.DepotCount);
        return data with { Fleet = [.. depots.Select(at => new VehicleType { Name = data.Ids[at], Start = at })] };
    }

    private static ProblemData WithSpeed(ProblemData data, ReadOptions options, List<string> notices)
    {
        if (options.Speed is not null || data.TimeMatrix.Length > 0)
        {
            return data;
        }

        if (data is { Metric: Metric.GreatCircle, DistanceMatrix: [] })
        {
            notices.Add($"Distances are great-circle kilometres, driven at {ProblemBuilder.RoadSpeed} km/h. "
                + "--speed changes that.");
            return data with { TimePerDistance = 60 / ProblemBuilder.RoadSpeed };
        }

        if (data.ClockTimes || (data.Metric == Metric.GreatCircle && data.Closes.Length > 0))
        {
            notices.Add("A unit of distance takes one minute. --speed gives the distance covered in an hour.");
        }

        return data;
    }
}
