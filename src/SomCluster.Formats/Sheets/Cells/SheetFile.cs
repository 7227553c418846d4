using System.Runtime.InteropServices;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Opens a CSV file, a TSV file or a workbook as a <see cref="Sheet"/>.</summary>
internal static class SheetFile
{
    /// <summary>How many rows are looked at to choose a separator or a worksheet, and to find the headings.</summary>
    public const int HeadRows = 50;

    /// <summary>A file's bytes, as a workbook or as UTF-8.</summary>
    public static ReadOnlyMemory<byte> Load(string path, ReadOptions options, List<string> notices, List<string> warnings) =>
        TextDecoder.ToUtf8(options.Load(path), path, notices, warnings, options.Encoding);

    /// <param name="content">A workbook, or UTF-8.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="fit">How well a sheet's first rows suit the caller, 0 being not at all.</param>
    /// <param name="notices">Takes what was passed over.</param>
    public static Sheet Read(ReadOnlyMemory<byte> content, string fileName, Func<Sheet, int> fit, List<string> notices)
    {
        if (FormatScan.IsMarkup(content.Span))
        {
            throw InputFile.Error(fileName, 0, "This is a web page or XML, whatever its name says. "
                + "Open it in a spreadsheet program, and save it as .xlsx or CSV.");
        }

        var sheet = FormatScan.IsWorkbook(content.Span)
            ? Workbook.Read(content, fileName, fit)
            : CsvFile.Read(content, fileName, fit);
        notices.AddRange(sheet.Notices);
        return sheet.RowCount > 0 ? sheet : throw sheet.Error("The file is empty.");
    }

    public static MemoryStream Open(ReadOnlyMemory<byte> content) => MemoryMarshal.TryGetArray(content, out var bytes)
        ? new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false)
        : new MemoryStream(content.ToArray());
}
