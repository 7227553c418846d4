using System.Text;
using System.Text.Unicode;

namespace SomCluster.Formats.Files;

/// <summary>The one place that turns a text file's bytes into UTF-8.</summary>
internal static class TextDecoder
{
    private const int SampleBytes = 4096;

    /// <summary>UTF-32's marks stand first, since one of them begins like UTF-16's.</summary>
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>
    /// Valid UTF-8 without a byte-order mark. Text that is so already is not copied, and a workbook stays as it is.
    /// </summary>
    /// <param name="content">The bytes.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="notices">Takes how it was read.</param>
    /// <param name="warnings">Takes the news that its names are garbled, if that is not to be a mere notice.</param>
    /// <param name="encoding">The name of its code page, in case it is not Unicode.</param>
    /// <exception cref="InputException">The bytes are not text.</exception>
    public static ReadOnlyMemory<byte> ToUtf8(
        ReadOnlyMemory<byte> content,
        string fileName,
        List<string> notices,
        List<string>? warnings = null,
        string? encoding = null)
    {
        if (FormatScan.IsWorkbook(content.Span))
        {
            return content;
        }

        if (content.Span is [0x1F, 0x8B, ..])
        {
            throw InputFile.Error(fileName, 0, "The file is packed with gzip. Unpack it first.");
        }

        if (WideEncoding(content.Span) is { } wide)
        {
            content = Encode(Letters(content.Span, wide), fileName);
        }

        var marked = content.Span.StartsWith(Encoding.UTF8.Preamble);
        while (content.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            content = content[Encoding.UTF8.Preamble.Length..];
        }

        // DOS ended its text files with Ctrl-Z.
        content = content.TrimEnd((byte)0x1A);
        if (content.Span.Contains((byte)0))
        {
            throw InputFile.Error(fileName, 0, "The file is not text, or is damaged: it holds zero bytes.");
        }

        if (content.Span.StartsWith("```"u8))
        {
            throw InputFile.Error(fileName, 1, "The text is inside a Markdown fence. Remove the lines with ```.");
        }

        return Utf8.IsValid(content.Span) ? content
            : encoding is not null ? Encode(CodePageText.Decode(content.Span, encoding, fileName), fileName)
            : Encode(CodePageText.Decode(content.Span, marked, fileName, notices, warnings ?? notices), fileName);
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> content)
    {
        foreach (var encoding in Marked)
        {
            if (content.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // Without a mark, UTF-16 shows in the zero byte that goes with every digit and Latin letter.
        var pairs = Math.Min(content.Length, SampleBytes) / 2;
        var (zeroFirst, zeroSecond) = (0, 0);
        for (var pair = 0; pair < pairs; pair++)
        {
            zeroFirst += content[2 * pair] == 0 ? 1 : 0;
            zeroSecond += content[2 * pair + 1] == 0 ? 1 : 0;
        }

        return zeroSecond - zeroFirst > pairs / 3 ? Encoding.Unicode
            : zeroFirst - zeroSecond > pairs / 3 ? Encoding.BigEndianUnicode
            : null;
    }

    private static char[] Letters(ReadOnlySpan<byte> content, Encoding encoding)
    {
        var letters = new char[encoding.GetCharCount(content)];
        encoding.GetChars(content, letters);
        return letters;
    }

    private static byte[] Encode(char[] letters, string fileName)
    {
        var length = letters.Sum(letter => letter < 0x80 ? 1L : letter < 0x800 ? 2 : 3);
        return length <= Limits.FileBytes
            ? Encoding.UTF8.GetBytes(letters)
            : throw InputFile.Error(
                fileName, 0, $"As UTF-8 the file is over the limit of {Limits.FileBytes >> 30} GiB.");
    }
}
