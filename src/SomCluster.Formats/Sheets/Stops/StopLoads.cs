using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads what each stop takes: one demand, or several kinds of load such as weight and volume.</summary>
internal static class StopLoads
{
    public static (string[] Names, double[][] Demands) Read(Table table, Numbers numbers, int[] depots, bool hasFleet)
    {
        var columns = Columns(table, hasFleet);
        if (columns.Count > Limits.LoadKinds)
        {
            throw table.Error($"There are {columns.Count} kinds of load, and the limit is {Limits.LoadKinds}.");
        }

        var demands = columns.Select(column => numbers.Amounts(column.Heading, 0)).ToArray();
        foreach (var (heading, kind) in columns)
        {
            table.Use(heading, columns.Count == 1 ? "the demand" : $"the demand in {kind}");
            if (table.Rows.Where(row => Numbers.IsBlank(table[row, heading])).Except(depots).ToList() is [_, ..] blanks)
            {
                table.Notice($"A blank in the column {heading} counts as 0: {Listing.Of(blanks.Select(table.Where))}.");
            }
        }

        string Name(Heading heading, LoadKind kind) =>
            (kind.Unit.Length > 0 || numbers.UnitOf(heading) == kind.Name
                ? kind
                : kind with { Unit = numbers.UnitOf(heading) }).ToString();
        return ([.. columns.Select(column => Name(column.Heading, column.Kind))], demands);
    }

    private static List<(Heading Heading, LoadKind Kind)> Columns(Table table, bool hasFleet)
    {
        var all = table.Unused.Where(heading => table.RoleOf(heading) is null or Role.Demand)
            .Select(heading => (Heading: heading, Kind: LoadKind.Of(heading))).ToList();
        var demands = table.Candidates(Role.Demand);
        var outright = all.Where(column => IsOutright(column.Heading, column.Kind)
            && (demands.Contains(column.Heading) || table.HoldsNumbers(column.Heading))).ToList();
        var measures = all.Where(column => column.Kind.IsMeasure && !IsCapacity(column.Heading)
            && table.HoldsNumbers(column.Heading)).ToList();

        // An "amount" may be money, and beside a demand a weight is only a load when a fleet can limit it.
        var loads = outright.Count > 0 && !hasFleet ? outright : [.. outright.Union(measures)];
        var plain = demands.Where(heading => loads.Count == 0 || (outright.Count == 0 && hasFleet
            && heading.Words is not ["amount" or "size"])).Take(1).ToList();
        loads.AddRange(all.Where(column => plain.Contains(column.Heading)).Except(loads).ToList());
        if (loads.GroupBy(load => load.Kind.Name).FirstOrDefault(same => same.Count() > 1)?.ToList() is { } twice)
        {
            throw table.Error($"The columns {twice[0].Heading} and {twice[1].Heading} give the same load. "
                + "Remove one, or tell them apart, as in 'demand chilled' and 'demand frozen'.");
        }

        return [.. loads.OrderBy(load => load.Kind.Name, StringComparer.Ordinal)
            .OrderBy(load => load.Kind.Name switch { "" => 0, "weight" => 1, _ => 2 })];
    }

    /// <summary>"demand", "demand frozen", "load" and "load 2", but not "load date".</summary>
    private static bool IsOutright(Heading heading, LoadKind kind) =>
        heading.Words.Any(word => word.StartsWith("demand", StringComparison.Ordinal))
        || (heading.Words is [['l', 'o', 'a', 'd', ..], ..] && (kind.IsMeasure || kind.Name.All(char.IsDigit))
            && !heading.Words.Any(word => word is "no" or "number" or "#") && !IsCapacity(heading));

    private static bool IsCapacity(Heading heading) =>
        heading.Words.Any(word => word is "capacity" or "cap" or "max" or "maximum" or "limit" or "vehicle");
}
