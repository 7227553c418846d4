using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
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
        var separator = declared ? (char)content.Span[4] : Separators.MaxBy(candidate =>
        {
            var head = new Sheet(fileName, candidate);
            Fill(head, content[..Math.Min(content.Length, HeadBytes)], SheetFile.HeadRows);
            return (fit(head), Enumerable.Range(0, head.RowCount).Count(row => head.Length(row) > 1));
        });

        // The line that declares the separator becomes a blank one, so that the others keep their numbers.
        var sheet = new Sheet(fileName, separator, content.Length);
        content = declared ? content[5..] : content;
        if (!content.Span.Contains((byte)'"'))
        {
            Split(sheet, content.Span, (byte)separator);
            return sheet;
        }

        var unclosed = Fill(sheet, content, int.MaxValue);
        return unclosed == 0 ? sheet : throw InputFile.Error(fileName, unclosed, "A cell opens with a quote that is "
            + "not closed where the cell ends. Close it, and double any quote inside it.");
    }

    /// <summary>Text without a quote needs no parser, nor the string that a parser makes of every cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Split(Sheet sheet, ReadOnlySpan<byte> rest, byte separator)
    {
        var letters = Array.Empty<char>();
        for (var line = 1; !rest.IsEmpty; line++)
        {
            var length = rest.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var end ? end : rest.Length;
            letters = letters.Length < length ? new char[length] : letters;
            ReadOnlySpan<char> text = letters.AsSpan(0, Encoding.UTF8.GetChars(rest[..length], letters));
            for (; text.IndexOf((char)separator) is >= 0 and var next; text = text[(next + 1)..])
            {
                sheet.Add(text[..next]);
            }

            sheet.Add(text);
            sheet.EndRow(line);
            rest = rest[Math.Min(rest.Length, length + (rest[length..].StartsWith("\r\n"u8) ? 2 : 1))..];
        }
    }

    /// <summary>Reads rows, and gives the line of a quote that swallows the lines after it, or else 0.</summary>
    private static int Fill(Sheet sheet, ReadOnlyMemory<byte> content, int mostRows)
    {
        var unclosed = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{sheet.Separator}",
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = 1 << 16,
            BadDataFound = bad => unclosed |= IsUnclosed(bad.Field),
        };
        using var parser = new CsvParser(new StreamReader(SheetFile.Open(content)), configuration);
        for (var line = 1; sheet.RowCount < mostRows && parser.Read(); line = parser.RawRow + 1)
        {
            for (var column = 0; column < parser.Count; column++)
            {
                sheet.Add(parser[column]);
            }

            sheet.EndRow(line);
            if (unclosed)
            {
                return line;
            }
        }

        return 0;
    }

    /// <summary>A stray quote is harmless in 12" pizza, but not where it has run on past its cell.</summary>
    private static bool IsUnclosed(ReadOnlySpan<char> field) =>
        field.TrimStart().StartsWith('"') && (field.Count('"') == 1 || field.ContainsAny('\r', '\n'));
}
