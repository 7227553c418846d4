namespace SomCluster.Formats.Sheets;

/// <summary>The columns of one kind of load: what is delivered, what is collected, or both.</summary>
internal sealed record LoadColumns(LoadKind Kind, Heading? Demand, Heading? Collection)
{
    /// <summary>Beside a column of collections, one called "Delivery" holds loads and not names.</summary>
    public static void ClaimDeliveries(Table table)
    {
        foreach (var column in table.Candidates(Role.Name).Where(column => table.Candidates(Role.Collection).Count > 0
            && !table.IsChosen(column) && table.Holds(column, Content.Amounts)))
        {
            table.Assign(column, table.Vocabulary.MeaningsOf(column).Find(meaning => meaning.Role == Role.Demand)
                ?? table.MeaningOf(column));
        }
    }

    public static List<LoadColumns> Find(Table table, bool hasFleet)
    {
        var loads = Distinct(table, Demands(table, hasFleet))
            .Select(each => new LoadColumns(LoadKind.Of(each), each, null)).ToList();
        var collections = Distinct(table, table.Candidates(Role.Collection));
        foreach (var column in collections)
        {
            var kind = LoadKind.Of(column);
            var same = loads.FindIndex(load => load.Kind.Name == kind.Name);
            var lone = collections.Count == 1 && loads is [var only]
                && (kind.Name.Length == 0 || only.Kind.Name.Length == 0 || table.IsChosen(column));
            if (same >= 0 || lone)
            {
                loads[Math.Max(0, same)] = loads[Math.Max(0, same)] with { Collection = column };
            }
            else if (kind.Name.Length > 0 || loads.Count == 0)
            {
                loads.Add(new LoadColumns(kind, null, column));
            }
            else
            {
                throw table.Error($"It is not clear which load the column {column} collects. "
                    + $"Say so, as in {table.Remedy($"collection:{loads[0].Kind.Name}", column)}.");
            }
        }

        return [.. loads.OrderBy(load => load.Kind.Name, StringComparer.Ordinal)
            .OrderBy(load => load.Kind.Name switch { "" => 0, "weight" => 1, _ => 2 })];
    }

    private static List<Heading> Demands(Table table, bool hasFleet)
    {
        var demands = table.Candidates(Role.Demand);
        if (demands.FindAll(table.IsChosen) is [_, ..] chosen)
        {
            return chosen;
        }

        var all = table.Unused.Where(heading => table.RoleOf(heading) is null or Role.Demand).ToList();
        var outright =
            all.FindAll(each => IsOutright(each) && (demands.Contains(each) || table.Holds(each, Content.Figures)));
        var measures =
            all.FindAll(each => LoadKind.Of(each).IsMeasure && !IsCapacity(each) && table.Holds(each, Content.Figures));

        // An "amount" may be money, and beside a demand a weight is only a load when a fleet can limit it.
        var loads = outright.Count > 0 && !hasFleet ? outright : [.. outright.Union(measures)];
        return [.. loads.Union(demands.Where(heading => loads.Count == 0
            || (outright.Count == 0 && hasFleet && heading.Says("quantity", "load", "demand"))).Take(1))];
    }

    private static List<Heading> Distinct(Table table, List<Heading> columns) =>
        columns.GroupBy(column => LoadKind.Of(column).Name)
            .FirstOrDefault(same => same.Count() > 1)?.ToList() is { } twice
            ? throw table.Error($"The columns {twice[0]} and {twice[1]} give the same load. Tell them apart, as in "
                + $"'demand chilled' and 'demand frozen', or pass {table.Remedy("carry", twice[1])}.")
            : columns;

    /// <summary>"demand", "demand frozen", "load" and "load 2", but not "load date" or "demand id".</summary>
    private static bool IsOutright(Heading heading) => !heading.Says("id", "date", "label")
        && (heading.Terms.Any(term => term.Text.StartsWith("demand", StringComparison.Ordinal))
            || (heading.Says("demand") && LoadKind.Of(heading).Name.Length > 0)
            || (heading.Terms is [{ Text: "load" or "loads" }, ..] && !heading.Says("number") && !IsCapacity(heading)
                && (LoadKind.Of(heading).IsMeasure || LoadKind.Of(heading).Name.All(char.IsDigit))));

    private static bool IsCapacity(Heading heading) => heading.Says("capacity", "max", "vehicle");
}
