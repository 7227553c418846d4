using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// How long things take for one vehicle, in full precision and on the clock of <see cref="PlaceTimes"/>.
/// </summary>
internal sealed class VehicleClock
{
    private readonly ExactLegs legs;
    private readonly double timePerUnit;
    private readonly double[] setup;
    private readonly int[] sites;
    private readonly bool paceIsExact;

    public VehicleClock(Problem problem, VehicleType type, LegTable table, Roads roads, PlaceTimes times)
    {
        var travel = problem.TravelBy(type);
        (legs, timePerUnit) = roads.TimesOf(type);
        paceIsExact = table.IsDistance && legs == roads.DistancesOf(type) && !problem.Has(Features.MissingRoads);
        Pace = paceIsExact ? (float)timePerUnit : MayWait(problem) ? (float)(table.LeastOf(legs) * timePerUnit) : 0;

        var places = Enumerable.Range(0, problem.PlaceCount);
        Service = [.. places.Select(place => place < problem.DepotCount ? type.ReloadTime : travel.Service(place)), 0];
        Calls = [.. Service.Select((service, place) => new PlaceCall(times.Opens[place], times.Closes[place], service))];
        setup = problem.Has(Features.Setups) ? [.. places.Select(place => travel.Setup(-1, place)), 0] : [];
        sites = problem.Has(Features.Setups) ? [.. problem.Sites, int.MinValue] : [];
        Breaks = [.. type.Breaks.Select(rest => new Rest(rest.Duration, times.Of(rest.Windows)))];

        EarliestDeparture = times.Earliest(problem.EarliestDeparture(type));
        LatestEnd = times.Latest(problem.LatestEnd(type));
        var binds = type.MaxDuration < problem.LatestEnd(type) - problem.EarliestDeparture(type) || !MayWait(problem);
        var reading = Math.Max(problem.EarliestDeparture(type), problem.Stops.Min(problem.Opens));
        MaxDuration = binds ? (type.MaxDuration + Limits.WithSlack(type.MaxDuration, reading)) / 2 : double.PositiveInfinity;

        var perHour = problem.Objective == Objective.Longest ? 0 : 1 / problem.Data.Hour;
        (DurationRate, ServiceRate) = (type.CostPerHour * perHour, type.CostPerServiceHour * perHour);
    }

    /// <summary>The service at each stop, and the loading at each depot.</summary>
    public double[] Service { get; }

    public PlaceCall[] Calls { get; }

    public Rest[] Breaks { get; }

    /// <summary>No leg takes less time for each unit of its length in the vehicle's <see cref="LegTable"/>.</summary>
    public float Pace { get; }

    public double EarliestDeparture { get; }

    public double LatestEnd { get; }

    public double MaxDuration { get; }

    /// <summary>The cost of a unit of the duration. That of the driving is already in the legs.</summary>
    public double DurationRate { get; }

    public double ServiceRate { get; }

    public bool MindsDuration => double.IsFinite(MaxDuration) || DurationRate > 0;

    /// <summary>The time of a leg. A missing road takes none; its length deters.</summary>
    public double this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => legs[from, to] * timePerUnit;
    }

    /// <summary>Whether the time of day matters in a problem, and not only how long things take.</summary>
    public static bool MayWait(Problem problem) =>
        problem.Has(Features.TimeWindows | Features.SeveralWindows | Features.Breaks | Features.ReleaseTimes);

    /// <summary>The time spent at a place, on coming from another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stay(int from, int to) => Service[to] + (setup.Length > 0 && sites[from] != sites[to] ? setup[to] : 0);

    /// <summary>No longer detour can be driven in this time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float DetourIn(double time) => paceIsExact ? (float)time / Pace : float.PositiveInfinity;

    /// <summary>A break.</summary>
    internal readonly record struct Rest(double Duration, TimeWindow[] Windows);
}
