using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Finds the rows of a sheet that are depots.</summary>
internal static class StopDepots
{
    private static readonly HashSet<string> DepotWords =
        ["depot", "warehouse", "hub", "base", "dc", "lager", "deposito", "entrepot", "almacen", "magazijn"];

    private static readonly HashSet<string> Yes =
        [.. DepotWords, "yes", "y", "true", "1", "1.0", "1,0", "x", "✓", "ja", "oui", "si", "sim", "wahr", "vrai"];

    private static readonly HashSet<string> No =
    [
        "", "-", "no", "n", "false", "0", "0.0", "0,0", "nein", "non", "nao", "nee", "falsch", "faux", "stop",
        "customer", "delivery",
    ];

    /// <summary>The rows that a column marks, or else those that --depot and the fleet name, or else the first.</summary>
    public static int[] Rows(Table table, string[] ids, string? option, FleetSheet? fleet)
    {
        if (Marked(table) is [_, ..] marked)
        {
            return marked;
        }

        var named = fleet?.Bases(ids) ?? [];
        if (option is not null)
        {
            return Array.IndexOf(ids, option) is >= 0 and var chosen
                ? [.. named.Prepend(chosen).Distinct()]
                : throw table.Sheet.Error($"--depot names {InputFile.Quote(option)}, but no row has that id. "
                    + $"The ids are {Listing.Of(ids.Select(InputFile.Quote))}.");
        }

        if (named.Length > 0 && fleet!.NamesEveryStart)
        {
            table.Notice($"The fleet makes a depot of {Listing.Of(named.Select(row => InputFile.Quote(ids[row])))}.");
            return named;
        }

        var likelier = ids.Take(Limits.StopsWithMatrix).FirstOrDefault(id => DepotWords.Contains(Word(id)));
        table.Notice($"The first row, {InputFile.Quote(ids[0])}, is taken as the depot. "
            + (likelier is not null && likelier != ids[0]
                ? $"So '{likelier}' is a stop, unless you pass --depot {likelier}."
                : "--depot ID or a column called depot chooses another."));
        return [.. named.Prepend(0).Distinct()];
    }

    private static int[] Marked(Table table)
    {
        if (table.Find(Role.Depot) is { } column)
        {
            table.Use(column, "which row is a depot");
            return [.. table.Rows.Where(row => !table[row, column].IsEmpty && IsYes(table, row, column))];
        }

        foreach (var kind in table.Candidates(Role.Kind))
        {
            if (table.Rows.Where(row => DepotWords.Contains(Word(table[row, kind]))).ToArray() is [_, ..] depots)
            {
                table.Notice($"The column {kind} marks as a depot: {Listing.Of(depots.Select(table.Where))}.");
                return depots;
            }
        }

        return [];
    }

    private static bool IsYes(Table table, int row, Heading column) => Word(table[row, column]) switch
    {
        var word when Yes.Contains(word) => true,
        var word when No.Contains(word) => false,
        _ => throw table.Error(row, column, "where yes or no is expected. The column says which rows are depots; "
            + "rename it if it means another thing."),
    };

    private static string Word(ReadOnlySpan<char> cell) => Heading.Fold(cell).TrimEnd('.');
}
