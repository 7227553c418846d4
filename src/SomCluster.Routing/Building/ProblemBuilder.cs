using SomCluster.Routing.Building;

namespace SomCluster.Routing;

/// <summary>Makes a <see cref="Problem"/> in code. The problem is a copy, which later changes do not reach.</summary>
public sealed class ProblemBuilder
{
    /// <summary>The km/h between latitudes and longitudes when no speed is given.</summary>
    internal const double RoadSpeed = 50;

    private readonly List<Place> depots = [];
    private readonly List<Place> stops = [];
    private readonly List<VehicleType> fleet = [];

    /// <summary>
    /// Their ends are counted among the stops, until <see cref="Build"/> knows how many depots there are.
    /// </summary>
    private readonly List<Shipment> shipments = [];
    private readonly List<Func<Place[], Profile>> profiles = [];

    /// <summary>The problem's name.</summary>
    public string Name { get; set; } = "";

    /// <summary>What plans are judged by.</summary>
    public Objective Objective { get; set; }

    /// <summary>How a leg that follows from coordinates is rounded.</summary>
    public Rounding Rounding { get; set; }

    /// <summary>
    /// The distance covered in an hour. When not set: 50 km/h on the Earth, elsewhere a unit a minute.
    /// </summary>
    public double? Speed { get; set; }

    /// <summary>The most vehicles of all types together that a plan may use.</summary>
    public int? MaxVehicles { get; set; }

    /// <summary>Whether a plan may leave out stops that do not fit, as few as it can.</summary>
    public bool AllowUnserved { get; set; }

    /// <summary>How many minutes before a stop's window closes its service is to start.</summary>
    public double Margin { get; set; }

    /// <summary>Where on a trip the stops with a <see cref="Place.Collection"/> may stand.</summary>
    public Backhauls Backhauls { get; set; }

    /// <summary>
    /// Gives the distance from one place to another, in place of the coordinates, or infinity where there is no road.
    /// <see cref="Build"/> asks once for each ordered pair.
    /// </summary>
    public Func<Place, Place, double>? Distance { get; set; }

    /// <summary>Gives the minutes from one place to another likewise, in place of <see cref="Speed"/>.</summary>
    public Func<Place, Place, double>? TravelTime { get; set; }

    /// <summary>Adds a depot. <see cref="VehicleType.Start"/> counts depots from 0, in the order added.</summary>
    public ProblemBuilder AddDepot(Place depot) => Add(depots, depot);

    /// <summary>Adds a stop.</summary>
    public ProblemBuilder AddStop(Place stop) => Add(stops, stop);

    /// <summary>Adds two stops that one vehicle serves in this order, both or neither.</summary>
    /// <param name="id">What results call it.</param>
    /// <param name="pickup">Where it is loaded. The stop has no demand or collection of its own.</param>
    /// <param name="delivery">Where it is unloaded, likewise. It has a penalty if the pickup has; they add up.</param>
    /// <param name="amount">What it takes of each kind of load. Empty means nothing.</param>
    public ProblemBuilder AddShipment(string id, Place pickup, Place delivery, params IReadOnlyList<double> amount)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(pickup);
        ArgumentNullException.ThrowIfNull(delivery);
        ArgumentNullException.ThrowIfNull(amount);
        shipments.Add(new Shipment(id, stops.Count, stops.Count + 1, [.. amount]));
        return AddStop(pickup).AddStop(delivery);
    }

    /// <summary>Adds the roads of the vehicle types that name this <see cref="VehicleType.Profile"/>.</summary>
    /// <param name="name">What they call it.</param>
    /// <param name="distance">In place of the problem's distances, as <see cref="Distance"/>.</param>
    /// <param name="travelTime">In place of the problem's times, as <see cref="TravelTime"/>.</param>
    /// <param name="toll">What each leg costs on top of the vehicle's rates.</param>
    public ProblemBuilder AddProfile(
        string name,
        Func<Place, Place, double>? distance = null,
        Func<Place, Place, double>? travelTime = null,
        Func<Place, Place, double>? toll = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Add(profiles, places => new Profile(name)
        {
            DistanceMatrix = Matrix(places, distance),
            TimeMatrix = Matrix(places, travelTime),
            CostMatrix = Matrix(places, toll),
        });
    }

    /// <summary>Adds a type of vehicle. With none, each depot has any number of vehicles of any capacity.</summary>
    public ProblemBuilder AddVehicles(VehicleType type) => Add(fleet, type);

    /// <summary>Checks what was added, and makes the problem.</summary>
    /// <exception cref="InputException">Something is missing or makes no sense.</exception>
    public Problem Build()
    {
        Place[] places = [.. depots, .. stops];
        var metric = depots.Count > 0 ? depots[0].Metric : throw new InputException("A problem needs a depot.");
        var types = fleet.Count > 0 ? [.. fleet.Select(Copy)] : DefaultFleet(depots.Count);
        var data = new PlaceColumns(places, depots.Count, shipments, types).ToData();
        return new Problem(data with
        {
            Name = Name,
            Rounding = Rounding,
            DistanceMatrix = Matrix(places, Distance),
            TimeMatrix = Matrix(places, TravelTime),
            TimePerDistance = 60 / (Speed ?? (metric == Metric.GreatCircle ? RoadSpeed : 60)),
            Profiles = [.. profiles.Select(make => make(places))],
            Backhauls = Backhauls,
            VehicleLimit = MaxVehicles ?? VehicleType.Unlimited,
            Objective = Objective,
            AllowUnserved = AllowUnserved,
            Margin = Margin,
        });
    }

    internal static string[] DefaultLoadNames(int kinds) =>
        kinds == 1 ? ["load"] : [.. Enumerable.Range(1, kinds).Select(kind => $"load{kind}")];

    internal static VehicleType[] DefaultFleet(int depots) =>
        [.. Enumerable.Range(0, depots).Select(depot => new VehicleType { Start = depot })];

    private static VehicleType Copy(VehicleType type) => type with
    {
        Capacity = [.. type.Capacity],
        Skills = [.. type.Skills],
        ReloadDepots = [.. type.ReloadDepots],
        Breaks = [.. type.Breaks.Select(rest => rest with
        {
            Windows = [.. rest.Windows.OrderBy(window => window.Opens)],
            MaxLoad = [.. rest.MaxLoad],
        })],
    };

    private double[] Matrix(Place[] places, Func<Place, Place, double>? leg)
    {
        if (leg is not null && stops.Count > Limits.StopsWithMatrix)
        {
            throw new InputException(
                $"There are {stops.Count:N0} stops, and the limit is {Limits.StopsWithMatrix:N0} with a matrix.");
        }

        var matrix = new double[leg is null ? 0 : places.Length * places.Length];
        for (var cell = 0; cell < matrix.Length; cell++)
        {
            var (from, to) = Math.DivRem(cell, places.Length);
            matrix[cell] = from == to ? 0 : leg!(places[from], places[to]);
        }

        return matrix;
    }

    private ProblemBuilder Add<T>(List<T> list, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        list.Add(item);
        return this;
    }
}
