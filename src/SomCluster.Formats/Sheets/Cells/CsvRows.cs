using System.Runtime.CompilerServices;
using System.Text;

namespace SomCluster.Formats.Sheets;

/// <summary>Splits UTF-8 into a sheet's cells, as RFC 4180 has it, but with spaces and stray quotes allowed.</summary>
/// <remarks>CsvHelper makes a string of every cell, which triples the time for a large sheet.</remarks>
internal ref struct CsvRows(Sheet sheet, ReadOnlySpan<byte> content)
{
    private const byte Quote = (byte)'"';

    private readonly byte separator = (byte)sheet.Separator!.Value;
    private ReadOnlySpan<byte> rest = content;
    private char[] letters = new char[256];
    private int line = 1;

    /// <summary>Reads rows, and gives the line of a quote that swallows the lines after it, or else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Fill(int mostRows)
    {
        for (; !rest.IsEmpty && sheet.RowCount < mostRows; line++)
        {
            var first = line;
            var length = rest.IndexOfAny((byte)'\r', (byte)'\n', Quote) is >= 0 and var end ? end : rest.Length;
            if (!rest[length..].StartsWith(Quote))
            {
                AddPlainRow(Take(length));
            }
            else if (!AddQuotedRow())
            {
                sheet.EndRow(first);
                return first;
            }

            sheet.EndRow(first);
            rest = rest[Math.Min(rest.Length, rest.StartsWith("\r\n"u8) ? 2 : 1)..];
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void AddPlainRow(ReadOnlySpan<char> text)
    {
        for (; text.IndexOf((char)separator) is >= 0 and var next; text = text[(next + 1)..])
        {
            sheet.Add(text[..next]);
        }

        sheet.Add(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddQuotedRow()
    {
        for (; ; rest = rest[1..])
        {
            rest = rest.TrimStart((byte)' ');
            var quoted = rest.StartsWith(Quote) ? QuotedLength() : 0;
            if (quoted < 0)
            {
                return false;
            }

            var length = rest[quoted..].IndexOfAny((byte)'\r', (byte)'\n', separator) is >= 0 and var end
                ? quoted + end
                : rest.Length;
            var breaks = rest[..quoted].Count((byte)'\n');
            if (breaks > 0 && rest[quoted..length].ContainsAnyExcept((byte)' '))
            {
                return false;
            }

            line += breaks;
            sheet.Add(quoted == 0 ? Take(length) : Unquoted(Take(length)));
            if (!rest.StartsWith(separator))
            {
                return true;
            }
        }
    }

    /// <summary>The length of the quoted text ahead, with both its quotes, or -1 when it does not end.</summary>
    private readonly int QuotedLength()
    {
        for (var at = 1; rest[at..].IndexOf(Quote) is >= 0 and var next; at++)
        {
            at += next + 1;
            if (!rest[at..].StartsWith(Quote))
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>Drops the quotes around a text, and one of each pair within. What follows them stays as it is.</summary>
    private static ReadOnlySpan<char> Unquoted(Span<char> text)
    {
        var (length, from) = (0, 1);
        for (var doubled = true; doubled;)
        {
            var part = text[from..][..text[from..].IndexOf('"')];
            from += part.Length + 1;
            doubled = text[from..] is ['"', ..];
            part.CopyTo(text[length..]);
            length += part.Length;
            if (doubled)
            {
                text[length++] = text[from++];
            }
        }

        text[from..].CopyTo(text[length..]);
        return text[..(length + text.Length - from)];
    }

    private Span<char> Take(int length)
    {
        letters = letters.Length < length ? new char[length] : letters;
        var count = Encoding.UTF8.GetChars(rest[..length], letters);
        rest = rest[length..];
        return letters.AsSpan(0, count);
    }
}
