using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Finds the rows of a sheet that are depots.</summary>
internal static class StopDepots
{
    /// <summary>The rows that a column marks.</summary>
    public static int[] Marked(Table table)
    {
        if (table.Take(Role.Depot, "which row is a depot") is { } column)
        {
            return [.. table.Rows.Where(row => !table.IsBlank(row, column) && IsYes(table, row, column))];
        }

        foreach (var type in table.Candidates(Role.Type))
        {
            var kinds = StopKinds.In(table, type);

            // Under "Customer type", a warehouse is a customer.
            bool IsDepot(int row) => kinds[row] == StopKind.Depot && (!table.MeaningOf(type)!.Doubtful
                || Heading.Fold(table[row, type]).StartsWith("depo", StringComparison.Ordinal));
            if (table.Rows.Where(IsDepot).ToArray() is [_, ..] depots)
            {
                table.Notice($"The column {type} marks as a depot: {Listing.Of(depots.Select(table.Where))}.");
                return depots;
            }
        }

        return [];
    }

    /// <summary>With no mark: the rows that --depot and the fleet name, or else the first.</summary>
    /// <param name="table">The stops.</param>
    /// <param name="places">Their ids and coordinates.</param>
    /// <param name="option">The value of --depot.</param>
    /// <param name="fleet">Where the vehicles start and end.</param>
    public static int[] Unmarked(Table table, ProblemData places, string? option, FleetBases? fleet)
    {
        var ids = places.Ids;
        var named = fleet?.Named(ids) ?? [];
        if (option is not null)
        {
            return Array.IndexOf(ids, option) is >= 0 and var chosen
                ? [.. named.Prepend(chosen).Distinct()]
                : throw table.Sheet.Error($"--depot names {InputFile.Quote(option)}, but no row has that id. "
                    + $"The ids are {Listing.Of(ids.Select(InputFile.Quote))}.");
        }

        if (named.Length > 0 && fleet!.GivesEveryStart)
        {
            table.Notice($"The fleet makes a depot of {Listing.Of(named.Select(row => InputFile.Quote(ids[row])))}.");
            return named;
        }

        var likelier = ids.Take(Limits.StopsWithMatrix).FirstOrDefault(IsDepotWord);
        if (fleet is { GivesEveryStart: true, HasPositions: true } && likelier != ids[0] && !fleet.IsAt(places, 0))
        {
            table.Notice("The fleet says where its vehicles start, so every row is a stop.");
            return [];
        }

        var taken = $"The first row, {InputFile.Quote(ids[0])}, is taken as the depot. ";
        if (likelier is not null && likelier != ids[0])
        {
            table.Warn($"{taken}So '{likelier}' is a stop, unless you pass --depot {likelier}.");
        }
        else
        {
            table.Notice($"{taken}--depot ID or a column called depot chooses another.");
        }

        return [.. named.Prepend(0).Distinct()];
    }

    private static bool IsDepotWord(string id) => StopKinds.Of(id) == StopKind.Depot;

    private static bool IsYes(Table table, int row, Heading column) => WordText.YesOrNo(table[row, column])
        ?? table[row, column].ToString() switch
        {
            var word when IsDepotWord(word) => true,
            var word when new Heading(0, word).Terms is [var only] && only.Means("stop", "customer", "delivery", "pickup")
                => false,
            _ => throw table.Error(row, column, "where yes or no is expected. The column says which rows are depots; "
                + $"if it means another thing, pass {table.Remedy("carry", column)}."),
        };
}
