using System.Runtime.CompilerServices;

namespace SomCluster.Routing.Model;

/// <summary>Legs and calls as one vehicle type makes them. Place -1 is the open start or end of a route.</summary>
internal readonly struct Travel
{
    private readonly Problem problem;
    private readonly VehicleType type;
    private readonly double[] service;
    private readonly double[] setup;

    public Travel(Problem problem, VehicleType type)
    {
        var data = problem.Data;
        (this.problem, this.type, service, setup) = (problem, type, data.Service, data.Setup);
        Profile = Profile.Usual;
        foreach (var profile in data.Profiles)
        {
            Profile = profile.Name == type.Profile ? profile : Profile;
        }

        foreach (var times in data.CategoryTimes)
        {
            if (times.Category == type.CategoryOrName)
            {
                service = times.Service.Length > 0 ? times.Service : service;
                setup = times.Setup.Length > 0 ? times.Setup : setup;
            }
        }
    }

    public Profile Profile { get; }

    /// <summary>The column behind <see cref="Service"/>, which may be empty.</summary>
    public double[] ServiceTimes => service;

    public bool SpendsTimeAtStops => service.Length + setup.Length > 0;

    private double[] TimeMatrix => Profile.TimeMatrix.Length > 0 ? Profile.TimeMatrix : problem.Data.TimeMatrix;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to) =>
        IsNoLeg(from, to) ? 0
        : Profile.DistanceMatrix.Length > 0 ? Profile.DistanceMatrix[Cell(from, to)]
        : problem.Distance(from, to);

    public double Time(int from, int to) =>
        IsNoLeg(from, to) ? 0 : Time(from, to, TimeMatrix.Length > 0 ? 0 : Distance(from, to));

    /// <summary>All three figures of a leg, for the price of one distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Distance, double Time, double Toll) Leg(int from, int to)
    {
        var distance = Distance(from, to);
        return IsNoLeg(from, to) ? default : (distance, Time(from, to, distance), Toll(from, to));
    }

    /// <summary>What the profile charges for the leg, beside the type's rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Toll(int from, int to) =>
        IsNoLeg(from, to) || Profile.CostMatrix.Length == 0 ? 0 : Profile.CostMatrix[Cell(from, to)];

    /// <summary>Whether the leg can be driven: no matrix says that it is infinite.</summary>
    public bool HasRoad(int from, int to) => double.IsFinite(Distance(from, to) + Time(from, to) + Toll(from, to));

    public double Service(int place) => service.Length == 0 || place < problem.DepotCount ? 0 : service[place];

    /// <summary>The time before the service at a stop. There is none after a place at the same site.</summary>
    public double Setup(int from, int to) =>
        setup.Length == 0 || to < problem.DepotCount || (from >= 0 && problem.Sites[from] == problem.Sites[to])
            ? 0
            : setup[to];

    private static bool IsNoLeg(int from, int to) => from < 0 || to < 0 || from == to;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Time(int from, int to, double distance) =>
        (TimeMatrix is { Length: > 0 } times ? times[Cell(from, to)] : distance * problem.Data.TimePerDistance)
        / type.SpeedFactor;

    private int Cell(int from, int to) => from * problem.PlaceCount + to;
}
