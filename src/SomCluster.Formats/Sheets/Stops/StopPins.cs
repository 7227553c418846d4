using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads the vehicles that each stop names as the only ones to serve it.</summary>
internal static class StopPins
{
    private static readonly EqualityComparer<string> SameName = EqualityComparer<string>.Create(
        (first, second) => WordText.Key(first) == WordText.Key(second), name => WordText.Key(name).GetHashCode());

    /// <summary>The column that pins stops to vehicles, if there is one.</summary>
    /// <param name="table">The stops.</param>
    /// <param name="names">The names and types in the fleet's sheet, or null without one.</param>
    public static Heading? Column(Table table, IReadOnlyCollection<string>? names)
    {
        bool NamesAVehicle(Heading column) => table.Sample(column).Any(cell =>
            names!.Any(name => WordText.Key(cell).Contains(WordText.Key(name), StringComparison.Ordinal)));
        bool IsPin(Heading column) => table.IsChosen(column) || (names is not null
            ? column.Says("vehicle", "pin") && column.Terms is not [{ Text: "pin" }, ..] || NamesAVehicle(column)
            : column.Says("vehicle") && column.Says("pin", "need"));
        var pins = table.Best(table.Candidates(Role.Vehicle).Where(IsPin));
        table.Use(pins, "the vehicles that may serve a stop");
        return pins is not null && names is null
            ? throw table.Error($"The column {pins} names vehicles, but there is no fleet. List them in --fleet, or pass "
                + $"{table.Remedy("carry", pins)}.")
            : pins;
    }

    /// <summary>
    /// Pins the stops. A type is split into its vehicles where a stop names one of them, such as Van-2.
    /// </summary>
    /// <param name="data">The problem with its fleet.</param>
    /// <param name="table">The stops.</param>
    /// <param name="column">The column of pins.</param>
    /// <param name="rows">Each place's row, or -1.</param>
    /// <param name="categories">The type of each of the fleet's rows, or empty.</param>
    public static ProblemData Apply(ProblemData data, Table table, Heading column, int[] rows, string[] categories)
    {
        var written = table.Texts(column).Distinct().SelectMany(cell => WordText.List(cell).Append(cell))
            .ToHashSet(SameName);
        var fleet = data.Fleet.Zip(categories).SelectMany(each => Split(each.First, each.Second, written)).ToList();
        var types = fleet.SelectMany((each, index) => each.Names.Where(name => name != "").Select(name => (name, index)))
            .ToLookup(each => each.name, each => each.index, SameName);
        int[] Pins(int row)
        {
            var cell = table.Text(row, column);
            string[] names = types.Contains(cell) ? [cell] : Numbers.IsUnlimited(cell) ? [] : WordText.List(cell);
            return Array.Find(names, name => !types.Contains(name)) is { } unknown
                ? throw table.Error(row, column, $"but the fleet has no vehicle {InputFile.Quote(unknown)}. It has "
                    + $"{Listing.Of(types.Select(each => InputFile.Quote(each.Key)), 10)}. If the column pins nothing, "
                    + $"pass {table.Remedy("carry", column)}.")
                : [.. names.SelectMany(name => types[name]).Distinct().Order()];
        }

        return data with
        {
            Fleet = [.. fleet.Select(each => each.Type)],
            Pins = [.. rows.Select((row, place) => place < data.DepotCount ? [] : Pins(row))],
        };
    }

    /// <summary>A type, or each of its vehicles if one of them is written, with the names that they answer to.</summary>
    private static IEnumerable<(VehicleType Type, string[] Names)> Split(
        VehicleType type, string category, HashSet<string> written)
    {
        const int MostSplit = 1000;
        var numbered = Enumerable.Range(1, type.Count <= MostSplit ? type.Count : 0).Select(at => $"{type.Name}-{at}");
        if (type.Count < 2 || !numbered.Any(written.Contains))
        {
            return [(type, [type.Name, category, .. type.Count == 1 ? numbered : []])];
        }

        var one = type with { Count = 1, Category = type.Category.Length > 0 ? type.Category : type.Name };
        return numbered.Select(name => (one with { Name = name }, new[] { name, type.Name, category }));
    }
}
