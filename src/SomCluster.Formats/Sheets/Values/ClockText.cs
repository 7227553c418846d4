using System.Globalization;
using System.Text.RegularExpressions;

namespace SomCluster.Formats.Sheets;

/// <summary>A time as on a clock: 08:30, 8:30:15, 8:30 AM, 8pm, 8h30, 0830 or 26:00, perhaps after a date.</summary>
/// <param name="Minutes">The minutes after midnight.</param>
/// <param name="Date">The date as it was written, or empty.</param>
/// <param name="Zone">The offset from UTC as it was written, or empty.</param>
internal readonly partial record struct ClockText(double Minutes, string Date = "", string Zone = "")
{
    private const int Longest = 48;

    public static ClockText? Of(ReadOnlySpan<char> cell)
    {
        if (cell is [>= '0' and <= '9', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'])
        {
            return new ClockText(Number(cell[..2]) * 60 + Number(cell[3..]));
        }

        if (cell.Length > Longest || (cell is not ['0', _, _, _] && !cell.ContainsAnyExceptInRange('0', '9')))
        {
            return null;
        }

        var match = Pattern().Match(Heading.Fold(cell) switch { "noon" => "12:00", "midnight" => "0:00", var t => t });
        var hours = Number(match.Groups["h"].ValueSpan);
        var half = match.Groups["half"].Value;
        if (!match.Success || (half.Length > 0 && hours > 12))
        {
            return null;
        }

        hours = half.Length == 0 ? hours : hours % 12 + (half == "p" ? 12 : 0);
        return new ClockText(
            hours * 60 + Number(match.Groups["m"].ValueSpan) + Number(match.Groups["s"].ValueSpan) / 60.0,
            match.Groups["date"].Value,
            match.Groups["zone"].Value);
    }

    /// <summary>Whether a cell holds a date and no time.</summary>
    public static bool IsDate(string cell) => Of($"{cell} 0:00") is { Date: not "" };

    private static int Number(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
        \A((?<date>[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4})(t|,?\ +))?
        ( (?<h>[0-9]{1,2}) ([:.](?<m>[0-5][0-9]) (:(?<s>[0-5][0-9]))?)? \ *(?<half>[ap])\.?(m\.?)?
        | (?<h>[0-9]{1,3}) :(?<m>[0-5][0-9]) (:(?<s>[0-5][0-9])(\.[0-9]+)?)? (\ *(h|hs|hrs|uhr|uur))?
          (?(date)(?<zone>z|\ ?[-+][0-9]{2}:?[0-9]{2})?)
        | (?<h>[0-9]{1,2}) \ *[hu]\ * ((?<m>[0-5][0-9])(\ *(m|min))?)?
        | (?<h>[0-9]{1,2}) (\.(?<m>[0-5][0-9]))? \ *uhr
        | (?<h>0[0-9]) (?<m>[0-5][0-9])
        )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
