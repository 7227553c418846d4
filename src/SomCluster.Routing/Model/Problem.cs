using System.Runtime.CompilerServices;

namespace SomCluster.Routing;

/// <summary>Stops, depots and a fleet. It is valid, never changes, and may be shared between threads.</summary>
public sealed class Problem
{
    private Plane? plane;
    private Problem? tightened;
    private int[]? sites;
    private Travel[]? travels;
    private Shipment?[]? shipments;

    internal Problem(ProblemData data, Upset? upset = null)
    {
        ProblemValidator.Validate(data);
        (Data, Upset) = (data, upset);
        Features = FeatureScan.Of(data);
        MaxVehicles = (int)Math.Min(data.VehicleLimit, data.Fleet.Sum(type => (long)type.Count));
    }

    /// <summary>The name, which may be empty.</summary>
    public string Name => Data.Name;

    /// <summary>The number of stops, depots not counted.</summary>
    public int StopCount => PlaceCount - DepotCount;

    /// <summary>What its plans are judged by.</summary>
    public Objective Objective => Data.Objective;

    internal ProblemData Data { get; }

    internal Features Features { get; }

    /// <summary>The plan that the drivers have, where this is what is left of their day.</summary>
    internal Upset? Upset { get; }

    /// <summary>The same with the margin taken off its windows: the problem that a search must solve.</summary>
    internal Problem Tightened => Data.Margin == 0 ? this : tightened ??= new Problem(Margins.Applied(Data));

    /// <summary>The most routes that a plan may have, or <see cref="VehicleType.Unlimited"/>.</summary>
    internal int MaxVehicles { get; }

    internal int PlaceCount => Data.Ids.Length;

    /// <summary>The number of depots, which is also the first stop's place.</summary>
    internal int DepotCount => Data.DepotCount;

    internal int LoadKinds => Data.Demands.Length;

    internal VehicleType[] Fleet => Data.Fleet;

    internal IEnumerable<int> Stops => Enumerable.Range(DepotCount, StopCount);

    internal bool HasCoordinates => Data.X.Length > 0;

    internal bool HasMatrix => Data.DistanceMatrix.Length > 0;

    internal Plane Plane => plane ??= Plane.Of(Data);

    /// <summary>Equal numbers for the places at one address.</summary>
    internal int[] Sites => sites ??= Data.Sites.Length > 0 ? Data.Sites : SiteFinder.Of(this);

    /// <summary>Whether the problem has any of these features.</summary>
    internal bool Has(Features features) => (Features & features) != 0;

    /// <summary>The length of a leg. A leg to -1, the end of an open route, has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Distance(int from, int to) =>
        to < 0 || from == to ? 0
        : HasMatrix ? Data.DistanceMatrix[from * PlaceCount + to]
        : Geometry.Distance(Data, from, to);

    internal double TravelTime(int from, int to) =>
        to < 0 || from == to ? 0
        : Data.TimeMatrix.Length > 0 ? Data.TimeMatrix[from * PlaceCount + to]
        : Distance(from, to) * Data.TimePerDistance;

    internal double Demand(int place, int kind = 0) => LoadKinds == 0 ? 0 : Data.Demands[kind][place];

    /// <summary>
    /// What follows an amount in a message: the kind's name where there are several, and else nothing.
    /// </summary>
    internal string LoadLabel(int kind) => LoadKinds > 1 ? $" ({Data.LoadNames[kind]})" : "";

    internal double Opens(int place) => Data.Opens.Length == 0 ? 0 : Data.Opens[place];

    internal double Closes(int place) => Data.Closes.Length == 0 ? double.PositiveInfinity : Data.Closes[place];

    internal double Service(int place) => Data.Service.Length == 0 || place < DepotCount ? 0 : Data.Service[place];

    internal double Penalty(int place) => Data.Penalties.Length == 0 ? double.PositiveInfinity : Data.Penalties[place];

    internal double Collection(int place, int kind = 0) =>
        Data.Collections.Length == 0 ? 0 : Data.Collections[kind][place];

    internal double Release(int place) => Data.Release.Length == 0 || place < DepotCount ? 0 : Data.Release[place];

    internal int Priority(int place) => Data.Priorities.Length == 0 ? 0 : Data.Priorities[place];

    internal string[] Skills(int place) => Data.Skills.Length == 0 || place < DepotCount ? [] : Data.Skills[place];

    internal int[] Pins(int place) => Data.Pins.Length == 0 || place < DepotCount ? [] : Data.Pins[place];

    internal bool HasDemand(int stop) => Data.Demands.Any(column => column[stop] > 0);

    internal bool HasCollection(int stop) => Data.Collections.Any(column => column[stop] > 0);

    /// <summary>A place's windows, of which it has at least one.</summary>
    internal TimeWindow[] Windows(int place) =>
        Data.Windows.Length > 0 && Data.Windows[place].Length > 0
            ? Data.Windows[place]
            : [new(Opens(place), Closes(place))];

    /// <summary>The shipment of which this place is an end, if there is one.</summary>
    internal Shipment? ShipmentAt(int place) =>
        Data.Shipments.Length == 0 ? null : (shipments ??= ShipmentsByPlace())[place];

    internal Travel TravelBy(VehicleType type) => new(this, type);

    internal Travel TravelBy(int type) => (travels ??= [.. Fleet.Select(each => TravelBy(each))])[type];

    internal double EarliestDeparture(VehicleType type) =>
        type.OpenStart ? type.ShiftStart : Math.Max(type.ShiftStart, Opens(type.Start));

    internal double LatestEnd(VehicleType type) =>
        type.Open ? type.ShiftEnd : Math.Min(type.ShiftEnd, Closes(type.EndPlace));

    internal double RouteDistance(VehicleType type, ReadOnlySpan<int> stops)
    {
        var distance = 0.0;
        var (travel, at) = (TravelBy(type), type.StartPlace);
        foreach (var stop in stops)
        {
            distance += travel.Distance(at, stop);
            at = stop;
        }

        return stops.IsEmpty ? 0 : distance + travel.Distance(at, type.EndPlace);
    }

    private Shipment?[] ShipmentsByPlace()
    {
        var byPlace = new Shipment?[PlaceCount];
        foreach (var shipment in Data.Shipments)
        {
            byPlace[shipment.Pickup] = byPlace[shipment.Delivery] = shipment;
        }

        return byPlace;
    }
}
