using System.Net;

namespace SomCluster.Cli.Experiments;

/// <summary>A table of a report, as Markdown or as HTML. Columns that have no value are left out.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Note">What its figures are.</param>
/// <param name="Labels">How many columns hold words. They come first, and the figures after them align right.</param>
/// <param name="Rows">The headings, and then the rows.</param>
internal sealed record ReportTable(string Title, string Note, int Labels, string[][] Rows)
{
    /// <summary>Whether it is too long for a terminal, and folded away in the page.</summary>
    public bool IsDetail { get; init; }

    private int[] Shown =>
        [.. Enumerable.Range(0, Rows[0].Length).Where(column => Rows.Skip(1).Any(row => row[column] != ""))];

    public void WriteMarkdown(TextWriter text)
    {
        var shown = Shown;
        string[][] cells = [.. Rows.Select(row => shown.Select(column => row[column].Replace('|', '/')).ToArray())];
        int[] widths = [.. shown.Select((_, at) => Math.Max(3, cells.Max(row => row[at].Length)))];
        string[] rule = [.. widths.Select((width, at) => new string('-', width - 1) + (shown[at] < Labels ? "-" : ":"))];
        text.WriteLine($"### {Title}\n{Note}\n");
        foreach (var row in cells.Skip(1).Prepend(rule).Prepend(cells[0]))
        {
            var padded = row.Select((cell, at) => shown[at] < Labels ? cell.PadRight(widths[at]) : cell.PadLeft(widths[at]));
            text.WriteLine($"| {string.Join(" | ", padded)} |");
        }

        text.WriteLine();
    }

    public void WriteHtml(TextWriter html)
    {
        var shown = Shown;
        html.WriteLine($"<details{(IsDetail ? "" : " open")}><summary>{WebUtility.HtmlEncode(Title)}</summary>");
        html.WriteLine($"<p>{WebUtility.HtmlEncode(Note)}</p><div class=\"wide\"><table>");
        foreach (var (index, row) in Rows.Index())
        {
            var tag = index == 0 ? "th" : "td";
            var cells = shown.Select(column =>
                $"<{tag}{(column < Labels ? " class=\"words\"" : "")}>{WebUtility.HtmlEncode(row[column])}</{tag}>");
            html.WriteLine($"<tr>{string.Concat(cells)}</tr>");
        }

        html.WriteLine("</table></div></details>");
    }
}
