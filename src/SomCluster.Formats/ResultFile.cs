using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Maps;
using SomCluster.Formats.Plans;
using SomCluster.Formats.Report;
using SomCluster.Formats.RunSheets;
using SomCluster.Formats.Sheets;

namespace SomCluster.Formats;

/// <summary>Writes a result in the format that the file's extension names, and reads its plan back.</summary>
public static class ResultFile
{
    private const string DriversExtension = ".drivers.html";

    private static readonly Dictionary<string, Action<Stream, SolveResult>> Writers = new()
    {
        [".sol"] = SolFormat.Write,
        [".tour"] = TourFormat.Write,
        [".json"] = ResultJson.Write,
        [".csv"] = DriverSheet.Write,
        [".xlsx"] = DriversWorkbook.Write,
        [".geojson"] = GeoJson.Write,
        [".svg"] = SvgMap.Write,
        [".html"] = HtmlReport.Write,
        [DriversExtension] = DriversPage.Write,
    };

    /// <summary>Writes the file whole, or leaves what was there.</summary>
    /// <exception cref="InputException">The path cannot be written, or its format cannot hold the result.</exception>
    public static void Write(string path, SolveResult result)
    {
        var write = WriterFor(path, result.Plan.Problem);
        OutputFile.Write(path, stream => write(stream, result));
    }

    /// <summary>Reads a plan as it stands, perhaps edited by hand, and checks it. It can then be written again.</summary>
    /// <exception cref="InputException">The file is no plan, or names what the problem lacks.</exception>
    public static SolveResult Read(string path, Problem problem)
    {
        var reading = PlanFile.Read(path, problem);
        return new SolveResult(reading.Check(problem)) { Notes = reading.Notices };
    }

    /// <summary>Reads a plan to start from, for a problem that may have gained or lost stops since.</summary>
    /// <exception cref="InputException">The file is no plan.</exception>
    public static InitialPlan ReadInitial(string path, Problem problem) =>
        PlanFile.Read(path, problem, lenient: true).Stated;

    /// <summary>Refuses before a solve what <see cref="Write"/> would refuse after it.</summary>
    internal static void CheckWritable(string path, Problem? problem)
    {
        WriterFor(path, problem);
        OutputFile.Check(path);
    }

    /// <summary>The extension in lower case. That of drivers.html and of NAME.drivers.html is .drivers.html.</summary>
    internal static string ExtensionOf(string path) =>
        $".{Path.GetFileName(path)}".EndsWith(DriversExtension, StringComparison.OrdinalIgnoreCase)
            ? DriversExtension
            : Path.GetExtension(path).ToLowerInvariant();

    internal static Action<Stream, SolveResult> WriterFor(string path, Problem? problem)
    {
        var extension = ExtensionOf(path);
        if (!Writers.TryGetValue(extension, out var writer))
        {
            throw new InputException(
                $"{path} cannot be written. Its name must end in one of {string.Join(", ", Writers.Keys)}.");
        }

        var obstacle = problem is null ? null : extension switch
        {
            ".tour" => TourFormat.Obstacle(problem),
            ".geojson" or ".svg" when !problem.HasCoordinates => "The problem has no coordinates to draw.",
            _ => null,
        };
        return obstacle is null ? writer : throw new InputException($"{path} cannot be written. {obstacle}");
    }
}
