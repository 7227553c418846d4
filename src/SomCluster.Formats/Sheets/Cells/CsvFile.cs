using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads separated text, and finds out what separates it.</summary>
internal static class CsvFile
{
    /// <summary>The comma stands last and so loses a tie, since it also occurs inside numbers.</summary>
    private const string Separators = "\t;|,";

    private const int HeadBytes = 1 << 20;

    public static Sheet Read(ReadOnlyMemory<byte> content, string fileName, Func<Sheet, int> fit)
    {
        var declared = content.Span is [(byte)'s', (byte)'e', (byte)'p', (byte)'=', _, (byte)'\r' or (byte)'\n', ..]
            && Separators.Contains((char)content.Span[4]);
        var separator = declared ? (char)content.Span[4] : Likeliest(content, fileName, fit);

        // The line that declares the separator becomes a blank one, so that the others keep their numbers.
        var sheet = new Sheet(fileName, separator, content.Length);
        content = declared ? content[5..] : content;
        var unclosed = new CsvRows(sheet, content.Span).Fill(int.MaxValue);
        return unclosed == 0 ? sheet : throw InputFile.Error(fileName, unclosed, "A cell opens with a quote that is "
            + "not closed where the cell ends. Close it, and double any quote inside it.");
    }

    private static char Likeliest(ReadOnlyMemory<byte> content, string fileName, Func<Sheet, int> fit)
    {
        content = content[..Math.Min(content.Length, HeadBytes)];
        var present = Separators.Where(candidate => content.Span.Contains((byte)candidate)).ToList();
        return present is [var only] ? only : present.DefaultIfEmpty(Separators[0]).MaxBy(candidate =>
        {
            var head = new Sheet(fileName, candidate);
            new CsvRows(head, content.Span).Fill(SheetFile.HeadRows);
            return (fit(head), Enumerable.Range(0, head.RowCount).Count(row => head.Length(row) > 1));
        });
    }
}
