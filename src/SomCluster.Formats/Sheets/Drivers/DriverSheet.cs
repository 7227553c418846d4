using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;

namespace SomCluster.Formats.Sheets;

/// <summary>Writes a plan as CSV: one row a stop, in the order of driving, and then the stops that are left out.</summary>
internal static class DriverSheet
{
    /// <summary>What stands under "order" for a stop that no vehicle serves.</summary>
    private const string Unserved = "unserved";

    /// <summary>Semicolons and tabs are among them, since a spreadsheet may split there too.</summary>
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",;\"\t\r\n");

    public static void Write(Stream stream, SolveResult result)
    {
        var plan = result.Plan;
        var columns = Columns(plan);

        // Excel takes UTF-8 for a legacy code page unless it is marked, and other tools stumble over the mark.
        using var text = new StreamWriter(stream, new UTF8Encoding(!IsAscii(plan)), 1 << 16, leaveOpen: true);
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        void WriteRow(IEnumerable<string> cells)
        {
            foreach (var cell in cells)
            {
                csv.WriteField(cell, cell.AsSpan().ContainsAny(Quoted) || cell != cell.Trim());
            }

            csv.NextRecord();
        }

        WriteRow(columns.Select(column => CellText.Guard(column.Heading)));
        foreach (var row in Rows(plan))
        {
            WriteRow(columns.Select(column => column.Cell(row)));
        }
    }

    private static IEnumerable<Row> Rows(CheckedPlan plan) => plan.Routes
        .SelectMany(route => route.Stops.Select((visit, index) => new Row(visit.Place, route, index)))
        .Concat(plan.UnservedPlaces.Select((place, index) => new Row(place, null, index)));

    private static List<Column> Columns(CheckedPlan plan)
    {
        var (problem, data) = (plan.Problem, plan.Problem.Data);
        string Time(double time) => double.IsFinite(time) ? TimeText.Of(problem, time) : "";
        Column Driven(string heading, Func<CheckedRoute, int, string> cell) =>
            new(heading, row => row.Route is null ? "" : cell(row.Route, row.Index));
        Column Figure(string heading, double[] values) => new(heading, row => Number(values[row.Place]));

        List<Column> first =
        [
            Driven("vehicle", (route, _) => CellText.Guard(route.Vehicle)),
            new("order", row => row.Route is null ? Unserved : Number(row.Index + 1)),
            new("stop", row => CellText.Guard(data.Ids[row.Place])),
            Driven("arrival", (route, index) => Time(route.Stops[index].Arrival)),
            Driven("departure", (route, index) => Time(route.Stops[index].Departure)),
            .. data.Demands.Length > 1
                ? data.LoadNames.Select((name, kind) => Figure(LoadHeading(name), data.Demands[kind]))
                : [new Column("load", row => Number(problem.Demand(row.Place)))],
        ];
        List<Column> last = [];
        if (data.Opens.Length + data.Closes.Length > 0)
        {
            last.Add(new("opens", row => problem.Opens(row.Place) > 0 ? Time(problem.Opens(row.Place)) : ""));
            last.Add(new("closes", row => Time(problem.Closes(row.Place))));
        }

        if (data.Metric == Metric.GreatCircle && problem.HasCoordinates)
        {
            last.AddRange(Figure("latitude", data.Y), Figure("longitude", data.X));
        }

        last.AddRange(
            Driven("start depot", (route, _) => CellText.Guard(data.Ids[route.Type.Start])),
            Driven("start time", (route, _) => Time(route.Departure)),
            Driven("end depot", (route, _) => route.Type.Open ? "" : CellText.Guard(data.Ids[route.Type.EndPlace])),
            Driven("end time", (route, _) => Time(route.Departure + route.Duration)));
        if (plan.UnservedPlaces.Length > 0)
        {
            var omissions = plan.Omissions;
            last.Add(new("why unserved", row => row.Route is null ? omissions[row.Index].Message : ""));
        }

        return [.. first, .. Carried(data, [.. first, .. last]), .. last];
    }

    private static IEnumerable<Column> Carried(ProblemData data, Column[] own) => data.CarriedNames.Zip(
        data.Carried,
        (name, cells) => new Column(
            own.Any(column => column.Heading.Equals(name, StringComparison.OrdinalIgnoreCase)) ? $"{name} (input)" : name,
            row => CellText.Guard(cells[row.Place])));

    private static string LoadHeading(string name) =>
        name.StartsWith("load", StringComparison.Ordinal) ? name : $"load {name}";

    private static string Number(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

    private static bool IsAscii(CheckedPlan plan)
    {
        var data = plan.Problem.Data;
        return data.Ids.Concat(data.CarriedNames).Concat(data.LoadNames).Concat(data.Carried.SelectMany(cells => cells))
            .Concat(data.Fleet.Select(type => type.Name)).All(text => Ascii.IsValid(text));
    }

    /// <summary>A stop, and its index on its route or else among the unserved.</summary>
    private readonly record struct Row(int Place, CheckedRoute? Route, int Index);

    private sealed record Column(string Heading, Func<Row, string> Cell);
}
