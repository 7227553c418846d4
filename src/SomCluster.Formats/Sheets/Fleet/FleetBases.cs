using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Reads where a fleet's vehicles start, end and reload: at depots, at coordinates, or nowhere.</summary>
internal sealed class FleetBases
{
    private const int Nowhere = -1;

    private readonly Table table;
    private readonly Heading? end;
    private readonly Heading? reloadAt;
    private readonly Heading? returns;
    private readonly FleetPoint? startPoint;
    private readonly FleetPoint? endPoint;

    public FleetBases(Numbers numbers)
    {
        table = numbers.Table;
        Start = table.Take(Role.Start, "the depot to start from");
        end = table.Take(Role.End, "where to end (blank: at the start)");
        reloadAt = table.Take(Role.ReloadAt, "where to reload (blank: at the start)");
        returns = table.Take(Role.Returns, "whether the route comes back");
        startPoint = FleetPoint.Take(numbers, Role.StartLongitude, Role.StartLatitude, "where to start");
        endPoint = FleetPoint.Take(numbers, Role.EndLongitude, Role.EndLatitude, "where to end");
    }

    public Heading? Start { get; }

    public bool HasPositions => startPoint is not null;

    public bool GivesEveryStart => table.Rows.All(row =>
        (Start is not null && !table[row, Start].IsEmpty) || (startPoint is { } point && !table[row, point.X].IsEmpty));

    /// <summary>The places that it names by their ids, in rising order.</summary>
    public int[] Named(string[] ids) => [.. new[] { Start, end }.OfType<Heading>().SelectMany(table.Texts)
        .Concat(table.Rows.SelectMany(ReloadNames)).Distinct().Select(id => IndexOf(ids, id)).Where(place => place >= 0)
        .Distinct().Order()];

    /// <summary>Whether some vehicle starts or ends at a place's coordinates.</summary>
    public bool IsAt(ProblemData data, int place) => table.Rows.Any(row =>
        new[] { startPoint, endPoint }.Any(columns => columns?.At(row, data) is { } point
            && FleetPoint.IsAt(data, place, point)));

    /// <summary>Gives the types their depots, and the problem a depot at each position where it has none.</summary>
    public ProblemData Apply(ProblemData data, VehicleType[] types)
    {
        var ids = new UniqueNames();
        Array.ForEach(startPoint is null && endPoint is null ? [] : data.Ids, id => ids.Take(id));
        var added = new List<(string Id, (double X, double Y) Point)>();
        var depots = data.Ids[..data.DepotCount];
        int? Place(int row, Heading? column, FleetPoint? columns, string what)
        {
            var name = column is null ? "" : table[row, column].ToString();
            if (IndexOf(depots, name) is >= 0 and var named)
            {
                return named;
            }

            if (columns?.At(row, data) is not { } point)
            {
                return name.Length == 0 ? null
                    : IsNowhere(name) ? Nowhere
                    : throw NoDepot(row, column!, depots);
            }

            var near = Enumerable.Range(0, depots.Length).Where(depot => FleetPoint.IsAt(data, depot, point));
            if (near.FirstOrDefault(-1) is >= 0 and var at)
            {
                return at;
            }

            if (data.DistanceMatrix.Length > 0)
            {
                throw table.Error(row, columns.Y, "where there is no depot, and the matrix has no such place. "
                    + "Add the place to the stops as a depot, and to the matrix.");
            }

            if (!added.Any(depot => depot.Point == point))
            {
                added.Add((ids.Take(name.Length > 0 ? name : $"{types[row].Name} {what}".Trim()), point));
            }

            return depots.Length + added.FindIndex(depot => depot.Point == point);
        }

        // With one depot, a column such as "Garage" that names no place at all only describes the vehicles.
        var start = Start;
        if (depots.Length == 1 && start is not null && startPoint is null && !start.Says("start", "from", "depart")
            && !table.IsChosen(start) && table.Texts(start).All(name => IndexOf(data.Ids, name) < 0 && !IsNowhere(name)))
        {
            table.Warn($"The column {start} names no place, so all vehicles start at {InputFile.Quote(depots[0])}.");
            start = null;
        }

        var fleet = types.Select((type, row) => WithEnds(
            type, row, Place(row, start, startPoint, "start"), Place(row, end, endPoint, "end"), depots)).ToArray();
        return FleetPoint.WithDepots(data, added) with { Fleet = fleet };
    }

    private VehicleType WithEnds(VehicleType type, int row, int? from, int? to, string[] depots)
    {
        // A place to reload at, such as a tip, is not where a vehicle sets out.
        var homes = Enumerable.Range(0, depots.Length).Except(ReloadNames(row).Select(name => IndexOf(depots, name)));
        from ??= depots.Length == 1 || (Start is null && end is not null && depots.Length > 0) ? 0
            : homes.Take(2).ToList() is [var home] ? home
            : throw table.Error(row, $"The vehicle needs a depot in a column called start. {Known(depots)}");
        var stays = returns is not null && table.IsYes(row, returns) == returns.Says("open");
        var isOpen = to == Nowhere || stays || (to is null && from == Nowhere);
        int Depot(string id) => IndexOf(depots, id) is >= 0 and var at ? at : throw NoDepot(row, reloadAt!, depots);
        var start = from == Nowhere ? Math.Max(0, to ?? 0) : from.Value;
        return type with
        {
            Start = start,
            OpenStart = from == Nowhere,
            End = isOpen || to == start ? null : to,
            Open = isOpen,
            ReloadDepots = ReloadNames(row) is [_, ..] names ? [.. names.Select(Depot)] : type.ReloadDepots,
        };
    }

    private static int IndexOf(string[] ids, string id)
    {
        var key = WordText.Key(id);
        return key.Length == 0 ? -1
            : Array.IndexOf(ids, id) is >= 0 and var exact ? exact
            : Array.FindIndex(ids, other => WordText.Key(other) == key);
    }

    private static bool IsNowhere(string name) =>
        Heading.Fold(name) is "none" or "open" or "anywhere" or "last stop" or "first stop";

    private static string Known(string[] depots) => $"The depots are {Listing.Of(depots.Select(InputFile.Quote))}.";

    private InputException NoDepot(int row, Heading column, string[] depots) => table.Error(row, column,
        $"which is not the id of a depot. {Known(depots)} If it names none, pass {table.Remedy("ignore", column)}.");

    private string[] ReloadNames(int row) => reloadAt is null ? [] : WordText.List(table[row, reloadAt]);
}
