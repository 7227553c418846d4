using System.Net;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Experiments;

/// <summary>Writes what an experiment found: its CSV files, its plots, its record and a page that holds it all.</summary>
internal sealed class ExperimentReport(Experiment experiment, IReadOnlyDictionary<string, JobRecord> records)
{
    public const string Page = "report.html";
    private const string Record = "record.json";

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; padding: 0 1rem; max-width: 72rem; color: #1a1a1a; }
        h2 { margin-top: 2.5rem; border-bottom: 1px solid #bbb; }
        summary { font-weight: 600; margin-top: 1.2rem; cursor: pointer; }
        p { margin: .3rem 0 .6rem; color: #444; }
        .wide, pre { overflow-x: auto; }
        table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
        th, td { padding: .2rem .55rem; text-align: right; border-bottom: 1px solid #e4e4e4; }
        td { white-space: nowrap; }
        th { border-bottom-color: #888; vertical-align: bottom; }
        .words { text-align: left; }
        img { max-width: 100%; vertical-align: top; }
        """;

    private readonly Findings[] sections = [.. experiment.Sections.Select(section => new Findings(section, records))];

    /// <summary>The names of the files that <see cref="Write"/> replaces, beside the plots.</summary>
    public static IEnumerable<string> Files => [Page, Record, .. TidyFiles.All.Select(file => file.Name)];

    private string Origin =>
        $"SomCluster {PlannedJob.Version}, {records.Count:N0} job(s), run on "
        + $"{string.Join(" and ", records.Values.Select(job => job.Where).Distinct().Order())}.";

    public void Write(string folder)
    {
        TidyFiles.Write(folder, sections);
        WriteText(Path.Combine(folder, Record), RecordJson());
        WriteText(Path.Combine(folder, Page), Html(Directory.CreateDirectory(Path.Combine(folder, "plots")).FullName));
    }

    /// <summary>The tables that are short enough for a terminal, as Markdown.</summary>
    public void Print(TextWriter text)
    {
        text.WriteLine($"# {experiment.Title}\n{$"{experiment.Note} {Origin}".Trim()}\n");
        foreach (var findings in sections)
        {
            if (findings.Section.Title is not "")
            {
                text.WriteLine($"## {findings.Section.Title}\n{findings.Section.Note}\n");
            }

            foreach (var table in new SectionTables(findings).All().Where(table => !table.IsDetail))
            {
                table.WriteMarkdown(text);
            }
        }
    }

    private static void WriteText(string path, string text) =>
        OutputFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)));

    private static string Encoded(string text) => WebUtility.HtmlEncode(text);

    private string Html(string plots)
    {
        using var html = new StringWriter();
        html.WriteLine($"""
            <!doctype html>
            <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>{Encoded(experiment.Title)}</title><style>{Style}</style>
            <h1>{Encoded(experiment.Title)}</h1><p>{Encoded(experiment.Note)}</p><p>{Encoded(Origin)}</p>
            """);
        foreach (var (index, findings) in sections.Index())
        {
            if (findings.Section.Title is not "")
            {
                html.WriteLine($"<h2>{Encoded(findings.Section.Title)}</h2><p>{Encoded(findings.Section.Note)}</p>");
            }

            foreach (var table in new SectionTables(findings).All())
            {
                table.WriteHtml(html);
            }

            html.WriteLine("<details open><summary>Plots</summary>");
            foreach (var plot in new SectionPlots(findings).All())
            {
                var svg = plot.ToSvg();
                var name = string.Concat(plot.Name.Select(sign => char.IsLetterOrDigit(sign) ? sign : '-'));
                WriteText(Path.Combine(plots, $"{index + 1}-{name}.svg"), svg);
                var data = Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
                html.WriteLine($"<img alt=\"{Encoded(plot.Title)}\" src=\"data:image/svg+xml;base64,{data}\">");
            }

            html.WriteLine("</details>");
        }

        html.WriteLine($"<details><summary>The experiment's file</summary><pre>{Encoded(experiment.Text)}</pre></details>");
        return html.ToString();
    }

    /// <summary>All that it takes to run the experiment again.</summary>
    private string RecordJson() => JsonSerializer.Serialize(
        new
        {
            experiment.Title,
            PlannedJob.Version,
            Runtime = RuntimeInformation.FrameworkDescription,
            Written = DateTimeOffset.UtcNow,
            Experiment = experiment.Text,
            Defaults = experiment.Jobs.Select(job => job.Method).Distinct().ToDictionary(
                method => method.Name,
                method => method.Settings.ToDictionary(setting => setting.Name, setting => setting.DefaultText)),
            Jobs = experiment.Jobs.Select(job => new
            {
                job.Key,
                job.File,
                ProblemSha256 = job.ProblemHash,
                job.Options.Method,
                job.Options.Settings,
                job.Budget,
                job.Options.Seed,
                records[job.Key].Where,
            }),
        },
        RecordFormat);

    private static JsonSerializerOptions RecordFormat { get; } = new(JsonSerializerDefaults.Web) { WriteIndented = true };
}
