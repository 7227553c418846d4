namespace SomCluster.Formats.Sheets;

/// <summary>Reads the skills that each stop needs: from lists, or from a column of yes and no for each.</summary>
internal static class StopSkills
{
    /// <summary>Each stop's skills, in the table's order.</summary>
    public static string[][] Read(Table table, FleetSkills? fleet)
    {
        var lists = table.Candidates(Role.Skills);
        if (lists is [var first, ..] && fleet is not { Any: true })
        {
            throw table.Error($"The column {first} names skills, but no vehicle has any. Give --fleet a column called "
                + $"skills, or pass {table.Remedy("carry", first)}.");
        }

        var flags = fleet is null ? [] : table.Unused.Where(column => table.RoleOf(column) is null
            && table.Holds(column, Content.YesOrNo) && fleet.Knows(FleetSkills.NameIn(column))).ToList();
        lists.ForEach(column => table.Use(column, "the skills that a stop needs"));
        flags.ForEach(column => table.Use(column, $"whether a stop needs the skill '{FleetSkills.NameIn(column)}'"));
        return lists.Count + flags.Count == 0
            ? []
            : [.. table.Rows.Select(row => FleetSkills.Of(table, row, lists, flags))];
    }
}
