using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>A matrix with a row for each place of departure, with or without ids above and beside it.</summary>
internal sealed class SquareTable(Sheet sheet, string[] ids, int[] order)
{
    private readonly Dictionary<string, int> places = ids.Index().ToDictionary(place => place.Item, place => place.Index);
    private DecimalMarks? marks;
    private int top;
    private int left;
    private int right;
    private int bottom;
    private string caption = "";
    private string unit = "";
    private string target = "";

    /// <summary>Whether a sheet's last row is wide enough for a matrix of this size, and made of numbers.</summary>
    public static bool Fits(Sheet head, int size) => Enumerable.Range(0, head.RowCount).Any(row =>
        head.Filled(row).Count(column => NumberText.Of(head[row, column]) is not null) >= Math.Max(2, size - 1));

    /// <summary>The cells along a sheet's top and its left, where labels would stand.</summary>
    public static HashSet<string> Margins(Sheet sheet)
    {
        var rows = Enumerable.Range(0, sheet.RowCount);
        var first = rows.FirstOrDefault(row => sheet.Filled(row).Skip(1).Any());
        return [.. sheet.Filled(first).Select(column => sheet[first, column].ToString()),
            .. rows.Select(row => sheet[row, sheet.Filled(row).First()].ToString())];
    }

    /// <param name="asTimes">Whether it holds times, unless its corner or its title says otherwise.</param>
    /// <param name="notices">Takes how it was read.</param>
    public Roads Read(bool asTimes, List<string> notices)
    {
        FindEdges(notices);
        var (rowIds, columnIds) = FindIds();
        var heading = new Heading(0, caption);
        var isTimes = !heading.Says("distance") && (asTimes || heading.Says("timespan"));
        unit = isTimes ? heading.UnitFor("time") ?? "min" : heading.UnitFor("length") ?? "";
        target = isTimes ? "min" : unit;
        var rows = PlacesOf(rowIds ?? columnIds, bottom - top, "row");
        var columns = PlacesOf(columnIds ?? rowIds, right - left, "column");
        var matrix = new double[ids.Length * ids.Length];
        for (var row = 0; row < rows.Length; row++)
        {
            for (var column = 0; column < columns.Length && rows[row] >= 0; column++)
            {
                if (columns[column] >= 0 && columns[column] != rows[row])
                {
                    matrix[rows[row] * ids.Length + columns[column]] = Cell(top + row, left + column);
                }
            }
        }

        var mirrored = Mirror(matrix, rows);
        var extra = rows.Count(place => place < 0);
        notices.Add($"{sheet.Name}: Read the {(isTimes ? $"times ({unit})" : "distances")} from each row to each column, "
            + ((rowIds ?? columnIds) is null ? "in the order of the problem's file" : "by their ids")
            + (mirrored ? ". Half of the table is blank, so each leg is as long both ways" : "")
            + (extra > 0 ? $". {Listing.Count(extra, "place")} that the problem lacks went unused." : "."));
        return isTimes ? new Roads([], matrix) : new Roads(matrix, [], unit);
    }

    /// <summary>Tells the table from the title above it and the notes beside and below it.</summary>
    private void FindEdges(List<string> notices)
    {
        // A lone word above the table is its title; a lone number is the tip of a triangle.
        while (top < sheet.RowCount - 1 && sheet.Filled(top).ToList() is [var only] && !IsNumber(top, only))
        {
            caption += $" {sheet[top++, only]}";
        }

        bool IsPart(int row, int column) =>
            sheet[row, column] is [_, ..] cell && (IsValue(cell) || places.ContainsKey($"{cell}"));
        var rows = Enumerable.Range(top, sheet.RowCount - top);
        bottom = rows.Reverse()
            .FirstOrDefault(row => sheet.Filled(row).Any(column => IsPart(row, column)), sheet.RowCount - 1) + 1;
        rows = Enumerable.Range(top, bottom - top);
        left = rows.Min(row => sheet.Filled(row).First());
        right = Enumerable.Range(left + ids.Length, Math.Max(0, sheet.Width - left - ids.Length))
            .FirstOrDefault(column => !rows.Any(row => IsPart(row, column)), sheet.Width);
        var notes = Enumerable.Range(top, sheet.RowCount - top).Where(row => row >= bottom
            || Enumerable.Range(right, sheet.Width - right).Any(column => !sheet[row, column].IsEmpty));
        if (Listing.Of(notes.Select(sheet.Where)) is [_, ..] listed)
        {
            notices.Add($"{sheet.Name}: Passed over as a note beside the table: {listed}.");
        }
    }

