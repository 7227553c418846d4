using System.IO.Compression;
using System.Security;
using System.Text;
using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Tests;

/// <summary>Builds small workbooks. A cell is a string, a number, a time, a date, null, or an element of its own.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params object?[][] rows) => OfSheets(("Sheet1", rows));

    public static byte[] OfSheets(params (string Name, object?[][] Rows)[] sheets) => Zip(Parts(sheets));

    public static Dictionary<string, string> Parts(params (string Name, object?[][] Rows)[] sheets)
    {
        var strings = new List<string>();
        var numbers = Enumerable.Range(0, sheets.Length);
        var parts = numbers.ToDictionary(
            number => $"xl/worksheets/sheet{number}.xml",
            number => $"<worksheet {Main}><sheetData>{Rows(sheets[number].Rows, strings)}</sheetData></worksheet>");
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r='{Links}'><sheets>"
            + string.Concat(numbers.Select(number => $"<sheet name='{sheets[number].Name}' r:id='s{number}'/>"))
            + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships>"
            + string.Concat(numbers.Select(number => Link($"s{number}", "worksheet", $"worksheets/sheet{number}.xml")))
            + Link("a", "styles", "/xl/styles.xml") + Link("b", "sharedStrings", "strings.xml") + "</Relationships>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='d/m/yy h:mm'/>"
            + "<numFmt numFmtId='165' formatCode='00000'/><numFmt numFmtId='166' formatCode='[Red]0 \"hams\"'/>"
            + "<numFmt numFmtId='167' formatCode='0000;@'/><numFmt numFmtId='168' formatCode='\"K\"00\\-000'/>"
            + "</numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='165'/>"
            + "<xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/></cellXfs></styleSheet>";
        parts["xl/strings.xml"] =
            $"<sst {Main}>{string.Concat(strings.Select(text => $"<si><t>{SecurityElement.Escape(text)}</t></si>"))}</sst>";
        return parts;
    }

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = DateTimeOffset.UnixEpoch.AddYears(50);
                using var part = entry.Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Links}/{type}' Target='{target}'/>";

    private static string Rows(object?[][] rows, List<string> strings) => string.Concat(rows.Select((cells, row) =>
        $"<row r='{row + 1}'>"
        + string.Concat(cells.Select((cell, column) => Cell($"{Sheet.Letters(column)}{row + 1}", cell, strings)))
        + "</row>"));

    private static string Cell(string at, object? value, List<string> strings)
    {
        switch (value)
        {
            case null:
                return "";
            case string element when element.StartsWith("<c", StringComparison.Ordinal):
                return element;
            case string text:
                strings.Add(text);
                return $"<c r='{at}' t='s'><v>{strings.Count - 1}</v></c>";
            case TimeSpan time:
                return $"<c r='{at}' s='1'><v>{time.TotalDays}</v></c>";
            case DateTime date:
                return $"<c r='{at}' s='2'><v>{date.ToOADate()}</v></c>";
            default:
                return $"<c r='{at}'><v>{value}</v></c>";
        }
    }
}
