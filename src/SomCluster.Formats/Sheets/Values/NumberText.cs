using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SomCluster.Formats.Sheets;

/// <summary>A number as somebody typed it: 12.5, 12,5, 1 234,5, 1.2E3, 12 kg or €40.</summary>
/// <param name="Value">Its value, where a lone point or comma is the decimal mark.</param>
/// <param name="Mark">The decimal mark that it shows or implies, or 0.</param>
/// <param name="Ambiguous">Whether that mark may as well stand between thousands, as in 1,234.</param>
/// <param name="Unit">The unit beside it, or empty.</param>
internal readonly partial record struct NumberText(double Value, char Mark, bool Ambiguous, string Unit)
{
    private const int Longest = 64;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The number in a cell, or null when it holds anything else.</summary>
    public static NumberText? Of(ReadOnlySpan<char> cell) =>
        cell.Length is 0 or > Longest ? null : Plain(cell) ?? Dressed(cell);

    /// <summary>Digits with at most a sign and one mark: nearly every cell, and so read without allocating.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static NumberText? Plain(ReadOnlySpan<char> cell)
    {
        var digits = cell[0] is '-' or '+' ? cell[1..] : cell;
        var (whole, at) = (0L, -1);
        for (var index = 0; index < digits.Length; index++)
        {
            if (char.IsAsciiDigit(digits[index]))
            {
                whole = unchecked(whole * 10 + (digits[index] - '0'));
            }
            else if (at < 0 && digits[index] is '.' or ',')
            {
                at = index;
            }
            else
            {
                return null;
            }
        }

        if (digits.Length <= (at < 0 ? 0 : 1))
        {
            return null;
        }

        // Up to 15 digits and their power of ten are both exact, so one division rounds as parsing does.
        var size = digits.Length < PowersOfTen.Length
            ? whole / PowersOfTen[at < 0 ? 0 : digits.Length - at - 1]
            : double.Parse(digits.ToString().Replace(',', '.'), CultureInfo.InvariantCulture);
        return new NumberText(
            cell[0] == '-' ? 0 - size : size,
            at < 0 ? '\0' : digits[at],
            at is >= 1 and <= 3 && digits.Length - at == 4 && digits[0] != '0',
            "");
    }

    private static NumberText? Dressed(ReadOnlySpan<char> cell)
    {
        var match = Parts().Match(Heading.Fold(cell));
        var unit = match.Groups["unit"].Length == 0 ? "" : Units.Canonical(match.Groups["unit"].ValueSpan);
        if (!match.Success || unit is null)
        {
            return null;
        }

        var digits = match.Groups["sign"].Value + match.Groups["digits"].Value;
        if ((Plain(digits) ?? Grouped(digits)) is not { } number)
        {
            return null;
        }

        if (match.Groups["exponent"].Success)
        {
            var value = double.Parse(
                number.Value.ToString("0.#################", CultureInfo.InvariantCulture)
                    + match.Groups["exponent"].Value,
                CultureInfo.InvariantCulture);
            number = number with { Value = value, Ambiguous = false };
        }

        return number with { Unit = unit };
    }

    private static NumberText? Grouped(string digits)
    {
        var match = Thousands().Match(digits);
        if (!match.Success)
        {
            return null;
        }

        var between = match.Groups[1].Value;
        var number = Plain(digits.Replace(between, "", StringComparison.Ordinal))!.Value;
        return number with { Mark = between switch { "." => ',', "," => '.', _ => number.Mark }, Ambiguous = false };
    }

    [GeneratedRegex(@"\A(?<sign>[-+]?)(?<unit>[$€£¥])? ?(?<digits>[.,]?[0-9]([0-9.,' ]*[0-9])?\.?)"
        + @"(?<exponent>e[-+]?[0-9]{1,3})? ?(?<unit>[^0-9 ].*)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    [GeneratedRegex(@"\A[-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?\z")]
    private static partial Regex Thousands();
}
