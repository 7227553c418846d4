using System.Globalization;
using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.RunSheets;

/// <summary>
/// Writes the drivers' workbook: all routes on one sheet, which can be read back, and a sheet for each driver.
/// </summary>
internal static class DriversWorkbook
{
    private const int WidestColumn = 28;

    private static readonly (string Heading, Func<RunRow, string> Cell)[] Columns =
    [
        ("#", row => row.Number),
        ("Stop", row => row.Id == "" ? row.Title : $"{row.Title} ({row.Id})"),
        ("Status", row => row.Mark),
        ("Address", row => $"{row.Address}\n{row.Phone}".Trim()),
        ("Arrive", row => row.Arrival),
        ("Leave", row => row.Departure),
        ("Window", row => row.Window.Replace(", ", "\n", StringComparison.Ordinal)),
        ("Slack", row => row.Slack),
        ("Load", row => row.Load),
        ("Notes", row => string.Join('\n', row.Notes)),
    ];

    public static void Write(Stream stream, SolveResult result)
    {
        using var book = new WorkbookWriter(stream);
        WriteAll(book, result.Plan);
        foreach (var sheet in RunSheet.All(result.Plan))
        {
            Write(book, sheet);
        }
    }

    private static double Width(string heading, IEnumerable<string> cells)
    {
        var lines = cells.Take(1000).Append(heading).SelectMany(cell => cell.Split('\n'));
        return 2 + Math.Min(WidestColumn, 1.05 * lines.Max(line => line.Length));
    }

    private static void WriteAll(WorkbookWriter book, CheckedPlan plan)
    {
        var (columns, rows) = (new DriverColumns(plan).All(), DriverSheet.Rows(plan));
        OutputCell Cell(DriverColumns.Column column, DriverRow row) => CellText.Unguard(column.Cell(row)) is var text
            && !column.IsText && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                ? new OutputCell(text, CellLook.Number)
                : new OutputCell(text);
        book.Add(new OutputSheet(
            "All routes",
            [.. columns.Select(column => Width(column.Heading, rows.Select(column.Cell)))],
            [],
            [.. columns.Select(column => column.Heading)],
            rows.Select(row => columns.ConvertAll(column => Cell(column, row)))));
    }

    private static void Write(WorkbookWriter book, RunSheet sheet)
    {
        var columns =
            Columns.Where((column, index) => index < 2 || sheet.Rows.Any(row => column.Cell(row) != "")).ToList();
        var links = sheet.Rows.Any(row => row.Link != "");
        columns.AddRange(links ? [("Map", row => row.Link == "" ? "" : "Navigate")] : []);
        OutputCell Cell(RunRow row, int index) =>
            columns[index].Cell(row) is var text && links && index == columns.Count - 1
            ? new OutputCell(text, CellLook.Link, row.Link)
            : new OutputCell(text, index == 0 && text != "" ? CellLook.Number : CellLook.Text);
        book.Add(new OutputSheet(
            sheet.Title,
            [.. columns.Select((column, index) =>
                Math.Max(index == 1 ? 24 : 0, Width(column.Heading, sheet.Rows.Select(column.Cell))))],
            [sheet.Title, sheet.Summary, .. sheet.Alerts, .. sheet.Changes],
            [.. columns.Select(column => column.Heading)],
            sheet.Rows.Select(row => columns.Select((_, index) => Cell(row, index)).ToList()))
        {
            FitsOnePage = sheet.Rows.Length <= 60,
        });
    }
}
