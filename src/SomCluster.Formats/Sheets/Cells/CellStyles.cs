using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace SomCluster.Formats.Sheets;

/// <summary>Turns a workbook's numbers into text. Only its style tells that a number is a time or a date.</summary>
internal sealed partial class CellStyles
{
    /// <summary>Smaller numbers are lengths of time, as 26:00 is, and not days of the year 1900.</summary>
    private const double FirstDate = 60;

    private const double LastDate = 2_900_000;

    private readonly (bool IsTime, string? Padding)[] styles;
    private readonly DateTime dayZero;

    /// <param name="lists">The stylesheet's numFmts and cellXfs.</param>
    /// <param name="from1904">Whether days are counted as in old Mac workbooks.</param>
    public CellStyles(IEnumerable<XElement> lists, bool from1904)
    {
        var items = lists.SelectMany(list => list.Elements()).ToLookup(item => item.Name.LocalName);
        var codes = items["numFmt"].ToLookup(
            format => Workbook.Attribute(format, "numFmtId"), format => Workbook.Attribute(format, "formatCode"));
        styles = [.. items["xf"].Select(style => Workbook.Attribute(style, "numFmtId"))
            .Select(id => codes[id].FirstOrDefault() is { } code ? Custom(code) : (IsBuiltInTime(id), null))];
        dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
    }

    public string Show(double value, int style)
    {
        var (isTime, padding) = style < styles.Length ? styles[style] : default;
        if (!isTime || value is not (>= 0 and < LastDate))
        {
            // A spreadsheet shows 15 digits, and the rest is the noise of its arithmetic.
            var format = padding is not null && double.IsInteger(value) ? padding : "G15";
            return value.ToString(format, CultureInfo.InvariantCulture);
        }

        return Clock(value, value < FirstDate ? null : dayZero);
    }

    /// <summary>A cell that is stored in ISO 8601, as in a Strict workbook: a date, a time, both, or a length.</summary>
    public static string ShowIso(string value)
    {
        if (value.StartsWith('P'))
        {
            return Clock(XmlConvert.ToTimeSpan(value).TotalDays, null);
        }

        var parts = value.TrimEnd('Z').Split('T');
        var (date, time) = parts is [var only] ? only.Contains(':') ? ("", only) : (only, "0") : (parts[0], parts[1]);
        var days = time.Split(':')
            .Select((part, at) => double.Parse(part, CultureInfo.InvariantCulture) / 24 / Math.Pow(60, at)).Sum();
        var day = date.Length == 0 ? default : DateTime.ParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture);
        var early = day.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
        return days is not (>= 0 and < FirstDate) || day.Year > 9000 ? value
            : day.Year > 1904 ? Clock(days, day)
            : Clock(days + Math.Max(0, (day - early).Days), null);
    }

    /// <summary>Days as a time on the clock, to the second, and after their date if they count from one.</summary>
    private static string Clock(double days, DateTime? from)
    {
        var seconds = (long)Math.Round(days * 86_400);
        var (date, rest) = from is { } zero
            ? (zero.AddDays(seconds / 86_400).ToString("yyyy-MM-dd ", CultureInfo.InvariantCulture), seconds % 86_400)
            : ("", seconds);
        var clock = $"{rest / 3600:00}:{rest / 60 % 60:00}{(rest % 60 == 0 ? "" : $":{rest % 60:00}")}";
        return date.Length > 0 && rest == 0 ? date : date + clock;
    }

    /// <summary>Whether a format shows a time, and how it pads a code, as 00000;@ and "K"-000 do.</summary>
    private static (bool IsTime, string? Padding) Custom(string code) => (
        Literals().Replace(code, "").Any("ymdhsYMDHS".Contains),
        code.Length <= 64 && Code().Match(code) is { Success: true } padded ? padded.Groups["code"].Value : null);

    private static bool IsBuiltInTime(string id) => int.TryParse(id, CultureInfo.InvariantCulture, out var number)
        && number is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Literals();

    [GeneratedRegex("""
        \A(\[[^\]]*\])*(?<code>("[\p{L}-]+"|\\[\p{L}-]|-)*0(0|(\\?[- ]|"[- ]")0)+)(_.)?(;|\z)
        """, RegexOptions.ExplicitCapture)]
    private static partial Regex Code();
}
