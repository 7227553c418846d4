namespace SomCluster.Formats.Sheets;

/// <summary>Tells what a column holds from some of its cells.</summary>
internal static class CellContent
{
    /// <summary>What most of the cells look like. Words such as "none" fit any column, and so have no vote.</summary>
    public static Content Of(IEnumerable<string> sample)
    {
        var cells = sample.Where(cell => !Numbers.IsBlank(cell) && !Numbers.IsUnlimited(cell)).Select(Of).ToList();
        bool Most(Content kinds) => 2 * cells.Count(cell => (cell & kinds) != 0) > cells.Count;
        var content = Enum.GetValues<Content>().Where(kind => int.IsPow2((int)kind) && Most(kind))
            .Aggregate(Content.Nothing, (all, kind) => all | kind);
        if (Most(Content.AnyTime) && (content & Content.AnyTime) == 0)
        {
            content |= Content.AnyTime;
        }

        // A count that is mostly 1 is no yes or no.
        return cells.Any(cell => (cell & (Content.Amounts | Content.YesOrNo)) == Content.Amounts)
            ? content & ~Content.YesOrNo
            : content == Content.Nothing && cells.Count > 0 ? Content.Text : content;
    }

    private static Content Of(string cell)
    {
        if (cell is "#N/A" or Sheet.Uncalculated or ['#', .., '!' or '?'])
        {
            return Content.Amounts | Content.Figures;
        }

        var content = WordText.YesOrNo(cell) is null ? Content.Nothing : Content.YesOrNo;
        content |= NumberText.Of(cell) is not null || TimeLengths.Iso(cell) is not null ? Content.Amounts
            : ClockText.IsDate(cell) ? Content.Dates
            : ClockText.Of(cell) is { } clock ? Content.Clocks | (clock.Date.Length == 0 ? Content.TimesOfDay : 0)
            : SpanText.Fills(cell) ? Content.Spans
            : content == Content.Nothing ? Content.Text : Content.Nothing;
        return cell.TrimStart('-', '+', '.', '$', '€', '£') is [var first, ..] && char.IsDigit(first)
            ? content | Content.Figures
            : content;
    }
}
