using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Plans;
using SomCluster.Formats.Sheets;
using SomCluster.Formats.Vroom;

namespace SomCluster.Formats;

/// <summary>Reads a plan from a .sol, a .tour, a JSON result or a driver's sheet, told apart by content.</summary>
internal static class PlanFile
{
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem that the plan is for.</param>
    /// <param name="lenient">Whether stops and vehicles that the problem lacks are dropped, and not refused.</param>
    public static PlanReading Read(string path, Problem problem, bool lenient = false) =>
        Read(InputFile.Read(path), path, problem, lenient);

    public static PlanReading Read(ReadOnlyMemory<byte> content, string fileName, Problem problem, bool lenient = false)
    {
        var plan = new PlanAssembler(problem, fileName, lenient);
        content = TextDecoder.ToUtf8(content, fileName, plan.Notices);
        return FormatScan.Of(content.Span) switch
        {
            FileFormat.Empty => throw plan.Error(0, "The file is empty."),
            FileFormat.Sol => SolReader.Read(content.Span, plan),
            FileFormat.Json when VroomPlanReader.Recognises(content, fileName) => VroomPlanReader.Read(content, plan),
            FileFormat.Json => ResultJsonReader.Read(content, plan),
            FileFormat.Tour => TourFormat.Read(content, plan),
            FileFormat.Salesmen => TourFormat.ReadSalesmen(content.Span, plan),
            FileFormat.BareNumbers => throw plan.Error(0, "The file holds only numbers. Put a line TOUR_SECTION before "
                + "a tour of nodes counted from 1, or 'Route #1:' before each route of stops counted from 0."),
            FileFormat.Tsplib or FileFormat.Solomon or FileFormat.LiLim or FileFormat.Sartori =>
                throw plan.Error(0, "This is a problem, or a tour with no TOUR_SECTION, where a plan is expected."),
            _ when FormatScan.IsMarkup(content.Span) => throw plan.Error(0, "This is a web page or XML, such as a report "
                + "or a map. A plan is read from .json, .sol, .tour, or a drivers' sheet saved as .csv or .xlsx."),
            _ => DriverSheetReader.Read(content, plan),
        };
    }
}
