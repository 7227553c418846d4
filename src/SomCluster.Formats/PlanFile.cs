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
    /// <param name="former">What version 1.0 called the problem's stops and vehicles.</param>
    public static PlanReading Read(string path, Problem problem, bool lenient = false, FormerNames? former = null)
    {
        var content = InputFile.Read(path);
        if (former is not { Differ: true })
        {
            return Read(content, path, problem, lenient);
        }

        PlanAssembler now = new(problem, path, lenient: true), before = new(former.Rename(problem), path, lenient: true);
        Read(content, now);
        Read(content, before);
        var isFormer = former.AreMeant(now, before);
        var plan = new PlanAssembler(isFormer is true ? before.Problem : problem, path, lenient);
        if (isFormer is not false)
        {
            plan.Notices.Add(isFormer is true
                ? $"{path} is read by the numbers and names that version 1.0 gave to the sheets' rows."
                : $"{path} is read by today's ids and names. If version 1.0 wrote it, it means other routes: pass "
                    + "carry=HEADING to --column or --fleet-column for the column that now gives them.");
        }

        return Read(content, plan);
    }

    public static PlanReading Read(ReadOnlyMemory<byte> content, string fileName, Problem problem, bool lenient = false) =>
        Read(content, new PlanAssembler(problem, fileName, lenient));

    private static PlanReading Read(ReadOnlyMemory<byte> content, PlanAssembler plan)
    {
        var fileName = plan.FileName;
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
