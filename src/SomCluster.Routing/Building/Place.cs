using System.Collections.ObjectModel;

namespace SomCluster.Routing;

/// <summary>A stop or a depot, for a <see cref="ProblemBuilder"/>. Times are minutes, from any origin.</summary>
public sealed record Place
{
    /// <summary>A place with no coordinates, for a problem that has a matrix of distances.</summary>
    public Place(string id) => Id = id;

    /// <summary>A place on a plane, where distances are straight lines.</summary>
    public Place(string id, double x, double y)
        : this(id) => (X, Y, Metric) = (x, y, Model.Metric.Euclidean);

    /// <summary>What results call it. No two places share an id.</summary>
    public string Id { get; }

    /// <summary>What a stop takes of each kind of load. Empty means nothing.</summary>
    public IReadOnlyList<double> Demand { get; init; } = [];

    /// <summary>What a stop hands over of each kind of load, to ride to the depot. Empty means nothing.</summary>
    public IReadOnlyList<double> Collection { get; init; } = [];

    /// <summary>The earliest start of service, or the opening of a depot.</summary>
    public double Opens { get; init; }

    /// <summary>The latest start of service, or the latest return to a depot.</summary>
    public double Closes { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// When service may start, in place of <see cref="Opens"/> and <see cref="Closes"/>. None overlap.
    /// </summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>The time spent at a stop.</summary>
    public double Service { get; init; }

    /// <summary>The time spent before the service, unless the vehicle comes from a place at the same spot.</summary>
    public double Setup { get; init; }

    /// <summary>In place of <see cref="Service"/>, by a vehicle type's category or, if it has none, its name.</summary>
    public IReadOnlyDictionary<string, double> ServiceByType { get; init; } =
        ReadOnlyDictionary<string, double>.Empty;

    /// <summary>In place of <see cref="Setup"/>, likewise.</summary>
    public IReadOnlyDictionary<string, double> SetupByType { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>The earliest time at which the trip that serves a stop may leave its depot.</summary>
    public double Release { get; init; }

    /// <summary>What a vehicle must have among its <see cref="VehicleType.Skills"/> to serve a stop.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>The names of the only vehicle types that may serve a stop. Empty means any.</summary>
    public IReadOnlyList<string> Vehicles { get; init; } = [];

    /// <summary>From 0 to 1,000,000. Where stops may be left out, the greatest sum of these is served first.</summary>
    public int Priority { get; init; }

    /// <summary>The cost of leaving a stop out. Without one it must be served.</summary>
    public double? Penalty { get; init; }

    internal double X { get; private init; }

    internal double Y { get; private init; }

    internal Metric? Metric { get; private init; }

    /// <summary>A place on the Earth, in degrees, where distances are great-circle kilometres.</summary>
    public static Place OnEarth(string id, double latitude, double longitude) =>
        new(id) { X = longitude, Y = latitude, Metric = Model.Metric.GreatCircle };
}
