using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads the vehicles that each stop names as the only ones to serve it.</summary>
internal static class StopPins
{
    /// <summary>The column that pins stops to vehicles, if there is one.</summary>
    /// <param name="table">The stops.</param>
    /// <param name="names">The names and types in the fleet's sheet, or null without one.</param>
    public static Heading? Column(Table table, IReadOnlyCollection<string>? names)
    {
        bool NamesAVehicle(Heading column) => table.Sample(column).Any(cell =>
            names!.Any(name => cell.Contains(name, StringComparison.OrdinalIgnoreCase)));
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

    /// <summary>Pins the stops. A type is split into its vehicles where a stop names one of them, such as Van-2.</summary>
    /// <param name="data">The problem with its fleet.</param>
    /// <param name="table">The stops.</param>
    /// <param name="column">The column of pins.</param>
    /// <param name="rows">Each place's row, or -1.</param>
    /// <param name="categories">The type of each of the fleet's rows, or empty.</param>
    public static ProblemData Apply(ProblemData data, Table table, Heading column, int[] rows, string[] categories)
    {
        const int MostSplit = 1000;
        var written = table.Texts(column).Distinct().SelectMany(cell => WordText.List(cell).Append(cell))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var fleet = data.Fleet.Zip(categories).SelectMany(each =>
        {
            var (type, category) = each;
            var names = Enumerable.Range(1, type.Count <= MostSplit ? type.Count : 0).Select(number => $"{type.Name}-{number}");
            var own = type.Category.Length > 0 ? type.Category : type.Name;
            return type.Count > 1 && names.Any(written.Contains)
                ? names.Select(name => (Type: type with { Name = name, Count = 1, Category = own }, Names: new[] { name, type.Name, category }))
                : [(type, [type.Name, category, type.Count == 1 ? $"{type.Name}-1" : ""])];
        }).ToList();
        var types = fleet.Index().SelectMany(each => each.Item.Names, (each, name) => (Name: name, each.Index))
            .Where(each => each.Name.Length > 0).ToLookup(each => each.Name, each => each.Index, StringComparer.OrdinalIgnoreCase);
        IEnumerable<int> Named(int row, string name) => types.Contains(name) ? types[name]
            : throw table.Error(row, column, $"but the fleet has no vehicle {InputFile.Quote(name)}. It has "
                + $"{Listing.Of(types.Select(each => InputFile.Quote(each.Key)), 10)}. If the column pins nothing, pass "
                + $"{table.Remedy("carry", column)}.");
        int[] Pins(int row, string cell) => Numbers.IsUnlimited(cell) ? []
            : [.. (types.Contains(cell) ? [cell] : WordText.List(cell)).SelectMany(name => Named(row, name)).Distinct().Order()];
        return data with
        {
            Fleet = [.. fleet.Select(each => each.Type)],
            Pins = [.. rows.Select((row, place) => place < data.DepotCount ? [] : Pins(row, table[row, column].ToString()))],
        };
    }
}
