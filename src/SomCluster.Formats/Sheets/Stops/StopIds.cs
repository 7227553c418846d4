using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Gives each row of a sheet its id: from a column of ids, or of names, or else by counting.</summary>
internal static class StopIds
{
    /// <summary>The columns that could give the ids, the best first.</summary>
    public static IEnumerable<Heading> Columns(Table table)
    {
        // A "No" or a "Code" that repeats is a house number or a postcode.
        bool MayBeId(Heading heading) => heading.Keys[0] is not ("nr" or "no" or "number" or "code")
            || table.IsChosen(heading) || table.Candidates(Role.Name).All(name => table.MeaningOf(name)!.Doubtful)
            || table.Texts(heading).Distinct().Count() == table.Count;

        // A heading that only may be a name must not get a sheet refused for a blank.
        bool MayBeName(Heading heading) =>
            !table.MeaningOf(heading)!.Doubtful || table.Rows.All(row => !table.IsBlank(row, heading));
        return table.Candidates(Role.Id).Where(MayBeId).Concat(table.Candidates(Role.Name).Where(MayBeName))
            .Where(heading => table.Sample(heading).Any());
    }

    /// <param name="table">The stops.</param>
    /// <param name="shipments">Where their two ends have one id, each is told apart by a word.</param>
    public static string[] Read(Table table, Shipment[] shipments)
    {
        var column = Columns(table).FirstOrDefault();
        var ids = column is null ? Numbered(table, shipments) : table.Texts(column);
        table.Use(column, "the id");
        foreach (var (id, pickup, delivery, _) in shipments.Where(each => ids[each.Pickup] == ids[each.Delivery]))
        {
            var shared = ids[pickup].Length > 0 ? ids[pickup] : id;
            (ids[pickup], ids[delivery]) = shared.Length == 0 ? ("", "") : ($"{shared} pickup", $"{shared} delivery");
        }

        if (column is not null)
        {
            FillBlanks(table, column, ids);
        }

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
            if (column is not null && table.RoleOf(column) == Role.Id)
            {
                throw table.Error(row, column, $"an id that {table.Where(Array.IndexOf(ids, ids[row]))} has too. "
                    + $"Give each row its own, or let them repeat with {table.Remedy("name", column)}.");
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

    private static string[] Numbered(Table table, Shipment[] shipments)
    {
        table.Notice("No column is called id or name, so the rows are numbered from 1.");
        var ids = new string[table.Count];
        for (var (row, number) = (0, 0); row < ids.Length; row++)
        {
            ids[row] = $"{(row > 0 && table.Line(row) == table.Line(row - 1) ? number : ++number)}";
        }

        foreach (var shipment in shipments.Where(shipment => shipment.Id.Length > 0))
        {
            ids[shipment.Pickup] = ids[shipment.Delivery] = shipment.Id;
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
