using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SomCluster.Formats.Sheets;

/// <summary>Turns a workbook's numbers into text. Only its style tells that a number is a time or a date.</summary>
internal sealed partial class CellStyles
{
    /// <summary>Smaller numbers are lengths of time, as 26:00 is, and not days of the year 1900.</summary>
    private const double FirstDate = 60;

    private const double LastDate = 2_900_000;

    private readonly (bool IsTime, int Digits)[] styles;
    private readonly DateTime dayZero;

    /// <param name="lists">The stylesheet's numFmts and cellXfs.</param>
    /// <param name="from1904">Whether days are counted as in old Mac workbooks.</param>
    public CellStyles(IEnumerable<XElement> lists, bool from1904)
    {
        var items = lists.SelectMany(list => list.Elements()).ToLookup(item => item.Name.LocalName);
        var codes = items["numFmt"].ToLookup(
            format => Workbook.Attribute(format, "numFmtId"), format => Workbook.Attribute(format, "formatCode"));
        styles = [.. items["xf"].Select(style => Workbook.Attribute(style, "numFmtId"))
            .Select(id => codes[id].FirstOrDefault() is { } code ? Custom(code) : (IsBuiltInTime(id), 0))];
        dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);
    }

    public string Show(double value, int style)
    {
        var (isTime, digits) = style < styles.Length ? styles[style] : default;
        if (!isTime || value is not (>= 0 and < LastDate))
        {
            // A spreadsheet shows 15 digits, and the rest is the noise of its arithmetic.
            var format = digits > 1 && double.IsInteger(value) ? new string('0', digits) : "G15";
            return value.ToString(format, CultureInfo.InvariantCulture);
        }

        var seconds = (long)Math.Round(value * 86_400);
        var (date, rest) = value < FirstDate
            ? ("", seconds)
            : (dayZero.AddDays(seconds / 86_400).ToString("yyyy-MM-dd ", CultureInfo.InvariantCulture), seconds % 86_400);
        var clock = $"{rest / 3600:00}:{rest / 60 % 60:00}{(rest % 60 == 0 ? "" : $":{rest % 60:00}")}";
        return date.Length > 0 && rest == 0 ? date : date + clock;
    }

    /// <summary>Whether a format shows a time, and to how many digits it pads, as 00000 does a postcode.</summary>
    private static (bool IsTime, int Digits) Custom(string code) => (
        Literals().Replace(code, "").Any("ymdhsYMDHS".Contains),
        code.Length <= 32 && !code.AsSpan().ContainsAnyExcept('0') ? code.Length : 0);

    private static bool IsBuiltInTime(string id) => int.TryParse(id, CultureInfo.InvariantCulture, out var number)
        && number is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Literals();
}
