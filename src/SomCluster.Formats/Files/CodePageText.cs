using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SomCluster.Formats.Files;

/// <summary>Reads text that is not valid UTF-8: Windows-1252, or UTF-8 into which some of that was pasted.</summary>
internal static class CodePageText
{
    /// <summary>Western words hardly ever have so many accents in a row. Cyrillic, Greek and CJK words do.</summary>
    private const int ForeignRun = 4;

    /// <summary>
    /// Signs such as ƒ, ‡, ³ and ¹, and bytes that Windows-1252 lacks: letters, or halves of them, elsewhere.
    /// </summary>
    private static readonly SearchValues<byte> NotWestern = SearchValues.Create((ReadOnlySpan<byte>)
    [
        0x81, 0x82, 0x83, 0x86, 0x87, 0x88, 0x89, 0x8D, 0x8F, 0x90, 0x98, 0x9D, 0xA4, 0xA5, 0xA6, 0xA8, 0xAC, 0xAF, 0xB1,
        0xB3, 0xB6, 0xB8, 0xB9, 0xBC, 0xBE, 0xF7,
    ]);

    private static readonly SearchValues<byte> Spaces = SearchValues.Create(" ,;\t\"\r\n"u8);

    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <param name="content">The bytes, without a byte-order mark.</param>
    /// <param name="marked">Whether a byte-order mark said that they are UTF-8.</param>
    /// <param name="fileName">What messages call the file.</param>
    /// <param name="notices">Takes how it was read.</param>
    /// <param name="warnings">Takes the news that its names are garbled.</param>
    public static char[] Decode(
        ReadOnlySpan<byte> content, bool marked, string fileName, List<string> notices, List<string> warnings)
    {
        var (firstStray, mostlyUtf8) = Strays(content);
        if (marked || mostlyUtf8)
        {
            notices.Add($"{fileName} is UTF-8 but for stray bytes, the first on line {LineAt(content, firstStray)}. "
                + "They are read as Windows-1252.");
            return Mixed(content);
        }

        if (ForeignWord(content) is { } at)
        {
            var readings = Listing.Of(CodePages.Readings(WordAt(content, at)), 9);
            warnings.Add($"{fileName} is neither UTF-8 nor Western European, so names such as that on line "
                + $"{LineAt(content, at)} come out garbled. Save it as UTF-8 (in Excel: CSV UTF-8), or name its "
                + $"code page with --encoding{(readings.Length > 0 ? $": {readings}" : "")}.");
        }
        else
        {
            notices.Add($"{fileName} is not UTF-8, so it is read as Windows-1252. If names look wrong, pass --encoding.");
        }

        var letters = new char[content.Length];
        Western.GetChars(content, letters);
        return letters;
    }

    /// <summary>Reads text in the code page that the user named.</summary>
    public static char[] Decode(ReadOnlySpan<byte> content, string encoding, string fileName)
    {
        try
        {
            return CodePages.Strict(CodePages.Named(encoding)).GetString(content).ToCharArray();
        }
        catch (DecoderFallbackException error)
        {
            var line = LineAt(content, Math.Clamp(error.Index, 0, content.Length));
            throw InputFile.Error(fileName, line, $"The text is not in {encoding}. Give --encoding another code page.");
        }
    }

    /// <summary>Runs a step, and adds to its complaint that names are garbled, since that may be the cause.</summary>
    public static T Blaming<T>(List<string> garbled, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException error) when (garbled.Count > 0)
        {
            throw new InputException($"{error.Message} {garbled[0]}", error);
        }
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

    /// <summary>
    /// Where the first run of bytes that no Western word has begins, if such runs hold a third of all beyond ASCII.
    /// </summary>
    private static int? ForeignWord(ReadOnlySpan<byte> content)
    {
        var (first, inRuns, all) = (default(int?), 0L, 0L);
        for (var at = 0; content[at..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var gap;)
        {
            var run = content[(at + gap)..];
            run = run.IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var end ? run[..end] : run;
            if ((run.Length >= ForeignRun && run.ContainsAnyExcept(run[0])) || IsInAWord(content, at + gap, run))
            {
                first ??= at + gap;
                inRuns += run.Length;
            }

            all += run.Length;
            at += gap + run.Length;
        }

        return 3 * inRuns >= all ? first : null;
    }

    /// <summary>
    /// Whether a run has a sign that stands in no Western word, and yet touches a letter or another sign.
    /// </summary>
    private static bool IsInAWord(ReadOnlySpan<byte> content, int at, ReadOnlySpan<byte> run) =>
        run.ContainsAny(NotWestern)
        && (run.Length > 1 || content[(at + 1)..] is [>= (byte)'@', ..]);

    private static byte[] WordAt(ReadOnlySpan<byte> content, int at)
    {
        var rest = content[(content[..at].LastIndexOfAny(Spaces) + 1)..];
        return rest[..Math.Min(24, rest.IndexOfAny(Spaces) is >= 0 and var end ? end : rest.Length)].ToArray();
    }

    private static int LineAt(ReadOnlySpan<byte> content, int offset) => content[..offset].Count((byte)'\n') + 1;
}
