namespace SomCluster.Solvers.Segments;

/// <summary>
/// A segment as a small problem of its own. It has only the vehicle types that the segment may use, with their depots,
/// roads and times, so its size does not follow the whole fleet's.
/// </summary>
internal sealed class Excerpt
{
    private readonly Problem whole;
    private readonly Renumbering types;
    private readonly Renumbering places;

    /// <summary>Takes the stops of the routes, in route order, and then the left-out ones.</summary>
    public Excerpt(Problem whole, Segment segment)
    {
        this.whole = whole;
        var routes = segment.Plan.Routes;
        int[] stops = [.. routes.SelectMany(route => SegmentCutter.StopsOf(whole, route)), .. segment.LeftOut];
        types = new Renumbering(TypesFor(stops, segment.Vehicles));
        var depots = DepotsFor(routes);
        places = new Renumbering([.. depots, .. stops]);
        VehicleType[] fleet = [.. types.Pick(whole.Fleet).Zip(types.Pick(segment.Vehicles.Counts), Renumbered)];
        Problem = new Problem(
            DataFor(fleet) with { DepotCount = depots.Length, VehicleLimit = segment.Vehicles.Total },
            whole.Upset?.Within(places, types));
        Plan = new Plan([.. routes.Select(route =>
            new Route(types.Of(route.Type), Array.ConvertAll(route.Stops, places.Of)))]);
    }

    public Problem Problem { get; }

    /// <summary>The segment's routes, in its own places and types.</summary>
    public Plan Plan { get; }

    /// <summary>A plan for the excerpt, in the places and types of the whole problem.</summary>
    public Plan InWhole(Plan plan) => new([.. plan.Routes.Select(route =>
        new Route(types.Kept[route.Type], Array.ConvertAll(route.Stops, place => places.Kept[place])))]);

    /// <summary>
    /// The types that have a vehicle here. A stop that is pinned to none of them keeps one of its own, with no vehicle,
    /// since a stop without pins would be open to all.
    /// </summary>
    private int[] TypesFor(int[] stops, FleetShare vehicles)
    {
        var present = Enumerable.Range(0, whole.Fleet.Length).Where(type => vehicles.Counts[type] > 0);
        var absent = whole.Has(Features.Pins)
            ? stops.Select(whole.Pins)
                .Where(pins => pins.All(type => vehicles.Counts[type] == 0))
                .SelectMany(pins => pins.Take(1))
            : [];
        return [.. present.Union(absent).Order()];
    }

    private int[] DepotsFor(Route[] routes) => whole.DepotCount == 1 ? [0] : [.. types.Pick(whole.Fleet)
        .SelectMany(type => type.ReloadDepots.Append(type.Start).Append(type.End ?? type.Start))
        .Union(routes.SelectMany(route => route.Stops).Where(place => place < whole.DepotCount))
        .Order()];

    private VehicleType Renumbered(VehicleType type, int count) => type with
    {
        Count = count,
        Start = places.Of(type.Start),
        End = type.End is { } end ? places.Of(end) : null,
        ReloadDepots = [.. type.ReloadDepots.Select(places.Of)],
    };

    private ProblemData DataFor(VehicleType[] fleet)
    {
        var data = whole.Data;
        var profiles = fleet.Select(type => type.Profile).ToHashSet();
        var categories = fleet.Select(type => type.Category.Length > 0 ? type.Category : type.Name).ToHashSet();
        var part = places.Pick(data with
        {
            Profiles = Array.FindAll(data.Profiles, profile => profiles.Contains(profile.Name)),
            CategoryTimes = Array.FindAll(data.CategoryTimes, times => categories.Contains(times.Category)),
            Sites = whole.Has(Features.Setups) ? whole.Sites : data.Sites,
        });
        return part with
        {
            Shipments = whole.Has(Features.Shipments) ? [.. Shipments()] : [],
            Pins = [.. part.Pins.Select(pins => pins.Where(types.Has).Select(types.Of).ToArray())],
            Fleet = fleet,
        };
    }

    private IEnumerable<Shipment> Shipments()
    {
        foreach (var place in places.Kept)
        {
            if (whole.ShipmentAt(place) is { } shipment && shipment.Pickup == place)
            {
                yield return shipment with { Pickup = places.Of(place), Delivery = places.Of(shipment.Delivery) };
            }
        }
    }
}
