using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using SomCluster.Formats.Maps;

namespace SomCluster.Formats.RunSheets;

/// <summary>Writes the drivers' page: cards on a phone, and a sheet of paper for each driver in print.</summary>
/// <remarks>It has no script, since the previews of mail and chat apps run none.</remarks>
internal sealed class DriversPage(TextWriter html)
{
    /// <summary>The lines that fill an A4 page at the usual size, and the letters that fill a line.</summary>
    private const double LinesOnAPage = 56, LettersInALine = 102;

    /// <summary>A longer route takes more pages, and stays legible.</summary>
    private const double SmallestScale = 0.6;

    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static readonly (string Heading, string Name, Func<RunRow, string> Cell)[] Facts =
    [
        ("Arrive", "arrive", row => row.Arrival),
        ("Leave", "leave", row => row.Departure),
        ("Window", "window", row => row.Window),
        ("Slack", "slack", row => row.Slack),
        ("Load", "load", row => row.Load),
    ];

    public static void Write(Stream stream, SolveResult result)
    {
        using var html = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        new DriversPage(html).Write(result.Plan);
    }

    private static string Text(string text) => Encoder.Encode(text);

    private static string Tag(string tag, string className, string text) =>
        text == "" ? "" : $"<{tag} class=\"{className}\">{Text(text)}</{tag}>";

    private static string List(string className, string[] lines) => lines is [] ? ""
        : $"<ul class=\"{className}\">{string.Concat(lines.Select(line => $"<li>{Text(line)}</li>"))}</ul>";

    /// <summary>How small the print must be for the route to fit on one page.</summary>
    private static double Scale(RunSheet sheet)
    {
        var beside = 10 + Facts.Sum(fact =>
            2 + sheet.Rows.SelectMany(row => fact.Cell(row).Split(", ")).Append(fact.Heading).Max(part => part.Length));
        double LinesOf(RunRow row, double scale)
        {
            var letters =
                row.Notes.Concat([row.Title, row.Id, row.Mark, row.Address, row.Phone]).Sum(text => text.Length + 2);
            var wrapped = Math.Ceiling(letters / Math.Max(10, LettersInALine / scale - beside));
            return 0.3 + Math.Max(wrapped, 1 + Math.Max(row.Window.Count(','), row.Load.Count(',')));
        }

        double Lines(double scale) =>
            6 + sheet.Alerts.Length + sheet.Changes.Length + sheet.Rows.Sum(row => LinesOf(row, scale));
        var scale = 1.0;
        while (scale > SmallestScale && Lines(scale) * scale > LinesOnAPage)
        {
            scale -= 0.02;
        }

        return scale;
    }

    private void Write(CheckedPlan plan)
    {
        RunSheet[] sheets = [.. RunSheet.All(plan)];
        using var style = new StreamReader(typeof(DriversPage).Assembly.GetManifestResourceStream("drivers.css")!);
        var title = Text(Captions.Title(plan.Problem));
        html.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="referrer" content="no-referrer">
            <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{title} – drivers</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            <nav id="all"><h1>{title}</h1>
            """);
        html.WriteLine(List("alerts",
            [.. plan.Violations.Where(broken => broken.Route < 0).Take(20).Select(broken => broken.Message)]));
        var anchors = Array.ConvertAll(sheets, sheet => Text($"vehicle-{Uri.EscapeDataString(sheet.Vehicle)}"));
        foreach (var (sheet, anchor) in sheets.Zip(anchors))
        {
            html.WriteLine($"<a href=\"#{anchor}\">{Text(sheet.Title)}</a>");
        }

        html.WriteLine("</nav>");
        foreach (var (sheet, anchor) in sheets.Zip(anchors))
        {
            Write(sheet, anchor);
        }

        html.WriteLine("</body>\n</html>");
    }

    private void Write(RunSheet sheet, string anchor)
    {
        var facts = Array.FindAll(Facts, fact => sheet.Rows.Any(row => fact.Cell(row) != ""));
        html.WriteLine(FormattableString.Invariant($"<section id=\"{anchor}\" style=\"--scale: {Scale(sheet):0.##}\">"));
        html.WriteLine($"<header><h2>{Text(sheet.Title)}</h2><a class=\"back\" href=\"#all\">All drivers</a>"
            + $"{Tag("p", "summary", sheet.Summary)}</header>");
        html.WriteLine(List("alerts", sheet.Alerts) + List("changes", sheet.Changes));
        if (sheet.Rows is not [])
        {
            html.WriteLine("<table><thead><tr><th class=\"number\">#</th><th>Stop</th>"
                + string.Concat(facts.Select(fact => Tag("th", fact.Name, fact.Heading)))
                + "<th class=\"go\"></th></tr></thead><tbody>");
            Array.ForEach(sheet.Rows, row => Write(row, facts));
            html.WriteLine("</tbody></table>");
        }

        html.WriteLine("</section>");
    }

    private void Write(RunRow row, (string Heading, string Name, Func<RunRow, string> Cell)[] facts)
    {
        var dialled = string.Concat(row.Phone.Replace("(0)", "", StringComparison.Ordinal)
            .TakeWhile(letter => !char.IsLetter(letter) && letter is not (',' or ';'))
            .Where(letter => char.IsAsciiDigit(letter) || letter == '+'));
        var phone = dialled.Length is < 3 or > 16
            ? Tag("span", "phone", row.Phone)
            : $"<a class=\"phone\" href=\"tel:{dialled}\">{Text(row.Phone)}</a>";
        html.Write($"<tr class=\"{row.Kind} {row.Mark}\"><td class=\"number\">{row.Number}</td><td class=\"place\">");
        html.Write($"{Tag("strong", "title", row.Title)} {Tag("span", "id", row.Id)} {Tag("span", "mark", row.Mark)} ");
        html.Write($"{Tag("span", "address", row.Address)} {phone} ");
        html.Write($"{string.Join(' ', row.Notes.Select(note => Tag("span", "note", note)))}</td>");
        foreach (var (heading, name, cell) in facts)
        {
            var parts =
                cell(row).Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(part => Tag("span", "part", part));
            html.Write($"<td class=\"fact {name}\" data-label=\"{heading}\">{string.Join(", ", parts)}</td>");
        }

        var link =
            row.Link == "" || row.Kind == "start" ? "" : $"<a href=\"{Text(row.Link)}\" target=\"_blank\">Navigate</a>";
        html.WriteLine($"<td class=\"go\">{link}</td></tr>");
    }
}
