using System.Text;
using System.Text.RegularExpressions;

namespace SomCluster.Formats.Files;

/// <summary>Tells a file's format from its first lines.</summary>
internal static partial class FormatScan
{
    private const int HeadBytes = 1 << 16;
    private const RegexOptions ByLine = RegexOptions.IgnoreCase | RegexOptions.Multiline;

    /// <summary>Whether the bytes begin like a zip (xlsx) or a compound file (xls), and so are not text.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> content) =>
        content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Whether text begins like HTML or XML, which many order systems export under the name .xls.</summary>
    public static bool IsMarkup(ReadOnlySpan<byte> text) =>
        MarkupStart().IsMatch(Encoding.UTF8.GetString(text[..Math.Min(text.Length, HeadBytes)]));

    /// <summary>The format of a workbook's bytes, or of decoded text.</summary>
    public static FileFormat Of(ReadOnlySpan<byte> content)
    {
        if (IsWorkbook(content))
        {
            return FileFormat.Sheet;
        }

        content = content.TrimStart(" \t\r\n"u8);
        var head = Encoding.UTF8.GetString(content[..Math.Min(content.Length, HeadBytes)])
            .Replace('\r', '\n').Replace('\u00A0', ' ');
        return head.Length == 0 ? FileFormat.Empty
            : JsonStart().IsMatch(head) ? FileFormat.Json
            : TourLine().IsMatch(head) ? FileFormat.Tour
            : SalesmenLine().IsMatch(head) ? FileFormat.Salesmen
            : TsplibLine().IsMatch(head) ? FileFormat.Tsplib
            : SolomonLine().IsMatch(head) ? FileFormat.Solomon
            : SartoriLines().IsMatch(head) ? FileFormat.Sartori
            : LiLimStart().IsMatch(head) ? FileFormat.LiLim
            : SolLine().IsMatch(head) ? FileFormat.Sol
            : NumbersOnly().IsMatch(head) ? FileFormat.BareNumbers
            : FileFormat.Sheet;
    }

    [GeneratedRegex(@"\A(\{|\[\s*[\[{]|(?>//[^\n]*\s*)+\{)")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\A\s*<(\?xml|!doctype|html|meta|table)\b", RegexOptions.IgnoreCase)]
    private static partial Regex MarkupStart();

    [GeneratedRegex(@"^[ \t]*TOUR_SECTION\b", ByLine)]
    private static partial Regex TourLine();

    [GeneratedRegex(@"^The tours traveled by the [0-9]+ salesmen are:", ByLine)]
    private static partial Regex SalesmenLine();

    [GeneratedRegex(@"^[ \t]*([A-Z_]+_SECTION[ \t:]*$|(DIMENSION|EDGE_WEIGHT_TYPE)[ \t]*:)", ByLine)]
    private static partial Regex TsplibLine();

    [GeneratedRegex(@"^[ \t]*(NUMBER[ \t]+CAPACITY[ \t]*$|CUST[ \t]+NO\.[ \t]+XCOORD)", ByLine)]
    private static partial Regex SolomonLine();

    [GeneratedRegex(@"^[ \t]*NODES[ \t]*\n\s*[0-9]+[ \t]+[-+.0-9]", ByLine)]
    private static partial Regex SartoriLines();

    [GeneratedRegex(@"\A[0-9]+([ \t]+[.0-9]+){1,2}[ \t]*\n\s*[0-9]+([ \t]+[-+.0-9e]+){8}[ \t]*(\n|\z)")]
    private static partial Regex LiLimStart();

    [GeneratedRegex(
        @"^[ \t]*Route[ \t]*#?[ \t]*[0-9]+[ \t]*:[0-9 \t]*$|\A(Route[ \t]*#|Cost[ \t:]+[0-9.]+\s*\z)", ByLine)]
    private static partial Regex SolLine();

    [GeneratedRegex(@"\A[-+.0-9 \n]+\z")]
    private static partial Regex NumbersOnly();
}