    private (string[]? Rows, string[]? Columns) FindIds()
    {
        string[] Across(int from) => [.. Enumerable.Range(from, Math.Max(0, sheet.Length(top) - from))
            .Select(column => sheet[top, column].ToString()).Take(right - from)];
        string[] Down() => [.. Enumerable.Range(top, bottom - top).Select(row => sheet[row, left].ToString())];
        bool AreIds(string[] cells) => cells.Any(cell => cell.Length > 0 && !IsValue(cell))
            || (cells.Length >= ids.Length && places.Keys.All(cells.ToHashSet().Contains));

        var (height, width) = (bottom - top, right - left);
        var first = Across(left);
        var above = height != ids.Length ? AreIds(first) : first.Skip(1).Count(cell => !IsValue(cell)) > width / 2;
        top += above ? 1 : 0;
        var beside = width > bottom - top && top < bottom && AreIds(Down()) ? Down() : null;
        left += beside is null ? 0 : 1;
        caption += above && first.Length > right - left ? $" {first[0]}" : "";
        return (beside, above ? first[Math.Max(0, first.Length - (right - left))..] : null);
    }

    private static bool IsValue(ReadOnlySpan<char> cell) =>
        NumberText.Of(cell) is not null || MatrixFile.IsNoRoad(cell) || ClockText.Of(cell) is not null;

    private bool IsNumber(int row, int column) => NumberText.Of(sheet[row, column]) is not null;

    /// <summary>The place of each row or column, or -1 for one that the problem lacks.</summary>
    private int[] PlacesOf(string[]? labels, int count, string what)
    {
        if (count != (labels?.Length ?? ids.Length))
        {
            throw sheet.Error($"The matrix has {Listing.Count(count, what)}, but {labels?.Length ?? ids.Length:N0} "
                + $"places. It needs a row and a column for each, depots included, labelled with the problem's ids "
                + "or in the order of the problem's file.");
        }

        if (labels is null)
        {
            return order;
        }

        if (ids.Except(labels).ToList() is [_, ..] missing)
        {
            throw sheet.Error($"The matrix has no {what} for {Listing.Of(missing.Select(InputFile.Quote))}. "
                + $"Its ids, such as {InputFile.Quote(labels.Except(ids).FirstOrDefault() ?? labels.FirstOrDefault(""))}"
                + ", must be the problem's.");
        }

        return labels.Where(places.ContainsKey).CountBy(id => id).FirstOrDefault(id => id.Value > 1).Key is { } twice
            ? throw sheet.Error($"The matrix has two {what}s for {InputFile.Quote(twice)}. Remove one.")
            : [.. labels.Select(label => places.GetValueOrDefault(label, -1))];
    }

    /// <summary>A distance, infinity for no road, or NaN for a blank.</summary>
    private double Cell(int row, int column)
    {
        var cell = sheet[row, column];
        if (NumberText.Of(cell) is not { Value: >= 0 and <= Limits.Magnitude } number
            || (number.Unit.Length > 0 && Units.Measure(number.Unit) != Units.Measure(unit)))
        {
            return cell.IsEmpty ? double.NaN
                : target == "min" && ClockText.Of(cell) is { Date: "" } clock ? clock.Minutes
                : MatrixFile.IsNoRoad(cell) ? double.PositiveInfinity
                : throw Error(row, column, "where a number of 0 or more is expected, or null for no road.");
        }

        var value = !number.Ambiguous || sheet.IsTyped(row, column) ? number.Value
            : (marks ??= Marks()).Settle(number, sheet.Separator)
                ?? throw Error(row, column, DecimalMarks.Complaint(number));
        return value * Units.Factor(number.Unit.Length > 0 ? number.Unit : unit, target)!.Value;
    }

    private DecimalMarks Marks()
    {
        var found = new DecimalMarks();
        for (var row = top; row < bottom; row++)
        {
            for (var column = left; column < right; column++)
            {
                found.Add(sheet.IsTyped(row, column) ? null : NumberText.Of(sheet[row, column]));
            }
        }

        return found;
    }

    /// <summary>Completes a table of which exactly one triangle is given, and refuses any other blank.</summary>
    private bool Mirror(double[] matrix, int[] rows)
    {
        var size = ids.Length;
        var isTriangle = matrix.Count(double.IsNaN) == size * (size - 1) / 2;
        for (var cell = 0; cell < matrix.Length; cell++)
        {
            var (from, to) = Math.DivRem(cell, size);
            if (double.IsNaN(matrix[cell]) && (!isTriangle || double.IsNaN(matrix[cell] = matrix[to * size + from])))
            {
                throw sheet.Error(top + Array.IndexOf(rows, from), $"The distance from {InputFile.Quote(ids[from])} "
                    + $"to {InputFile.Quote(ids[to])} is blank. Fill it in, or write null for no road.");
            }
        }

        return isTriangle && size > 1;
    }

    private InputException Error(int row, int column, string complaint) => sheet.Error(
        row, $"Column {Sheet.Letters(column)} has {InputFile.Quote(sheet[row, column].ToString())}, {complaint}");
}
