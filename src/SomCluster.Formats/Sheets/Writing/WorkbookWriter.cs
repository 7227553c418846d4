using System.IO.Compression;
using System.Text;
using System.Xml;

namespace SomCluster.Formats.Sheets;

/// <summary>Writes an .xlsx a sheet at a time. It is whole once it is disposed, and the stream stays open.</summary>
internal sealed class WorkbookWriter(Stream stream) : IDisposable
{
    private const int LongestName = 31;
    private const string Kind = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";

    /// <summary>The namespaces of a workbook's and a worksheet's root.</summary>
    public const string Namespaces = $"xmlns=\"{Schemas}/spreadsheetml/2006/main\" xmlns:r=\"{Relations}\"";

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly List<(string Name, int HeadingRow)> sheets = [];

    /// <summary>Excel keeps the name History for itself.</summary>
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    /// <summary>Text for XML, without the characters that it cannot hold.</summary>
    public static string Escaped(string text) => string.Concat(text.EnumerateRunes().Select(letter => letter.Value switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '"' => "&quot;",
        _ => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value) ? letter.ToString() : " ",
    }));

    public void Add(OutputSheet sheet)
    {
        sheets.Add((NameFor(sheet.Name), sheet.Lines.Length + 1));
        List<string> links;
        using (var xml = Open($"xl/worksheets/sheet{sheets.Count}.xml"))
        {
            links = new WorksheetWriter(xml).Write(sheet);
        }

        WriteRelations($"xl/worksheets/_rels/sheet{sheets.Count}.xml.rels", links.Select(link => ("hyperlink", link)));
    }

    public void Dispose()
    {
        string Each(Func<int, string, int, string> part) =>
            string.Concat(sheets.Select((sheet, index) => part(index, Escaped(sheet.Name), sheet.HeadingRow)));
        Write("xl/workbook.xml", $"<workbook {Namespaces}><bookViews><workbookView/></bookViews><sheets>"
            + Each((index, name, _) => $"<sheet name=\"{name}\" sheetId=\"{index + 1}\" r:id=\"r{index}\"/>")
            + "</sheets><definedNames>"
            + Each((index, name, row) => $"<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"{index}\">"
                + $"'{name.Replace("'", "''", StringComparison.Ordinal)}'!${row}:${row}</definedName>")
            + "</definedNames></workbook>");
        var parts = sheets.Select((_, index) => ("worksheet", $"worksheets/sheet{index + 1}.xml"));
        WriteRelations("xl/_rels/workbook.xml.rels", parts.Append(("styles", "styles.xml")));
        WriteRelations("_rels/.rels", [("officeDocument", "xl/workbook.xml")]);
        Write("[Content_Types].xml", $"<Types xmlns=\"{Schemas}/package/2006/content-types\">"
            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + $"<Override PartName=\"/xl/workbook.xml\" ContentType=\"{Kind}.sheet.main+xml\"/>"
            + $"<Override PartName=\"/xl/styles.xml\" ContentType=\"{Kind}.styles+xml\"/>"
            + Each((index, _, _) =>
                $"<Override PartName=\"/xl/worksheets/sheet{index + 1}.xml\" ContentType=\"{Kind}.worksheet+xml\"/>")
            + "</Types>");
        using (var styles = Entry("xl/styles.xml"))
        {
            typeof(WorkbookWriter).Assembly.GetManifestResourceStream("styles.xml")!.CopyTo(styles);
        }

        zip.Dispose();
    }

    /// <summary>
    /// A tab's name is short, unique in any case, and free of the signs that a formula gives a meaning.
    /// </summary>
    private string NameFor(string wanted)
    {
        var plain = string.Concat(wanted.Select(letter =>
            char.IsControl(letter) || "[]:*?/\\".Contains(letter) ? ' ' : letter));
        for (var number = 1; ; number++)
        {
            var suffix = number == 1 ? "" : $" ({number})";
            var name = plain[..Math.Min(plain.Length, LongestName - suffix.Length)].Trim(' ', '\'') + suffix;
            if (name != "" && taken.Add(name))
            {
                return name;
            }
        }
    }

    private void WriteRelations(string path, IEnumerable<(string Kind, string Target)> relations) => Write(
        path,
        $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\">"
        + string.Concat(relations.Select((relation, index) =>
            $"<Relationship Id=\"r{index}\" Type=\"{Relations}/{relation.Kind}\" Target=\"{Escaped(relation.Target)}\""
            + (relation.Kind == "hyperlink" ? " TargetMode=\"External\"/>" : "/>")))
        + "</Relationships>");

    private void Write(string path, string content)
    {
        using var xml = Open(path);
        xml.Write(content);
    }

    private StreamWriter Open(string path)
    {
        var xml = new StreamWriter(Entry(path), new UTF8Encoding(false), 1 << 14);
        xml.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        return xml;
    }

    /// <summary>With one date for all, one plan always gives the same bytes.</summary>
    private Stream Entry(string path)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }
}
