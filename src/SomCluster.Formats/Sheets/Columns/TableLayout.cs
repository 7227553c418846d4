using System.Runtime.CompilerServices;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Tells a table's data from what people put around it: a title, units, comments, totals.</summary>
internal sealed class TableLayout
{
    private static readonly string[] TotalWords =
        ["total", "totals", "subtotal", "grand total", "sum", "summe", "gesamt", "totaal", "totale", "totaux"];

    private readonly Sheet sheet;
    private readonly int lastHeading;

    public TableLayout(Sheet sheet, int headingRow)
    {
        this.sheet = sheet;
        HeadingRow = headingRow;
        lastHeading = sheet.Filled(headingRow).Last();
        if (headingRow > 0)
        {
            var title = InputFile.Quote(sheet[0, sheet.Filled(0).First()].ToString());
            Remarks.Add($"The headings are on {sheet.Where(headingRow)}. What is above them is not read: {title}.");
        }

        var hasUnits = headingRow + 1 < sheet.RowCount && HoldsUnits(headingRow + 1);
        if (hasUnits)
        {
            Remarks.Add($"The units are on {sheet.Where(headingRow + 1)}.");
        }

        Rows = DataRows(headingRow + (hasUnits ? 2 : 1));
        CheckLengths();
        Headings = [.. Enumerable.Range(0, sheet.Width)
            .Where(column => !sheet[headingRow, column].IsEmpty || Rows.Any(row => !sheet[row, column].IsEmpty))
            .Select(column => new Heading(
                column,
                sheet[headingRow, column] is [_, ..] text ? text.ToString() : $"column {Sheet.Letters(column)}",
                hasUnits ? sheet[headingRow + 1, column].ToString() : ""))];
    }

    public int HeadingRow { get; }

    public Heading[] Headings { get; }

    /// <summary>The sheet's rows that hold data.</summary>
    public int[] Rows { get; }

    /// <summary>What was passed over.</summary>
    public List<string> Remarks { get; } = [];

    private bool HoldsUnits(int row)
    {
        var cells = sheet.Filled(row).Select(column => Heading.Fold(sheet[row, column]).Trim('(', ')', '[', ']'))
            .ToList();
        return cells.All(cell => cell is "-" or "hh:mm" or "h:mm" or "%" || Units.Canonical(cell) is not null)
            && (cells.Count > 1 || sheet[row, sheet.Filled(HeadingRow).First()].IsEmpty);
    }

    private int[] DataRows(int first)
    {
        var rows = new List<int>(sheet.RowCount);
        var skipped = new List<(string What, int Row)>();
        var width = sheet.Filled(HeadingRow).Count();
        for (var row = first; row < sheet.RowCount; row++)
        {
            if (Besides(row, width) is { } what)
            {
                skipped.Add((what, row));
            }
            else
            {
                rows.Add(row);
            }
        }

        Remarks.AddRange(skipped.GroupBy(row => row.What, row => sheet.Where(row.Row))
            .Select(group => $"Passed over as {group.Key}: {Listing.Of(group)}."));
        return [.. rows];
    }

    /// <summary>What a row is, when it is not data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? Besides(int row, int width)
    {
        var column = 0;
        while (sheet[row, column].IsEmpty)
        {
            column++;
        }

        var cell = sheet[row, column];
        return cell.StartsWith("# ") && sheet.Filled(row).Count() < Math.Min(3, width) ? "a comment"
            : IsTotal(cell.TrimEnd(": ")) && IsSum(row, width) ? "totals"
            : cell.SequenceEqual(sheet[HeadingRow, column])
                && sheet.Filled(HeadingRow).All(at => sheet[row, at].SequenceEqual(sheet[HeadingRow, at]))
                ? "the headings again"
            : IsNote(row, column, width) ? "a note"
            : null;
    }

    /// <summary>A note stands to the right of all headings, or alone below a gap at the foot of the table.</summary>
    private bool IsNote(int row, int first, int width) => (first > lastHeading && width > 1)
        || (row == sheet.RowCount - 1 && width > 2 && row > HeadingRow + 1 && sheet.Line(row) > sheet.Line(row - 1) + 1
            && sheet.Filled(row).Count() == 1
            && (sheet[row, first].Contains(' ') || (first > 1 && NumberText.Of(sheet[row, first]) is not null)));

    private static bool IsTotal(ReadOnlySpan<char> cell)
    {
        foreach (var word in TotalWords)
        {
            if (cell.Length == word.Length && cell.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A customer may be called Total. A row of totals is mostly blank, or adds up what is above it.</summary>
    private bool IsSum(int row, int width)
    {
        double? Value(int at, int column) => NumberText.Of(sheet[at, column])?.Value;
        bool IsFormula(int column) => sheet[row, column] is Sheet.Uncalculated;
        var numbers = sheet.Filled(row).Where(column => Value(row, column) is not null || IsFormula(column)).ToList();
        var above = Enumerable.Range(HeadingRow + 1, row - HeadingRow - 1);
        return sheet.Filled(row).Count() == numbers.Count + 1 && (numbers.Count < Math.Min(2, width - 1)
            || (row == sheet.RowCount - 1 && numbers.All(column => IsFormula(column)
                || Math.Abs(above.Sum(at => Value(at, column) ?? 0) - Value(row, column)!.Value) < 0.01)));
    }

    /// <summary>In a CSV file, a row of another length than the headings has probably slipped.</summary>
    private void CheckLengths()
    {
        var length = sheet.Length(HeadingRow);
        if (sheet.Separator is null || (length == 1 && HeadingRow == 0))
        {
            return;
        }

        var uneven = Array.FindAll(Rows, row => sheet.Length(row) != length);
        foreach (var row in uneven.Where(row => sheet.Length(row) > length && HasSlipped(row, length)))
        {
            throw sheet.Error(row, $"The line has {sheet.Length(row)} cells, but there are {length} headings. "
                + "Put quotes around a cell that holds the separator, as a decimal comma or an address may.");
        }

        if (uneven.Where(row => sheet.Length(row) <= lastHeading).Select(sheet.Where).ToList() is [_, ..] shorter)
        {
            Remarks.Add($"Fewer cells than headings, so the last ones count as blank: {Listing.Of(shorter)}.");
        }
    }

    /// <summary>One cell past the headings, with a gap between it and a whole row, is only a note.</summary>
    private bool HasSlipped(int row, int length) => sheet.Filled(row).Where(column => column >= length).ToList() switch
    {
        [] => false,
        [var only] => only == length || sheet[row, length - 1].IsEmpty,
        _ => true,
    };
}
