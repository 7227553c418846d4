using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Finds rules that only the cells betray, under headings that say nothing.</summary>
internal static class HiddenRules
{
    private const int Sampled = 200;

    private static readonly string[] NoTimes =
        ["record", "gauge", "label", "id", "number", "cost", "demand", "quantity", "weight", "volume"];

    /// <param name="table">The stops.</param>
    /// <param name="depots">The depots' rows, or none when the stops have their windows already.</param>
    /// <exception cref="InputException">There is one.</exception>
    public static void Check(Table table, int[] depots)
    {
        var unknown = table.Unused.Where(column => !table.IsChosen(column)).ToList();
        foreach (var column in unknown)
        {
            if (table.Sample(column).FirstOrDefault() is ['{', ..] cell
                && new Heading(0, cell).Says("demand", "weight", "volume", "window", "service"))
            {
                throw table.Error($"The column {column} packs rules into one cell, as in {InputFile.Quote(cell)}. "
                    + $"Give each a column of its own. To plan without them, pass {table.Remedy("carry", column)}.");
            }
        }

        var numeric = unknown.FindAll(column => table.RoleOf(column) is null && table.Holds(column, Content.Amounts)
            && !column.Says(NoTimes));
        foreach (var (first, second) in numeric.Zip(numeric.Skip(1)))
        {
            if (depots is [var depot, ..] && second.Column == first.Column + 1 && AreWindows(table, first, second, depot))
            {
                throw table.Error($"The columns {first} and {second} look like a window. If they are, pass "
                    + $"{table.Remedy("opens", first)} {table.Remedy("closes", second)}. If not, pass "
                    + $"{table.Remedy("carry", first)}.");
            }
        }
    }

    /// <summary>Whether each row's two numbers are a span, and all spans lie within the depot's.</summary>
    private static bool AreWindows(Table table, Heading first, Heading second, int depot)
    {
        double Value(int row, Heading column) => NumberText.Of(table[row, column])?.Value ?? double.NaN;
        var (opens, closes) = (Value(depot, first), Value(depot, second));
        return table.Count > 3 && opens >= 0 && table.Rows.Take(Sampled).All(row =>
            opens <= Value(row, first) && Value(row, first) < Value(row, second) && Value(row, second) <= closes);
    }
}
