using System.Text.RegularExpressions;
using static System.FormattableString;

namespace SomCluster.Formats.Sheets;

/// <summary>Writes one worksheet's XML, set up to be printed on A4.</summary>
internal sealed partial class WorksheetWriter(TextWriter xml)
{
    /// <summary>Excel's limits on a cell's text, a sheet's links and a row's height.</summary>
    private const int LongestText = 32_767, MostLinks = 65_000, TallestRow = 409;

    /// <summary>In points: what A4 has room for either way, and a letter of a column's width.</summary>
    private const double ShortSide = 523, LongSide = 770, Letter = 5.6;

    private readonly List<(string Cell, string Target)> links = [];
    private int rows;
    private double totalHeight;

    /// <summary>Returns the targets of its links, in the order of their ids.</summary>
    public List<string> Write(OutputSheet sheet)
    {
        var (width, headingRow) = (sheet.Widths.Sum(), sheet.Lines.Length + 1);
        xml.Write($"<worksheet {WorkbookWriter.Namespaces}><sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>");
        xml.Write("<sheetViews><sheetView workbookViewId=\"0\">");
        xml.Write(headingRow > 3 ? "" : $"<pane ySplit=\"{headingRow}\" topLeftCell=\"A{headingRow + 1}\" "
            + "activePane=\"bottomLeft\" state=\"frozen\"/>");
        xml.Write("</sheetView></sheetViews>");
        WriteList("cols", sheet.Widths.Select((each, index) =>
            Invariant($"<col min=\"{index + 1}\" max=\"{index + 1}\" width=\"{each:0.#}\" customWidth=\"1\"/>")));
        xml.Write("<sheetData>");
        foreach (var (index, line) in sheet.Lines.Index())
        {
            WriteRow([new OutputCell(line, index == 0 ? CellLook.Title : CellLook.Remark)], [width]);
        }

        WriteRow([.. sheet.Headings.Select(heading => new OutputCell(heading, CellLook.Heading))], sheet.Widths);
        foreach (var row in sheet.Rows)
        {
            WriteRow(row, sheet.Widths);
        }

        xml.Write("</sheetData>");
        WriteList("mergeCells", sheet.Lines.Select((_, index) =>
            $"<mergeCell ref=\"A{index + 1}:{Letters(sheet.Widths.Length - 1)}{index + 1}\"/>"));
        WriteList("hyperlinks", links.Select((link, index) => $"<hyperlink ref=\"{link.Cell}\" r:id=\"r{index}\"/>"));
        double Scale(double across, double down) =>
            Math.Min(Math.Min(1, across / (width * Letter)), sheet.FitsOnePage ? down / totalHeight : 1);
        var upright = Scale(ShortSide, LongSide) >= Scale(LongSide, ShortSide);
        xml.Write("<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.5\" bottom=\"0.5\" header=\"0.3\" footer=\"0.3\"/>");
        xml.Write($"<pageSetup paperSize=\"9\" fitToHeight=\"{(sheet.FitsOnePage ? 1 : 0)}\" "
            + $"orientation=\"{(upright ? "portrait" : "landscape")}\"/>");
        xml.Write($"<ignoredErrors><ignoredError sqref=\"A1:{Letters(sheet.Widths.Length - 1)}{rows}\" "
            + "numberStoredAsText=\"1\"/></ignoredErrors></worksheet>");
        return links.ConvertAll(link => link.Target);
    }

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>In points, with its words wrapped. Spreadsheets do not all fit a row to its text by themselves.</summary>
    private static double HeightOf(OutputCell cell, double width)
    {
        static double Width(string word) =>
            word.Sum(letter => letter is 'W' or 'M' or >= '\u1100' ? 1.9 : char.IsUpper(letter) ? 1.3 : 1);
        var size = cell.Look == CellLook.Title ? 1.5 : 1;
        var (room, lines) = (width / size, 0.0);
        foreach (var line in cell.Text.Split('\n'))
        {
            var used = double.PositiveInfinity;
            foreach (var word in line.Split(' ').Select(Width))
            {
                var fits = used + 0.6 + word <= room;
                (lines, used) = fits ? (lines, used + 0.6 + word) : (lines + 1 + Math.Floor(word / room), word % room);
            }
        }

        return 12.5 * size * (cell.Look is CellLook.Number or CellLook.Link ? 1 : lines);
    }

    /// <summary>What a spreadsheet would take for an escaped character.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex FalseEscape();

    private void WriteList(string name, IEnumerable<string> items) =>
        xml.Write(string.Concat(items) is [_, ..] content ? $"<{name}>{content}</{name}>" : "");

    private void WriteRow(IReadOnlyList<OutputCell> cells, double[] widths)
    {
        var height = Math.Min(TallestRow, 3 + cells.Zip(widths, HeightOf).Max());
        totalHeight += height;
        xml.Write(Invariant($"<row r=\"{++rows}\" ht=\"{height:0}\" customHeight=\"1\">"));
        foreach (var (column, (text, look, link)) in cells.Index())
        {
            var cell = $"{Letters(column)}{rows}";
            var escaped =
                WorkbookWriter.Escaped(FalseEscape().Replace(text[..Math.Min(text.Length, LongestText)], "_x005F_"));
            xml.Write($"<c r=\"{cell}\" s=\"{(int)look}\"");
            xml.Write(text == "" ? "/>"
                : look == CellLook.Number ? $"><v>{text}</v></c>"
                : $" t=\"inlineStr\"><is><t xml:space=\"preserve\">{escaped}</t></is></c>");
            if (link != "" && links.Count < MostLinks)
            {
                links.Add((cell, link));
            }
        }

        xml.Write("</row>");
    }
}
