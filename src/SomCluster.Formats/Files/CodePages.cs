using System.Globalization;
using System.Text;

namespace SomCluster.Formats.Files;

/// <summary>Finds a code page by its name, and shows what the usual ones make of some bytes.</summary>
internal static class CodePages
{
    private static readonly string[] Usual =
    [
        "windows-1251", "windows-1253", "windows-1250", "shift_jis", "gbk", "big5", "euc-kr", "windows-1256",
        "windows-1255",
    ];

    /// <summary>The encoding of a name such as windows-1251, cp1251, 1251 or shift-jis.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Encoding Named(string name)
    {
        var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(name)
                    ?? Encoding.GetEncoding(name.Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"--encoding has no code page {InputFile.Quote(name)}. Some are utf-8, windows-1252, "
                    + $"{string.Join(", ", Usual)}.",
                error);
        }
    }

    /// <summary>The same encoding, but one that throws on bytes that are not its own.</summary>
    public static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    /// <summary>"windows-1251 gives 'Склад'", for each usual code page that makes letters of a word.</summary>
    public static IEnumerable<string> Readings(byte[] word) => Usual
        .Select(name => (Name: name, Text: Named(name).GetString(word)))
        .Where(reading => reading.Text.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '.' or '_'))
        .Select(reading => $"{reading.Name} gives {InputFile.Quote(reading.Text)}");
}
