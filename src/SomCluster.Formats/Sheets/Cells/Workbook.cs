using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads an xlsx file (ECMA-376), and chooses the worksheet that holds the table.</summary>
/// <remarks>
/// ExcelDataReader 3.6 gives the same null for a blank cell, for #N/A and for a formula that was never calculated,
/// so a failed lookup would become a demand of 0.
/// </remarks>
internal sealed class Workbook
{
    private static readonly XmlReaderSettings Settings = new() { CloseInput = true, CheckCharacters = false };

    private readonly ZipArchive zip;
    private readonly string fileName;
    private readonly (string Name, string Part, bool Hidden)[] tabs;
    private readonly List<string> strings = [];
    private readonly CellStyles styles;
    private readonly bool stale;

    private Workbook(ZipArchive zip, string fileName)
    {
        this.zip = zip;
        this.fileName = fileName;
        var links = Elements("xl/_rels/workbook.xml.rels", "Relationship").ToList();
        string? PartOf(Func<XElement, bool> wanted) => (string?)links.FirstOrDefault(wanted)?.Attribute("Target") switch
        {
            null => null,
            ['/', .. var absolute] => absolute,
            var relative => $"xl/{relative}",
        };
        string? PartOfType(string type) =>
            PartOf(link => Attribute(link, "Type").EndsWith(type, StringComparison.Ordinal));

        tabs = [.. Elements("xl/workbook.xml", "sheet").Select(tab => (
            Attribute(tab, "name"),
            PartOf(link => Attribute(link, "Id") == Attribute(tab, "id")) ?? "",
            Attribute(tab, "state") is "hidden" or "veryHidden"))];
        bool IsSet(string element, string flag) =>
            Elements("xl/workbook.xml", element).Any(found => Attribute(found, flag) is "1" or "true");

        stale = IsSet("calcPr", "fullCalcOnLoad");
        styles = new CellStyles(
            PartOfType("/styles") is { } part ? Elements(part, "numFmts", "cellXfs") : [],
            IsSet("workbookPr", "date1904"));
        if (PartOfType("/sharedStrings") is { } shared)
        {
            strings.AddRange(Elements(shared, "si").Select(TextOf));
        }
    }

    public static Sheet Read(ReadOnlyMemory<byte> content, string fileName, Func<Sheet, int> fit)
    {
        if (content.Span[0] != 'P')
        {
            throw InputFile.Error(fileName, 0, "This is an old .xls workbook, or one with a password. "
                + "Save it as .xlsx with no password, or as CSV.");
        }

        try
        {
            using var zip = new ZipArchive(SheetFile.Open(content));

            // An entry is never unpacked past the size that it states, so the stated sizes bound the work.
            var unpacked = zip.Entries.Sum(entry => (double)(ulong)entry.Length);
            return unpacked > Limits.FileBytes
                ? throw InputFile.Error(fileName, 0, $"The workbook unpacks to {unpacked / (1 << 20):N0} MiB, "
                    + $"and the limit is {Limits.FileBytes >> 30} GiB.")
                : zip.GetEntry("xl/workbook.xml") is null
                ? throw InputFile.Error(fileName, 0, "This is a zip file, but no xlsx workbook. "
                    + "Unpack it, or save the sheet as .xlsx or CSV.")
                : new Workbook(zip, fileName).Choose(fit);
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or IOException
            or FormatException or OverflowException or NotSupportedException or ArgumentException)
        {
            throw new InputException(
                $"{fileName}: The workbook is damaged or cut short. Save it again. ({error.Message})", error);
        }
    }

    /// <summary>The text of a string item: its runs, without the phonetic ones.</summary>
    public static string TextOf(XElement item)
    {
        var text = new StringBuilder();
        foreach (var run in item.Descendants())
        {
            if (run.Name.LocalName == "t" && run.Parent!.Name.LocalName != "rPh")
            {
                text.Append(run.Value);
            }
        }

        return text.Replace("_x000D_", "").Replace("_x005F_", "_").ToString();
    }

    public static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    private Sheet Choose(Func<Sheet, int> fit)
    {
        var heads = tabs.Select(tab => (Tab: tab, Sheet: Read(tab.Name, tab.Part, SheetFile.HeadRows)))
            .Where(head => head.Sheet.RowCount > 0).ToList();
        if (heads.Count == 0)
        {
            return new Sheet(fileName, null);
        }

        var chosen = heads.MaxBy(head => (fit(head.Sheet) > 0, !head.Tab.Hidden)).Tab;
        var sheet = Read(chosen.Name, chosen.Part, int.MaxValue);
        if (heads.Count > 1)
        {
            var others = heads.Where(head => head.Tab != chosen).Select(head => InputFile.Quote(head.Tab.Name));
            sheet.Notices.Insert(0, $"{fileName}: The sheet {InputFile.Quote(chosen.Name)} is read, as the first "
                + $"that fits, and not {string.Join(", ", others)}.");
        }

        return sheet;
    }

    private Sheet Read(string name, string part, int mostRows, bool trustZeros = false)
    {
        var sheet = new Sheet(tabs.Length > 1 ? $"{fileName}, sheet {InputFile.Quote(name)}" : fileName, null);
        using var xml = Open(part);
        var worksheet = new Worksheet(xml, sheet, strings, styles, stale && !trustZeros);
        worksheet.Fill(mostRows);
        return worksheet.DoubtedInVain ? Read(name, part, mostRows, trustZeros: true) : sheet;
    }

    private IEnumerable<XElement> Elements(string part, params string[] names)
    {
        using var xml = Open(part);
        while (!xml.EOF)
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                yield return (XElement)XNode.ReadFrom(xml);
            }
            else
            {
                xml.Read();
            }
        }
    }

    private XmlReader Open(string part) => XmlReader.Create(
        (zip.GetEntry(part) ?? throw new InvalidDataException($"Its part '{part}' is missing.")).Open(), Settings);
}
