namespace SomCluster.Formats.Sheets;

/// <summary>Tells the rows that hand over load from those that take it.</summary>
internal static class StopKinds
{
    /// <summary>Each row's kind, or none at all when no column marks a pickup.</summary>
    public static StopKind[] Read(Table table)
    {
        foreach (var column in table.Candidates(Role.Type))
        {
            var kinds = In(table, column);
            if (kinds.Contains(StopKind.Pickup) || kinds.Contains(StopKind.Backhaul))
            {
                table.Notice($"The column {column} tells pickups from deliveries.");
                return kinds;
            }
        }

        var flag = table.Candidates(Role.Collection).Find(column => table.Holds(column, Content.YesOrNo)
                && !table.IsChosen(column) && column.Terms is [{ Text: "is" }, _])
            ?? table.Unused.FirstOrDefault(column => table.RoleOf(column) is null && table.Holds(column, Content.YesOrNo)
                && table.Vocabulary.MeaningOf(column)?.Role == Role.Collection && !column.Says("returned"));
        if (flag is null)
        {
            return [];
        }

        table.Use(flag, "whether a stop's load is collected");
        var marked = flag.Says("backhaul") ? StopKind.Backhaul : StopKind.Pickup;
        return [.. table.Rows.Select(row => table.IsYes(row, flag) ?? false ? marked : StopKind.Unsaid)];
    }

    /// <summary>The kinds that a column's cells name.</summary>
    public static StopKind[] In(Table table, Heading column)
    {
        var known = new Dictionary<string, StopKind>().GetAlternateLookup<ReadOnlySpan<char>>();
        var kinds = new StopKind[table.Count];
        for (var row = 0; row < kinds.Length; row++)
        {
            var cell = table[row, column];
            if (!known.TryGetValue(cell, out kinds[row]))
            {
                known[cell] = kinds[row] = Of(cell.ToString());
            }
        }

        // P and D are short for the two only where both occur.
        return known.Dictionary.Keys.Any(cell => cell is "P" or "p")
            && known.Dictionary.Keys.Any(cell => cell is "D" or "d")
            ? [.. table.Rows.Select(row => table[row, column] switch
            {
                "P" or "p" => StopKind.Pickup,
                "D" or "d" => StopKind.Delivery,
                _ => kinds[row],
            })]
            : kinds;
    }

    /// <summary>The kind that a word such as "Dépôt", "pick-up" or "Lieferung" names.</summary>
    public static StopKind Of(string cell) => Terms(cell) switch
    {
        [{ Text: "dc" }] => StopKind.Depot,
        [{ Text: not ("home" or "garage" or "yard") } word] when word.Means("depot") => StopKind.Depot,
        [var word] when word.Means("backhaul") => StopKind.Backhaul,
        [var word] when word.Means("pickup", "returned", "loading") => StopKind.Pickup,
        [var word] when word.Means("delivery", "unload") || word.Text == "unloading" => StopKind.Delivery,
        _ => StopKind.Unsaid,
    };

    /// <summary>A code or a sentence names no kind, and a million of them would take long to take apart.</summary>
    private static Term[] Terms(string cell) =>
        cell.Length > 16 || cell.AsSpan().ContainsAnyInRange('0', '9') ? [] : new Heading(0, cell).Terms;
}
