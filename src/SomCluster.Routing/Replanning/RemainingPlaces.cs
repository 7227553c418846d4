namespace SomCluster.Routing.Replanning;

/// <summary>
/// The places of a <see cref="Remainder"/>: the depots, a depot where each vehicle on the road is, the stops that are
/// still open, and the stand-ins for what those vehicles have done.
/// </summary>
/// <remarks>
/// Such a vehicle leaves its own depot at its true departure. At once it picks up again each shipment that it has
/// aboard, and makes one call, its anchor, that lasts until it is free and hands it all that it has collected. Goods
/// at a real depot are released now, so it cannot have them before it has reloaded.
/// </remarks>
internal sealed class RemainingPlaces
{
    private readonly DayUnderWay day;
    private readonly Problem whole;
    private readonly RemainingFleet fleet;
    private readonly int depots;

    /// <summary>For each stop that is bound to a vehicle on the road, that vehicle's type.</summary>
    private readonly Dictionary<int, int> carriers = [];
    private readonly HashSet<int> aboard = [];
    private readonly List<Shipment> shipments = [];

    public RemainingPlaces(DayUnderWay day, RemainingFleet fleet)
    {
        (this.day, whole, this.fleet) = (day, day.Problem.Tightened, fleet);
        depots = whole.DepotCount + fleet.Outsets.Length;
        var settled = day.Drivers.SelectMany(driver => driver.Past.Calls).ToHashSet();
        List<int> places =
        [
            .. Enumerable.Range(0, whole.DepotCount),
            .. fleet.Outsets.Select(outset => outset.Place),
            .. whole.Stops.Where(stop => !settled.Contains(stop)),
        ];
        FirstStandIn = places.Count;
        StandIns = [.. fleet.Outsets.Select(outset =>
        {
            places.AddRange(Enumerable.Repeat(outset.Place, outset.Shipments.Length + 1));
            return Enumerable.Range(places.Count - outset.Shipments.Length - 1, outset.Shipments.Length + 1).ToArray();
        })];
        Numbers = new Renumbering([.. places]);
        shipments.AddRange(whole.Data.Shipments
            .Where(shipment => !settled.Contains(shipment.Pickup) && !settled.Contains(shipment.Delivery))
            .Select(shipment =>
                shipment with { Pickup = Numbers.Of(shipment.Pickup), Delivery = Numbers.Of(shipment.Delivery) }));
        foreach (var (type, outset) in fleet.Outsets.Index())
        {
            Bind(type, outset);
        }
    }

    /// <summary>For each place, the one of the whole problem that it is, or at which it lies.</summary>
    public Renumbering Numbers { get; }

    public int FirstStandIn { get; }

    /// <summary>For each vehicle on the road, the calls that its route begins with. The last is its anchor.</summary>
    public int[][] StandIns { get; }

    private int Count => Numbers.Kept.Length;

    private IEnumerable<int> OpenStops => Enumerable.Range(depots, FirstStandIn - depots);

    public bool IsAboard(int place) => aboard.Contains(place);

    public ProblemData Data()
    {
        var data = Numbers.Pick(WithDistancesOfZero(whole.Data)) with
        {
            DepotCount = depots,
            Sites = whole.Has(Features.Setups) ? Numbers.Pick(whole.Sites) : [],
            Shipments = [.. shipments],
        };
        NameStandIns(data.Ids);
        return WithChoices(WithLoads(WithTimes(data)));
    }

    /// <summary>TSPLIB's GEO puts two places at one spot a unit apart.</summary>
    private static ProblemData WithDistancesOfZero(ProblemData data)
    {
        var size = data.Ids.Length;
        return data is not { Metric: Metric.Geo, DistanceMatrix: [] } ? data : data with
        {
            DistanceMatrix =
                [.. Enumerable.Range(0, size * size).Select(cell => Geometry.Distance(data, cell / size, cell % size))],
        };
    }

    private void Bind(int type, Outset outset)
    {
        foreach (var (shipment, pickup) in outset.Shipments.Zip(StandIns[type]))
        {
            shipments.Add(shipment with { Pickup = pickup, Delivery = Numbers.Of(shipment.Delivery) });
            carriers[Numbers.Of(shipment.Delivery)] = type;
        }

        int[] goods = [.. fleet.Drivers[type].Past.Aboard.Select(Numbers.Of)];
        aboard.UnionWith(goods);
        Array.ForEach([.. goods, .. StandIns[type]], stop => carriers[stop] = type);
    }

    private bool IsStandIn(int place) => place >= FirstStandIn || (place >= whole.DepotCount && place < depots);

    /// <summary>A column with the whole problem's values at the real places, and another at the stand-ins.</summary>
    private T[] Column<T>(Func<int, T> real, T standIn) =>
        [.. Numbers.Kept.Select((old, place) => IsStandIn(place) ? standIn : real(old))];

