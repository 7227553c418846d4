using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Gives each row of a sheet its id: from a column of ids, or of names, or else by counting.</summary>
internal static class StopIds
{
    public static string[] Read(Table table)
    {
        // A "No" or a "Code" that repeats is a house number or a postcode.
        bool MayBeId(Heading heading) => heading.Keys[0] is not ("nr" or "no" or "number" or "code")
            || table.Candidates(Role.Name).Count == 0 || table.Texts(heading).Distinct().Count() == table.Count;
        var column = table.Candidates(Role.Id).Where(MayBeId).Concat(table.Candidates(Role.Name))
            .FirstOrDefault(heading => table.Sample(heading).Any());
        if (column is null)
        {
            table.Notice("No column is called id or name, so the rows are numbered from 1.");
            return [.. table.Rows.Select(row => $"{row + 1}")];
        }

        table.Use(column, "the id");
        var ids = table.Texts(column);
        FillBlanks(table, column, ids);
        var names = new UniqueNames(ids.Length);
        var renamed = new List<string>();
        for (var row = 0; row < ids.Length; row++)
        {
            var unique = names.Take(ids[row]);
            if (unique == ids[row])
            {
                continue;
            }

            // One customer may well have two deliveries, but an id that repeats is a slip.
            if (table.RoleOf(column) == Role.Id)
            {
                throw table.Error(row, column, $"an id that {table.Where(Array.IndexOf(ids, ids[row]))} has too. "
                    + "Give each row its own.");
            }

            renamed.Add($"{InputFile.Quote(unique)} on {table.Where(row)}");
            ids[row] = unique;
        }

        if (renamed.Count > 0)
        {
            table.Notice($"A name that repeats is another stop: {Listing.Of(renamed)}.");
        }

        return ids;
    }

    /// <summary>A depot has no order number, so a row without an id goes by its name where it has one.</summary>
    private static void FillBlanks(Table table, Heading column, string[] ids)
    {
        var name = table.Candidates(Role.Name).FirstOrDefault();
        var named = new List<string>();
        foreach (var row in table.Rows.Where(row => Numbers.IsBlank(ids[row])))
        {
            ids[row] = name is not null && table[row, name] is [_, ..] text
                ? text.ToString()
                : throw table.Error(row, column, "and every row needs an id. Give it one, or delete the row.");
            named.Add($"{InputFile.Quote(ids[row])} on {table.Where(row)}");
        }

        if (named.Count > 0)
        {
            table.Notice($"A row with no id goes by its name: {Listing.Of(named)}.");
        }
    }
}
