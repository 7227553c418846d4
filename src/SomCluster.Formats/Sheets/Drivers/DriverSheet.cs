using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Sheets;

/// <summary>Writes a plan as CSV: one row a step, in the order of driving, then the stops that are left out.</summary>
internal static class DriverSheet
{
    /// <summary>Semicolons and tabs are among them, since a spreadsheet may split there too.</summary>
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",;\"\t\r\n");

    public static void Write(Stream stream, SolveResult result)
    {
        var plan = result.Plan;
        var columns = new DriverColumns(plan).All();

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

    public static IEnumerable<DriverRow> Rows(CheckedPlan plan) => plan.Routes
        .SelectMany(route => plan.Problem.ShowsSteps()
            ? route.Steps.Select((step, index) =>
                new DriverRow(step.Place, index, route, step.Arrival, step.Departure, step)
                {
                    Slack = step.Slack,
                    Fixed = step.Fixed,
                })
            : route.Stops.Select((visit, index) =>
                new DriverRow(visit.Place, index, route, visit.Arrival, visit.Departure)
                {
                    Slack = visit.Slack,
                    Fixed = visit.Fixed,
                }))
        .Concat(plan.UnservedPlaces.Select((place, index) => new DriverRow(place, index)));

    private static bool IsAscii(CheckedPlan plan)
    {
        var data = plan.Problem.Data;
        return data.Ids.Concat(data.CarriedNames).Concat(data.LoadNames).Concat(data.Carried.SelectMany(cells => cells))
            .Concat(data.Fleet.SelectMany(type => type.Breaks.Select(rest => rest.Name).Append(type.Name)))
            .Concat(data.Shipments.Select(shipment => shipment.Id)).Concat(data.Skills.SelectMany(skills => skills))
            .Concat(plan.Routes.SelectMany(route => route.Road?.Legs ?? []).Select(leg => leg.Via))
            .All(text => Ascii.IsValid(text));
    }
}
