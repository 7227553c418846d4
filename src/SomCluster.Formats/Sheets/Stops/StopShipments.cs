using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Finds which rows are the two ends of a shipment, and gives each shipment its load.</summary>
internal static class StopShipments
{
    /// <summary>The shipments of a table that <see cref="BothEnds"/> has unfolded, as yet without their loads.</summary>
    public static Shipment[] Unfolded(Table table, StopKind[] ends)
    {
        var column = table.Candidates(Role.Shipment).Concat(StopIds.Columns(table)).FirstOrDefault();
        return [.. table.Rows.Where(row => ends[row] == StopKind.Pickup)
            .Select(row => new Shipment(column is null ? "" : table[row, column].ToString(), row, row + 1, []))];
    }

    /// <summary>The rows that share a shipment's id, as yet without their loads.</summary>
    /// <param name="table">The stops.</param>
    /// <param name="kinds">What each row is, if the sheet says.</param>
    public static Shipment[] Paired(Table table, StopKind[] kinds)
    {
        var named = table.Candidates(Role.Shipment).FirstOrDefault();
        if ((named ?? (kinds.Length > 0 ? table.Candidates(Role.Id).FirstOrDefault() : null)) is not { } column)
        {
            return [];
        }

        kinds = kinds.Length > 0 ? kinds : ByLoad(table);
        var groups = table.Rows.Where(row => !table.IsBlank(row, column) && kinds[row] != StopKind.Depot)
            .GroupBy(row => table[row, column].ToString()).ToList();
        var pairs = groups.Count(rows => rows.Count() == 2);
        var hasPickups = groups.Any(rows => rows.Any(row => kinds[row] >= StopKind.Pickup));

        // A number that every parcel has, or that many drops share, makes no pair.
        var isPairing = table.IsChosen(column) || (named is null ? pairs > 0
            : hasPickups ? pairs > 0 || groups.Count < Math.Max(2, table.Count - 1)
            : 4 * pairs > groups.Sum(rows => rows.Count()));
        if (!isPairing)
        {
            return [];
        }

        if (!hasPickups)
        {
            table.Warn($"Two rows with one id in the column {column} are taken for a shipment, picked up at the first. "
                + $"If both are deliveries, pass {table.Remedy("carry", column)}.");
        }

        table.Use(named, "the shipment");
        return [.. groups.Where(rows => named is not null || rows.Count() > 1)
            .Select(rows => Pair(table, column, rows, kinds))];
    }

    /// <summary>Moves the loads of the shipments' rows into the shipments.</summary>
    public static ProblemData WithLoads(ProblemData data, Table table)
    {
        double Take(double[][] loads, int kind, int row)
        {
            var load = loads.Length == 0 ? 0 : loads[kind][row];
            if (load > 0)
            {
                loads[kind][row] = 0;
            }

            return load;
        }

        double Amount(Shipment shipment, int kind)
        {
            double At(int row) => Math.Max(Take(data.Demands, kind, row), Take(data.Collections, kind, row));
            var (loaded, unloaded) = (At(shipment.Pickup), At(shipment.Delivery));
            return loaded == unloaded || loaded * unloaded == 0
                ? Math.Max(loaded, unloaded)
                : throw table.Error(shipment.Delivery, $"The shipment {InputFile.Quote(shipment.Id)} delivers "
                    + $"{unloaded}, but picks up {loaded} on {table.Where(shipment.Pickup)}. "
                    + "Give both the same load, or only one.");
        }

        Shipment[] shipments = [.. data.Shipments.Select(shipment =>
            shipment with { Amount = [.. data.LoadNames.Select((_, kind) => Amount(shipment, kind))] })];
        var collects = data.Collections.Any(column => column.Any(load => load > 0));
        return data with { Shipments = shipments, Collections = collects ? data.Collections : [] };
    }

    /// <summary>A penalty or a priority counts once where one row gives it, and one end's penalty frees both.</summary>
    public static ProblemData WithOnePrice(ProblemData data, Table table)
    {
        foreach (var (_, pickup, delivery, _) in data.Shipments)
        {
            var oneRow = table.Line(pickup) == table.Line(delivery);
            if (data.Penalties is [_, ..] penalties && Math.Min(penalties[pickup], penalties[delivery]) < double.MaxValue)
            {
                penalties[pickup] = oneRow || double.IsInfinity(penalties[pickup]) ? 0 : penalties[pickup];
                penalties[delivery] = double.IsInfinity(penalties[delivery]) ? 0 : penalties[delivery];
            }

            if (oneRow && data.Priorities.Length > 0)
            {
                data.Priorities[pickup] = 0;
            }
        }

        return data;
    }

    private static Shipment Pair(Table table, Heading column, IGrouping<string, int> rows, StopKind[] kinds)
    {
        bool Picks(int row) => kinds[row] >= StopKind.Pickup;
        return rows.ToList() switch
        {
            [var only] => throw table.Error(only, column, "which no other row has, so it is half a shipment. Add its "
                + $"{(Picks(only) ? "delivery" : "pickup")}, or clear the cell for a load from or to the depot."),
            [var first, var second] when kinds[first] == StopKind.Unsaid || Picks(first) != Picks(second) =>
                Picks(second) || kinds[first] == StopKind.Delivery
                    ? new Shipment(rows.Key, second, first, [])
                    : new Shipment(rows.Key, first, second, []),
            var all => throw table.Error(all[^1], column, $"as {Listing.Of(all.SkipLast(1).Select(table.Where))} has. "
                + "A shipment is one pickup and one delivery: give each pair an id of its own."),
        };
    }

    /// <summary>Without a word for it, a pickup is the row that hands over load, or the other end of a minus.</summary>
    private static StopKind[] ByLoad(Table table)
    {
        double Load(int row, List<Heading> columns) =>
            columns.Sum(column => NumberText.Of(table[row, column])?.Value ?? 0);
        var collections = table.Candidates(Role.Collection);
        var loads = table.Unused.Where(each => table.RoleOf(each) == Role.Demand || LoadKind.Of(each).IsMeasure).ToList();
        var signed = table.Rows.Any(row => Load(row, loads) < 0);
        StopKind Kind(int row) => Load(row, collections) > 0 ? StopKind.Pickup
            : !signed || Load(row, loads) == 0 ? StopKind.Unsaid
            : Load(row, loads) > 0 ? StopKind.Pickup
            : StopKind.Delivery;
        return [.. table.Rows.Select(Kind)];
    }
}
