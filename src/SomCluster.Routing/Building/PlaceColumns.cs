namespace SomCluster.Routing.Building;

/// <summary>
/// Turns a <see cref="ProblemBuilder"/>'s places into columns, and refuses what a column cannot hold.
/// </summary>
/// <param name="places">The depots, and then the stops.</param>
/// <param name="depots">How many are depots.</param>
/// <param name="shipments">Their ends are counted from the first stop.</param>
/// <param name="fleet">The types that stops may name.</param>
internal sealed class PlaceColumns(Place[] places, int depots, List<Shipment> shipments, VehicleType[] fleet)
{
    private const double None = double.PositiveInfinity;

    private readonly ILookup<string, int> typesByName =
        fleet.Index().ToLookup(each => each.Item.Name, each => each.Index);
    private readonly HashSet<string> categories = [.. fleet.Select(type => type.CategoryOrName)];
    private readonly int kinds = places.Skip(depots).Select(stop => Math.Max(stop.Demand.Count, stop.Collection.Count))
        .Concat(shipments.Select(shipment => shipment.Amount.Length))
        .FirstOrDefault(count => count > 0, fleet.Max(type => type.Capacity.Count));

    public ProblemData ToData()
    {
        foreach (var (index, place) in places.Index())
        {
            if ((ErrorOfAny(place) ?? (index < depots ? ErrorOfDepot(place) : ErrorOfStop(place))) is { } error)
            {
                throw new InputException(error);
            }
        }

        var metric = places[0].Metric;
        return new ProblemData
        {
            Ids = [.. places.Select(place => place.Id)],
            DepotCount = depots,
            X = metric is null ? [] : [.. places.Select(place => place.X)],
            Y = metric is null ? [] : [.. places.Select(place => place.Y)],
            Metric = metric ?? Metric.Euclidean,
            LoadNames = ProblemBuilder.DefaultLoadNames(kinds),
            Demands = Loads(place => place.Demand),
            Collections = places.Any(place => place.Collection.Count > 0) ? Loads(place => place.Collection) : [],
            Shipments = [.. shipments.Select(AmongPlaces)],
            Opens = Column(place => place.Windows.Count > 0 ? Sorted(place)[0].Opens : place.Opens, 0),
            Closes = Column(place => place.Windows.Count > 0 ? Sorted(place)[^1].Closes : place.Closes, None),
            Windows = Lists(place => place.Windows.Count > 1 ? Sorted(place) : []),
            Service = Column(place => place.Service, 0),
            Setup = Column(place => place.Setup, 0),
            CategoryTimes = TimesByCategory(),
            Release = Column(place => place.Release, 0),
            Skills = Lists(place => place.Skills.ToArray()),
            Pins = Lists(Pins),
            Priorities = Column(place => place.Priority, 0),
            Penalties = Column(place => place.Penalty ?? None, None),
            Fleet = fleet,
        };
    }

    private static TimeWindow[] Sorted(Place place) => [.. place.Windows.OrderBy(window => window.Opens)];

    private static IEnumerable<string> Categories(Place stop) =>
        stop.ServiceByType.Keys.Concat(stop.SetupByType.Keys);

    private static string? ErrorOfDepot(Place depot)
    {
        var what = depot switch
        {
            _ when depot.Demand.Any(load => load != 0) => "a demand",
            _ when depot.Collection.Any(load => load != 0) => "a collection",
            { Service: not 0 } or { ServiceByType.Count: > 0 } => "a service time",
            { Setup: not 0 } or { SetupByType.Count: > 0 } => "a setup time",
            { Penalty: not null } => "a penalty",
            { Release: not 0 } => "a release time",
            { Skills.Count: > 0 } => "skills",
            { Vehicles.Count: > 0 } => "a list of vehicles",
            { Priority: not 0 } => "a priority",
            _ => null,
        };
        return what is null ? null : $"Depot '{depot.Id}' has {what}, which only a stop can have.";
    }

    private string? ErrorOfAny(Place place) => place switch
    {
        _ when place.Metric != places[0].Metric =>
            $"'{place.Id}' and '{places[0].Id}' have different kinds of coordinates. All places need the same kind.",
        { Windows.Count: > 0 } and not { Opens: 0, Closes: None } =>
            $"'{place.Id}' has Windows beside Opens or Closes. Give one or the other.",
        _ => null,
    };

    private string? ErrorOfStop(Place stop)
    {
        var load = stop.Demand.Count != 0 && stop.Demand.Count != kinds ? stop.Demand : stop.Collection;
        var error = stop switch
        {
            _ when load.Count != 0 && load.Count != kinds =>
                $"has {load.Count} kinds of load, and the problem has {kinds}",
            _ when stop.Vehicles.Where(name => !typesByName.Contains(name)).ToList() is [var name, ..] =>
                $"names the vehicle type '{name}', which the fleet lacks",
            _ when Categories(stop).FirstOrDefault(name => !categories.Contains(name)) is { } name =>
                $"has a time for '{name}', which is no vehicle type's category, or name where it has none",
            _ => null,
        };
        return error is null ? null : $"Stop '{stop.Id}' {error}.";
    }

    private Shipment AmongPlaces(Shipment shipment) => new(
        shipment.Id,
        shipment.Pickup + depots,
        shipment.Delivery + depots,
        shipment.Amount is [] ? new double[kinds] : shipment.Amount);

    private int[] Pins(Place stop) =>
        stop.Vehicles.Count == 0 ? [] : [.. stop.Vehicles.Distinct().SelectMany(name => typesByName[name])];

    private CategoryTimes[] TimesByCategory() =>
    [
        .. places.SelectMany(Categories).Distinct().Select(category => new CategoryTimes(
            category,
            [.. places.Select(place => place.ServiceByType.GetValueOrDefault(category, place.Service))],
            [.. places.Select(place => place.SetupByType.GetValueOrDefault(category, place.Setup))])),
    ];

    private double[][] Loads(Func<Place, IReadOnlyList<double>> load) => [.. Enumerable.Range(0, kinds)
        .Select(kind => Array.ConvertAll(places, place => load(place).ElementAtOrDefault(kind)))];

    private T[] Column<T>(Func<Place, T> value, T usual)
        where T : IEquatable<T> => places.All(place => value(place).Equals(usual)) ? [] : [.. places.Select(value)];

    private T[][] Lists<T>(Func<Place, T[]> list) =>
        places.All(place => list(place) is []) ? [] : [.. places.Select(list)];
}
