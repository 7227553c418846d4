using System.Text.RegularExpressions;

namespace SomCluster.Formats.Sheets;

/// <summary>A span of time as somebody typed it: "08:00-12:00", "1-3 pm", "before 10:00" or "(480, 720)".</summary>
/// <param name="From">The text of its beginning, or empty.</param>
/// <param name="To">The text of its end, or empty.</param>
internal readonly partial record struct SpanText(string From, string To)
{
    private const int Longest = 400;

    /// <summary>
    /// The spans in a cell, such as the two in "8:00-12:00, 14:00-18:00", or null when it holds other things.
    /// </summary>
    public static SpanText[]? In(ReadOnlySpan<char> cell)
    {
        if (cell is [_, _, ':', _, _, '-', _, _, ':', _, _])
        {
            return [new SpanText(cell[..5].ToString(), cell[6..].ToString())];
        }

        if (cell.Length > Longest)
        {
            return null;
        }

        // A date's own dashes and slashes must part nothing.
        var text = Date().Replace(Heading.Fold(cell), "$1.$2.$3");
        text = Pair().Replace(text, "$1-$2;").Trim('[', ']', '(', ')', ' ', ';');
        if (Of(text) is { } only && IsTime(only.From) && IsTime(only.To))
        {
            return [only];
        }

        var spans = Between().Split(text).Select(part => part.Trim()).Where(part => part.Length > 0).Select(Of).ToList();
        return spans.Count == 0 || spans.Contains(null) ? null : [.. spans.Select(span => span!.Value)];
    }

    /// <summary>Whether a cell holds spans whose ends are all times or numbers.</summary>
    public static bool Fills(string cell) => In(cell)?.All(span => IsTime(span.From) && IsTime(span.To)) ?? false;

    private static bool IsTime(string end) =>
        end.Length == 0 || ClockText.Of(end) is not null || NumberText.Of(end) is not null;

    private static SpanText? Of(string text)
    {
        var (from, to) = (Dash().Split(Opening().Replace(text, "")), text.Split(' ', 2)) switch
        {
            ([var first, var second], _) => (first.Trim(), second.Trim()),
            (_, ["before" or "by" or "until" or "till" or "bis" or "vor" or "avant" or "hasta" or "tot", var time]) =>
                ("", time),
            (_, ["after" or "from" or "ab" or "nach" or "apres" or "desde" or "vanaf" or "dalle", var time]) =>
                (time, ""),
            _ => ("", ""),
        };

        // In "1:00-3:00 PM" the last word serves both ends, but not in "11:00-1:00 PM".
        if (to.Contains('m') && to.AsSpan().ContainsAny('a', 'p') && ClockText.Of(to) is { } end)
        {
            string[] halves = [$"{from} pm", $"{from} am"];
            from = halves.FirstOrDefault(time => ClockText.Of(time)?.Minutes <= end.Minutes) ?? from;
        }

        // So it does in "8-12 Uhr" and "8-12h".
        if (to is [.., 'h'] or [.., 'u', 'h', 'r'] && ClockText.Of(from) is null
            && ClockText.Of($"{from} uhr") is not null)
        {
            from += " uhr";
        }

        // And the first date serves both.
        if (ClockText.Of(from) is { Date: [_, ..] date } && ClockText.Of(to) is { Date: "" })
        {
            to = $"{date} {to}";
        }

        return from.Length + to.Length == 0 ? null : new SpanText(from, to);
    }

    [GeneratedRegex(@"(?<![0-9:.])([0-9]{1,4})[-/]([0-9]{1,2})[-/]([0-9]{1,4})(?=(t|,? +)[0-9])")]
    private static partial Regex Date();

    [GeneratedRegex(@"[(\[] *['""]?([0-9][0-9:.]*)['""]? *[,;] *['""]?([0-9][0-9:.]*)['""]? *[)\]]")]
    private static partial Regex Pair();

    [GeneratedRegex(@"\A(?:from|between|von|zwischen|de|entre|van|dalle|das|od) ")]
    private static partial Regex Opening();

    [GeneratedRegex(@"-|~|\.\.| (?:to|until|till|and|bis|und|a|et|y|tot|alle|as|do) (?=[0-9nm])")]
    private static partial Regex Dash();

    [GeneratedRegex(@"[,;/|&+\r\n]| (?:and|or|und|oder|et|ou|y|o|e|en) |(?<=[0-9]:[0-9]{2}) +(?=[0-9]+:[0-9]{2} ?-)")]
    private static partial Regex Between();
}