    private void NameStandIns(string[] ids)
    {
        var taken = whole.Data.Ids.ToHashSet();
        foreach (var (type, calls) in StandIns.Index())
        {
            foreach (var place in calls.Reverse().Append(whole.DepotCount + type))
            {
                ids[place] = $"{fleet.Drivers[type].Name}'s position";
                while (!taken.Add(ids[place]))
                {
                    ids[place] += " ";
                }
            }
        }
    }

    private ProblemData WithTimes(ProblemData data)
    {
        if (day.Now == 0)
        {
            return data;
        }

        var windows = Column(whole.Windows, [new TimeWindow(0, double.PositiveInfinity)]);
        var release = Column(whole.Release, 0);
        foreach (var stop in OpenStops)
        {
            TimeWindow[] open = [.. windows[stop].Where(window => window.Closes >= day.Now)
                .Select(window => window with { Opens = Math.Max(window.Opens, day.Now) })];
            var atDepot = fleet.Outsets.Length > 0 && Replay.HasGoods(whole, Numbers.Kept[stop]);
            release[stop] = open is [] ? day.Now : IsAboard(stop) ? 0 : Math.Max(release[stop], atDepot ? day.Now : 0);
            windows[stop] = open is [] ? windows[stop] : open;
        }

        foreach (var (type, calls) in StandIns.Index())
        {
            var departure = fleet.Drivers[type].Past.Departure;
            Array.ForEach(calls, place => windows[place] = [new TimeWindow(departure, departure)]);
        }

        return data with
        {
            Opens = Array.ConvertAll(windows, all => all[0].Opens),
            Closes = Array.ConvertAll(windows, all => all[^1].Closes),
            Windows = Array.ConvertAll(windows, all => all.Length > 1 ? all : []),
            Release = release,
            Service = AtAnchors(data.Service, outset => outset.Elapsed),
            Setup = AtAnchors(data.Setup, _ => 0),
            CategoryTimes = Array.ConvertAll(data.CategoryTimes, times => times with
            {
                Service = times.Service is [] ? [] : AtAnchors(times.Service, outset => outset.Elapsed),
                Setup = times.Setup is [] ? [] : AtAnchors(times.Setup, _ => 0),
            }),
        };
    }

    private ProblemData WithLoads(ProblemData data) => data with
    {
        Demands = [.. data.Demands.Select((column, kind) => AtAnchors(column, outset => outset.Demand[kind]))],
        Collections = [.. Enumerable.Range(0, whole.LoadKinds).Select(kind =>
            AtAnchors(data.Collections.ElementAtOrDefault(kind) ?? [], outset => outset.Collected[kind]))],
    };

    /// <summary>A column, which may be empty, with a value at each anchor and 0 at the other stand-ins.</summary>
    private double[] AtAnchors(double[] column, Func<Outset, double> value)
    {
        double[] values =
            [.. Enumerable.Range(0, Count).Select(place => IsStandIn(place) ? 0 : column.ElementAtOrDefault(place))];
        foreach (var (outset, calls) in fleet.Outsets.Zip(StandIns))
        {
            values[calls[^1]] = value(outset);
        }

        return values;
    }

    /// <summary>
    /// Who may serve each stop, and which may be left out. What has happened cannot be, and goods that are aboard are
    /// the last to be. A penalty rises by an upset, since serving a new stop and dropping an old one each count as one.
    /// </summary>
    private ProblemData WithChoices(ProblemData data)
    {
        var pins = Column(stop => fleet.Among(whole.Pins(stop)), []);
        var penalties = Column(stop => whole.Penalty(stop) + day.Replan.Upset!.Value, double.PositiveInfinity);
        var priorities = Column(whole.Priority, 0);
        var aboveAll = (int)Math.Min(Limits.Priority / 2, 1 + priorities.Sum(priority => (long)priority));
        var begun =
            shipments.Where(shipment => IsStandIn(shipment.Pickup)).Select(shipment => shipment.Delivery).ToHashSet();
        foreach (var (stop, type) in carriers)
        {
            var isCertain = IsStandIn(stop) || begun.Contains(stop);
            pins[stop] = [type];
            penalties[stop] = isCertain ? double.PositiveInfinity : penalties[stop];
            priorities[stop] = isCertain ? Limits.Priority : Math.Min(Limits.Priority, priorities[stop] + aboveAll);
        }

        var optional = whole.Has(Features.OptionalStops);
        return data with
        {
            Skills = Column(whole.Skills, []),
            Pins = pins,
            Penalties = optional ? penalties : [],
            Priorities = optional ? priorities : [],
        };
    }
}
