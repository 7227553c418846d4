using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SomCluster.Formats.Files;

/// <summary>Reads text that is not valid UTF-8: Windows-1252, or UTF-8 into which some of that was pasted.</summary>
internal static class CodePageText
{
    /// <summary>Western words hardly ever have so many accents in a row. Cyrillic, Greek and CJK words do.</summary>
    private const int ForeignRun = 4;

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <param name="content">The bytes, without a byte-order mark.</param>
    /// <param name="marked">Whether a byte-order mark said that they are UTF-8.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="notices">Takes how it was read.</param>
    public static char[] Decode(ReadOnlySpan<byte> content, bool marked, string fileName, List<string> notices)
    {
        var (firstStray, mostlyUtf8) = Strays(content);
        if (marked || mostlyUtf8)
        {
            notices.Add($"{fileName} is UTF-8 but for stray bytes, the first on line {LineAt(content, firstStray)}. "
                + "They are read as Windows-1252.");
            return Mixed(content);
        }

        notices.Add(ForeignWord(content) is { } word
            ? $"{fileName} is neither UTF-8 nor Western European, so names such as that on line {LineAt(content, word)} "
                + "come out garbled. Save it as UTF-8 (in Excel: CSV UTF-8) or xlsx."
            : $"{fileName} is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.");
        var letters = new char[content.Length];
        Western.GetChars(content, letters);
        return letters;
    }

    /// <summary>The first byte that is not UTF-8, and whether at least half of the letters beyond ASCII are.</summary>
    private static (int First, bool MostlyUtf8) Strays(ReadOnlySpan<byte> content)
    {
        var (first, lead) = (-1, 0);
        for (var at = 0; content[at..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var gap;)
        {
            var valid = Rune.DecodeFromUtf8(content[(at + gap)..], out _, out var length) == OperationStatus.Done;
            first = valid || first >= 0 ? first : at + gap;
            lead += valid ? 1 : -1;
            at += gap + length;
        }

        return (first, lead >= 0);
    }

    private static char[] Mixed(ReadOnlySpan<byte> rest)
    {
        var letters = new char[rest.Length];
        var length = 0;
        while (!rest.IsEmpty)
        {
            Utf8.ToUtf16(rest, letters.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            var stray = rest.Slice(read, Math.Min(1, rest.Length - read));
            length += written + Western.GetChars(stray, letters.AsSpan(length + written));
            rest = rest[(read + stray.Length)..];
        }

        return letters[..length];
    }

    /// <summary>Where the first long run of bytes beyond ASCII begins, if such runs hold a third of them.</summary>
    private static int? ForeignWord(ReadOnlySpan<byte> content)
    {
        var (first, inRuns, all) = (default(int?), 0L, 0L);
        for (var at = 0; content[at..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var gap;)
        {
            var run = content[(at + gap)..];
            run = run.IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var end ? run[..end] : run;
            if (run.Length >= ForeignRun && run.ContainsAnyExcept(run[0]))
            {
                first ??= at + gap;
                inRuns += run.Length;
            }

            all += run.Length;
            at += gap + run.Length;
        }

        return 3 * inRuns >= all ? first : null;
    }

    private static int LineAt(ReadOnlySpan<byte> content, int offset) => content[..offset].Count((byte)'\n') + 1;
}
