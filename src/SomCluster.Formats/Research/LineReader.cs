using System.Buffers.Text;
using System.Text;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>
/// Walks UTF-8 text line by line and word by word, without copying. Blank lines and # remarks are skipped.
/// </summary>
internal ref struct LineReader(ReadOnlySpan<byte> text, string fileName, int linesBefore = 0)
{
    private readonly ReadOnlySpan<byte> text = text;

    /// <summary>The current line's number, counted from 1.</summary>
    public int Line { get; private set; } = linesBefore;

    /// <summary>Where the next line begins.</summary>
    public int Offset { get; private set; }

    /// <summary>What has not been read of the current line, without blanks around it.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; }

    public readonly bool HasWord => !Rest.IsEmpty;

    public readonly string RestText => Encoding.UTF8.GetString(Rest);

    /// <summary>The text with plain spaces for the no-break ones that a copy from a web page brings along.</summary>
    public static ReadOnlyMemory<byte> WithPlainSpaces(ReadOnlyMemory<byte> text)
    {
        var noBreak = "\u00A0"u8;
        if (text.Span.IndexOf(noBreak) < 0)
        {
            return text;
        }

        var plain = text.ToArray();
        for (var rest = plain.AsSpan(); rest.IndexOf(noBreak) is >= 0 and var at; rest = rest[at..])
        {
            rest.Slice(at, noBreak.Length).Fill((byte)' ');
        }

        return plain;
    }

    public bool NextLine()
    {
        while (Offset < text.Length)
        {
            var ahead = text[Offset..];
            var length = ahead.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? end : ahead.Length;
            Offset += Math.Min(ahead.Length, length + (ahead[length..].StartsWith("\r\n"u8) ? 2 : 1));
            Line++;
            Rest = ahead[..length][Ascii.Trim(ahead[..length])];
            if (HasWord && Rest[0] != '#')
            {
                return true;
            }
        }

        Rest = [];
        return false;
    }

    /// <summary>Moves on to a line that has a word left, for numbers that may wrap anywhere.</summary>
    public bool SeekWord() => HasWord || NextLine();

    public ReadOnlySpan<byte> Word()
    {
        var rest = Rest;
        var length = 0;
        while (length < rest.Length && !IsBlank(rest[length]))
        {
            length++;
        }

        var next = length;
        while (next < rest.Length && IsBlank(rest[next]))
        {
            next++;
        }

        Rest = rest[next..] is [(byte)'#', ..] ? [] : rest[next..];
        return rest[..length];
    }

    /// <summary>Leaves out the line up to and including the first such sign.</summary>
    public void SkipPast(char sign)
    {
        var after = Rest[(Rest.IndexOf((byte)sign) + 1)..];
        Rest = after[Ascii.Trim(after)];
    }

    public double Number(string what)
    {
        var word = Word();
        return TryParse(word, out var value) ? value : throw Expected($"a number for {what}", word);
    }

    public int Integer(string what)
    {
        var word = Word();
        return TryParse(word, out var value) && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Expected($"a whole number for {what}", word);
    }

    public readonly InputException Error(string message) => InputFile.Error(fileName, Line, message);

    /// <summary>Parses a decimal number with an optional exponent, or "inf". NaN is not a number.</summary>
    public static bool TryParse(ReadOnlySpan<byte> word, out double value)
    {
        if (Utf8Parser.TryParse(word, out int whole, out var used) && used == word.Length)
        {
            value = whole;
            return true;
        }

        if (Utf8Parser.TryParse(word, out value, out used) && used == word.Length)
        {
            return !double.IsNaN(value);
        }

        value = double.PositiveInfinity;
        return Ascii.EqualsIgnoreCase(word, "inf"u8);
    }

    private static bool IsBlank(byte letter) => letter is (byte)' ' or (byte)'\t';

    private readonly InputException Expected(string what, ReadOnlySpan<byte> word)
    {
        var found = word.IsEmpty ? "the line ends" : $"found {InputFile.Quote(Encoding.UTF8.GetString(word))}";
        var remedy = word.Contains((byte)',') ? " Write decimals with a point, and part numbers with spaces." : "";
        return Error($"Expected {what}, but {found}.{remedy}");
    }
}
