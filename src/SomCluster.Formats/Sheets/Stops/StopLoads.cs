using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>
/// Reads what each stop takes and hands over, in one kind of load or in several such as weight and volume.
/// </summary>
internal static class StopLoads
{
    /// <param name="data">The places, and their shipments as yet without loads.</param>
    /// <param name="numbers">The table's numbers.</param>
    /// <param name="kinds">What each row is, if the sheet says.</param>
    /// <param name="depots">The depots' rows.</param>
    /// <param name="hasFleet">Whether a fleet may limit several loads.</param>
    public static ProblemData Read(ProblemData data, Numbers numbers, StopKind[] kinds, int[] depots, bool hasFleet)
    {
        var table = numbers.Table;
        var loads = LoadColumns.Find(table, hasFleet);
        if (loads.Count > Limits.LoadKinds)
        {
            throw table.Error($"There are {loads.Count} kinds of load, and the limit is {Limits.LoadKinds}.");
        }

        var ends = data.Shipments.SelectMany(shipment => new[] { shipment.Pickup, shipment.Delivery }).ToHashSet();
        double[] Amounts(Heading? column, string unit) => column is null ? new double[table.Count]
            : ends.Count == 0 ? numbers.Amounts(column, 0, unit)
            : [.. table.Rows.Select(row => table.IsBlank(row, column) ? 0
                : ends.Contains(row) ? Math.Abs(numbers.Read(row, column, unit))
                : numbers.Amount(row, column, unit))];
        var collects = kinds.Length > 0 || loads.Any(load => load.Collection is not null);
        data = data with
        {
            Demands = [.. loads.Select(load => Amounts(load.Demand, ""))],
            Collections = collects ? [.. loads.Select(load => Amounts(load.Collection, UnitOf(load, numbers)))] : [],
            LoadNames = [.. loads.Select(load => Name(load, numbers))],
        };
        foreach (var (kind, load) in loads.Index())
        {
            table.Use(load.Demand, loads.Count == 1 ? "the demand" : $"the demand in {load.Kind}");
            table.Use(load.Collection, loads.Count == 1 ? "what is collected" : $"what is collected in {load.Kind}");
            foreach (var row in table.Rows.Take(kinds.Length)
                .Where(row => kinds[row] >= StopKind.Pickup && data.Collections[kind][row] == 0))
            {
                (data.Collections[kind][row], data.Demands[kind][row]) = (data.Demands[kind][row], 0);
            }

            var blanks = table.Rows.Where(row => table.IsBlank(row, load.Demand)).Except(depots).Except(ends);
            if (load is { Demand: { } column, Collection: null } && Listing.Of(blanks.Select(table.Where)) is [_, ..] rows)
            {
                table.Warn($"A blank in the column {column} counts as 0: {rows}.");
            }
        }

        var last = kinds.Contains(StopKind.Backhaul) || loads.Any(load => load.Collection?.Says("backhaul") ?? false);
        if (last)
        {
            table.Notice("There are backhauls, so each trip makes its deliveries before its collections.");
        }

        return StopShipments.WithLoads(data with { Backhauls = last ? Backhauls.Last : Backhauls.Anywhere }, table);
    }

    private static string UnitOf(LoadColumns load, Numbers numbers) => numbers.UnitOf(load.Demand ?? load.Collection!);

    private static string Name(LoadColumns load, Numbers numbers) =>
        (load.Kind.Unit.Length > 0 || UnitOf(load, numbers) == load.Kind.Name
            ? load.Kind
            : load.Kind with { Unit = UnitOf(load, numbers) }).ToString();
}
