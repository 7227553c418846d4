namespace SomCluster.Formats.Sheets;

/// <summary>Pairs a fleet's columns of capacity with the stops' kinds of load.</summary>
internal static class FleetCapacities
{
    /// <summary>For each row, a capacity for each load.</summary>
    public static double[][] Read(Table table, Numbers numbers, string[] loadNames)
    {
        var loads = Array.ConvertAll(loadNames, name => LoadKind.Of(new Heading(0, name)));
        var columns = table.Unused.Where(heading => IsCapacity(table, heading, loads)).ToList();
        var limits = new double[]?[loads.Length];
        foreach (var column in columns)
        {
            var kind = LoadKind.Of(column);
            var load = Match(kind, loads, alone: columns.Count == 1);
            load = load < 0 && loads.Length == 1 && table.IsChosen(column) ? 0 : load;
            if (load < 0 && (loads.Length == 0 || kind.IsMeasure))
            {
                table.Use(column, "a capacity that limits nothing, since the stops have no such load");
                table.Warn($"The column {column} limits nothing, since the stops have no such load. "
                    + "--column demand=HEADING names one.");
                continue;
            }

            if (load < 0 || limits[load] is not null)
            {
                throw table.Error($"It is not clear which load the column {column} limits. The stops have "
                    + $"{string.Join(" and ", loadNames)}: give each one column, such as 'capacity {loadNames[^1]}', "
                    + $"or pass {table.Remedy("ignore", column)}.");
            }

            var converted = kind.Unit.Length > 0 && loads[load].Unit.Length > 0 && kind.Unit != loads[load].Unit;
            table.Use(column, (loads.Length == 1 ? "the capacity" : $"the capacity for {loadNames[load]}")
                + (converted ? $", converted to {loads[load].Unit}" : ""));
            if (loads[load].Unit == "lb" && column.Terms.Any(term => term.Text is "ton" or "tons"))
            {
                table.Warn($"A ton in the column {column} is taken for 1,000 kg. For short tons, give pounds.");
            }

            limits[load] = numbers.Amounts(column, double.PositiveInfinity, loads[load].Unit);
        }

        if (loadNames.Where((_, load) => limits[load] is null).ToList() is [_, ..] free)
        {
            table.Warn($"No column gives a capacity for {string.Join(" or ", free)}, so nothing limits it.");
        }

        return [.. table.Rows.Select(row => limits.All(limit => limit is null || double.IsInfinity(limit[row]))
            ? []
            : Array.ConvertAll(limits, limit => limit?[row] ?? double.PositiveInfinity))];
    }

    private static bool IsCapacity(Table table, Heading heading, LoadKind[] loads) => table.RoleOf(heading) switch
    {
        _ when !table.IsChosen(heading) && heading.Says("gauge", "record") => false,
        Role.Capacity => true,
        null => LoadKind.Of(heading) is { Name: not "" } kind && table.Holds(heading, Content.Figures)
            && (kind.IsMeasure || loads.Any(load => load.Name == kind.Name)),
        _ => false,
    };

    /// <summary>The load of the same name. Failing that, a lone capacity goes with a lone or unnamed load.</summary>
    private static int Match(LoadKind kind, LoadKind[] loads, bool alone)
    {
        var named = Array.FindIndex(loads, load => load.Name == kind.Name
            || (load.Name.Length == 0 && Units.Measure(load.Unit) == kind.Name));
        return named >= 0 ? named
            : alone && loads is [var only] && (kind.Name.Length == 0 || only.Name.Length == 0) ? 0
            : -1;
    }
}
