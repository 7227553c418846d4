using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>A matrix as a list, one row a leg: from, to, and a distance, a time or both.</summary>
internal static class LegList
{
    public static Vocabulary Headings { get; } = new(
        roles => roles.IsSupersetOf([Role.Start, Role.End]) && roles.Overlaps([Role.Distance, Role.Duration]),
        ["stop", "place", "customer", "id", "name", "estimated", "total"],
        [
            new(Role.Start, Content.Any, "from|origin|start|depart", "stop place customer id name"),
            new(Role.End, Content.Any, "to|destination|end|after|arrival", "stop place customer id name"),
            new(Role.Distance, Content.Any, "distance, length", "drive distance"),
            new(Role.Duration, Content.Any, "timespan", "drive timespan"),
        ]);

    public static bool IsWhole(Table table) =>
        Headings.Suffices(table.Headings.Select(table.RoleOf).OfType<Role>().ToHashSet());

    /// <summary>The labels at the ends of the legs.</summary>
    public static HashSet<string> Ends(Table table)
    {
        var ends = new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var column in new[] { table.Find(Role.Start)!, table.Find(Role.End)! })
        {
            for (var row = 0; row < table.Count; row++)
            {
                ends.Add(table[row, column]);
            }
        }

        return ends.Set;
    }

    public static Roads Read(Table table, string[] ids)
    {
        var numbers = new Numbers(table);
        var places = ids.Index().ToDictionary(place => place.Item, place => place.Index)
            .GetAlternateLookup<ReadOnlySpan<char>>();
        var (from, to) = (table.Find(Role.Start)!, table.Find(Role.End)!);
        table.Use(from, "the id to leave");
        table.Use(to, "the id to reach");
        var rows = new int[ids.Length * ids.Length];
        Array.Fill(rows, -1);
        var (strangers, firstStranger) = (0, "");
        foreach (var row in table.Rows)
        {
            if (!places.TryGetValue(table[row, from], out var start) || !places.TryGetValue(table[row, to], out var end))
            {
                if (strangers++ == 0)
                {
                    var id = table[row, places.ContainsKey(table[row, from]) ? to : from].ToString();
                    firstStranger = $" The problem has no {InputFile.Quote(id)}, which is on {table.Where(row)}.";
                }

                continue;
            }

            ref var slot = ref rows[start * ids.Length + end];
            slot = start == end ? -1
                : slot < 0 ? row
                : throw table.Error(row, $"This leg is on {table.Where(slot)} too. Remove one.");
        }

        Complete(table, rows, ids, firstStranger);
        if (strangers > 0)
        {
            table.Notice($"Not used, since the problem lacks their ids: {Listing.Count(strangers, "leg")}.");
        }

        double[] Matrix(Heading? column, string what, string unit)
        {
            if (column is null)
            {
                return [];
            }

            table.Use(column, what);
            return Array.ConvertAll(rows, row => row < 0 ? 0
                : MatrixFile.IsNoRoad(table[row, column]) ? double.PositiveInfinity
                : table[row, column].Contains(':') && unit == "min" && ClockText.Of(table[row, column]) is { } clock
                    ? clock.Minutes
                : numbers.Amount(row, column, unit));
        }

        var distance = table.Find(Role.Distance);
        var distances = Matrix(distance, "the distance", "");
        var minutes = Matrix(table.Find(Role.Duration), "the travel time (minutes, unless it names a unit)", "min");
        var unit = distance is null ? "" : numbers.UnitOf(distance);
        table.WarnOfUnused();
        table.Finish(Listing.Count(table.Count, "leg"));
        unit = Units.Measure(unit) == "length" ? unit : "";
        return new Roads(distances, minutes, unit) { Warnings = [.. table.Warnings] };
    }

    /// <summary>Where no leg is listed both ways, each serves both. Otherwise a missing one is a slip.</summary>
    private static void Complete(Table table, int[] rows, string[] ids, string hint)
    {
        var size = ids.Length;
        int Back(int leg) => rows[leg % size * size + leg / size];
        var legs = Enumerable.Range(0, rows.Length).Where(leg => leg / size != leg % size);
        var oneWay = !legs.Any(leg => rows[leg] >= 0 && Back(leg) >= 0);
        foreach (var leg in legs.Where(leg => rows[leg] < 0))
        {
            rows[leg] = oneWay && Back(leg) >= 0 ? Back(leg) : throw table.Sheet.Error(
                $"There is no leg from {InputFile.Quote(ids[leg / size])} to {InputFile.Quote(ids[leg % size])}. "
                + $"List every leg by the problem's ids, with null where there is no road.{hint}");
        }

        if (oneWay)
        {
            table.Notice("Each leg is listed one way only, and so is taken for both.");
        }
    }
}
