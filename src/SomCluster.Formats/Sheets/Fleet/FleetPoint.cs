using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>
/// The two columns that give the coordinates at which a fleet's vehicles start, or those at which they end.
/// </summary>
internal sealed record FleetPoint(Numbers Numbers, Heading X, Heading Y)
{
    /// <summary>Degrees that differ by less are one place, written with fewer decimals. It is about ten metres.</summary>
    private const double SameDegrees = 1e-4;

    public static FleetPoint? Take(Numbers numbers, Role x, Role y, string what) =>
        (numbers.Table.Find(x), numbers.Table.Find(y)) is (not null, not null)
            ? new FleetPoint(numbers, numbers.Table.Take(x, what)!, numbers.Table.Take(y, what)!)
            : null;

    public static bool IsAt(ProblemData data, int place, (double X, double Y) point) =>
        Math.Max(Math.Abs(data.X[place] - point.X), Math.Abs(data.Y[place] - point.Y))
            <= (data.Metric == Metric.GreatCircle ? SameDegrees : 0);

    /// <summary>Adds a depot at each point, after those that there are.</summary>
    public static ProblemData WithDepots(ProblemData data, List<(string Id, (double X, double Y) Point)> added)
    {
        if (added.Count == 0)
        {
            return data;
        }

        int[] places = [.. Enumerable.Range(0, data.Ids.Length)];
        var first = data.DepotCount;
        data = PlaceOrder.Apply(data, [.. places[..first], .. added.Select(_ => -1), .. places[first..]]);
        foreach (var (at, (id, point)) in added.Index())
        {
            (data.Ids[first + at], (data.X[first + at], data.Y[first + at])) = (id, point);
        }

        return data with { DepotCount = first + added.Count };
    }

    /// <summary>A row's point, or null when it has none or the problem has no coordinates.</summary>
    public (double X, double Y)? At(int row, ProblemData data)
    {
        var table = Numbers.Table;
        if (data.X.Length == 0 || (table[row, X].IsEmpty && table[row, Y].IsEmpty))
        {
            return null;
        }

        if (data.Metric == Metric.GreatCircle)
        {
            return (StopPositions.Degrees(table, row, X, table[row, X], isLatitude: false),
                StopPositions.Degrees(table, row, Y, table[row, Y], isLatitude: true));
        }

        return X.Says("longitude") && !table.IsChosen(X)
            ? throw table.Error(row, X, "but the stops have x and y, and no degrees.")
            : (Numbers.Read(row, X), Numbers.Read(row, Y));
    }
}
