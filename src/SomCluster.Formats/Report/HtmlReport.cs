using System.Text;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Report;

/// <summary>Writes the report: one page with its style, its scripts and its data inside it.</summary>
/// <remarks>A user's text enters the page as JSON, with &lt; escaped, and leaves it only as text nodes.</remarks>
internal static class HtmlReport
{
    private static readonly string[] Scripts =
        ["text.js", "map.js", "painter.js", "routes.js", "charts.js", "timeline.js", "page.js"];

    public static void Write(Stream stream, SolveResult result)
    {
        var page = Resource("page.html")
            .Replace("/* style */", Resource("page.css"), StringComparison.Ordinal)
            .Replace("/* scripts */", string.Join('\n', Scripts.Select(Resource)), StringComparison.Ordinal)
            .Split("/* data */");
        stream.Write(Encoding.UTF8.GetBytes(page[0]));
        JsonOutput.Write(stream, indented: false, json => new ReportData(json, result).Write());
        stream.Write(Encoding.UTF8.GetBytes(page[1]));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
