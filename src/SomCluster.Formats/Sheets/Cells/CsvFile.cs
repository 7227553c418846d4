namespace SomCluster.Formats;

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
        var separator = declared ? (char)content.Span[4] : Separators.MaxBy(candidate =>
        {
            var head = new Sheet(fileName, candidate);
            new CsvParser(content.Span[..Math.Min(content.Length, HeadBytes)], head).Fill(SheetFile.HeadRows);
            return (fit(head), Enumerable.Range(0, head.RowCount).Count(row => head.Length(row) > 1));
        });

        // The line that declares the separator becomes a blank one, so that the others keep their numbers.
        var sheet = new Sheet(fileName, separator, content.Length);
        return new CsvParser(content.Span[(declared ? 5 : 0)..], sheet).Fill(int.MaxValue) is { } unclosed
            ? throw InputFile.Error(fileName, unclosed, "A cell opens with a quote that is not closed where the cell "
                + "ends. Close it, and double any quote inside it.")
            : sheet;
    }
}
