using System.Globalization;

namespace SomCluster.Formats.Sheets;

/// <summary>Keeps a user's text from being run as a formula when a spreadsheet opens a CSV file.</summary>
internal static class CellText
{
    /// <summary>Puts an apostrophe before text that starts like a formula. A plain number stays a number.</summary>
    public static string Guard(string text) => NeedsGuard(text) ? $"'{text}" : text;

    public static string Unguard(string text) => text is ['\'', .. var rest] && NeedsGuard(rest) ? rest : text;

    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n' or '＝' or '＋' or '－' or '＠', ..]
        && !(text is ['-', >= '0' and <= '9', ..]
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _));
}
