using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Streams one worksheet's XML into a <see cref="Sheet"/>.</summary>
/// <param name="xml">The worksheet.</param>
/// <param name="sheet">Takes the rows.</param>
/// <param name="strings">The workbook's shared strings.</param>
/// <param name="styles">Its styles.</param>
/// <param name="stale">
/// Whether the workbook asks to be calculated on opening. Libraries that cannot calculate ask so, and save a 0.
/// </param>
internal sealed class Worksheet(XmlReader xml, Sheet sheet, List<string> strings, CellStyles styles, bool stale)
{
    private const int MostColumns = 16_384;

    private readonly List<int> hidden = [];
    private readonly List<string> merged = [];
    private int line;
    private int nextColumn;
    private bool doubtedZero;
    private bool calculated;

    /// <summary>Whether a 0 was taken for no value, although another formula shows that they were calculated.</summary>
    public bool DoubtedInVain => doubtedZero && calculated;

    public void Fill(int mostRows)
    {
        while (sheet.RowCount < mostRows && xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                ReadRow();
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" })
            {
                NoteMerge(xml.GetAttribute("ref") ?? "");
            }
        }

        if (hidden.Count > 0)
        {
            sheet.Notices.Add($"{sheet.Name}: Hidden or filtered rows are read like the others: "
                + $"{Listing.Of(hidden)}. Delete those that should not count.");
        }

        if (merged.Count > 0)
        {
            sheet.Notices.Add($"{sheet.Name}: Cells merged across rows count for their top row only: "
                + $"{Listing.Of(merged)}.");
        }
    }

    private static int Number(string text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private static int ColumnOf(string reference) => reference.TakeWhile(char.IsAsciiLetterUpper).Take(4)
        .Aggregate(0, (column, letter) => column * 26 + letter - 'A' + 1) - 1;

    private void NoteMerge(string range)
    {
        if (range.Split(':') is [var from, var to]
            && !from.Where(char.IsDigit).SequenceEqual(to.Where(char.IsDigit)))
        {
            merged.Add(range);
        }
    }

    private void ReadRow()
    {
        line = xml.GetAttribute("r") is { } number ? Number(number) : line + 1;
        var isHidden = xml.GetAttribute("hidden") is "1" or "true";
        var depth = xml.Depth;
        nextColumn = 0;
        if (!xml.IsEmptyElement)
        {
            while (xml.Read() && xml.Depth > depth)
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
                {
                    ReadCell();
                }
            }
        }

        if (sheet.EndRow(line) && isHidden)
        {
            hidden.Add(line);
        }
    }

    private void ReadCell()
    {
        var column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : nextColumn;
        if (column < nextColumn || column >= MostColumns)
        {
            throw new InvalidDataException($"Row {line} has a cell out of place.");
        }

        var type = xml.GetAttribute("t") ?? "n";
        var style = xml.GetAttribute("s") is { } index ? Number(index) : 0;
        var (value, formula) = ReadContent();
        for (; nextColumn < column; nextColumn++)
        {
            sheet.Add([]);
        }

        nextColumn++;
        var doubtful = formula && stale && (type, value) is ("n", "0");
        doubtedZero |= doubtful;
        calculated |= formula && value is not (null or "" or "0");
        var text = (type, value) switch
        {
            (not "str", null or "") when formula => Sheet.Uncalculated,
            _ when doubtful => Sheet.Uncalculated,
            (_, null or "") => "",
            ("s", _) => Number(value) < strings.Count
                ? strings[Number(value)]
                : throw new InvalidDataException($"Row {line} names a text that is missing."),
            ("b", _) => value == "1" ? "TRUE" : "FALSE",
            ("n", _) => styles.Show(double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), style),
            ("d", _) => CellStyles.ShowIso(value),
            _ => value,
        };
        sheet.Add(text, type == "n");
    }

    private (string? Value, bool Formula) ReadContent()
    {
        (string? Value, bool Formula) content = default;
        var depth = xml.Depth;
        if (xml.IsEmptyElement)
        {
            return content;
        }

        xml.Read();
        while (xml.Depth > depth)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "v":
                    content.Value = xml.ReadElementContentAsString();
                    break;
                case "is":
                    content.Value = Workbook.TextOf((XElement)XNode.ReadFrom(xml));
                    break;
                case var other:
                    content.Formula |= other == "f";
                    xml.Skip();
                    break;
            }
        }

        return content;
    }
}
