using System.Runtime.CompilerServices;
using System.Text;

namespace SomCluster.Formats;

/// <summary>Cuts UTF-8 into a sheet's cells as RFC 4180 has them, and makes no string on the way.</summary>
/// <remarks>
/// A quote counts only at the start of a cell, so 12" pizza is plain text. What follows a closing quote belongs to the
/// cell, as in a spreadsheet.
/// </remarks>
internal ref struct CsvParser(ReadOnlySpan<byte> text, Sheet sheet)
{
    private const byte Quote = (byte)'"';

    private readonly byte separator = (byte)sheet.Separator!.Value;
    private ReadOnlySpan<byte> rest = text;
    private char[] cell = new char[256];
    private int length;
    private int line = 1;

    /// <summary>Reads rows, and gives the line of a quote that swallows what comes after its cell, if any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Fill(int mostRows)
    {
        for (; !rest.IsEmpty && sheet.RowCount < mostRows; line++)
        {
            var firstLine = line;
            do
            {
                if (!ReadCell())
                {
                    return firstLine;
                }

                sheet.Add(cell.AsSpan(0, length));
            }
            while (Skip(separator));

            Skip((byte)'\r');
            Skip((byte)'\n');
            sheet.EndRow(firstLine);
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadCell()
    {
        var firstLine = line;
        length = 0;
        rest = rest.TrimStart((byte)' ');
        if (Skip(Quote) && !ReadQuoted())
        {
            return false;
        }

        var quoted = length;
        Take(rest.IndexOfAny(separator, (byte)'\r', (byte)'\n') is >= 0 and var end ? end : rest.Length);

        // Text after a quote that closes on a later line shows that the quote was meant to open another cell.
        return line == firstLine || cell.AsSpan(quoted..length).IsWhiteSpace();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadQuoted()
    {
        while (rest.IndexOfAny(Quote, (byte)'\r', (byte)'\n') is >= 0 and var at)
        {
            Take(at);
            if (rest[0] != Quote)
            {
                line += rest.StartsWith("\r\n"u8) ? 0 : 1;
            }
            else if (Skip(Quote) && !rest.StartsWith(Quote))
            {
                return true;
            }

            Take(1);
        }

        return false;
    }

    /// <summary>Moves so many bytes into the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int count)
    {
        if (cell.Length - length < count)
        {
            Array.Resize(ref cell, (int)Math.Min(2L * (length + count), length + rest.Length));
        }

        length += count == 0 ? 0 : Encoding.UTF8.GetChars(rest[..count], cell.AsSpan(length));
        rest = rest[count..];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Skip(byte sign)
    {
        var found = rest.StartsWith(sign);
        rest = found ? rest[1..] : rest;
        return found;
    }
}
