using static SomCluster.Routing.Checking.Bar;

namespace SomCluster.Routing.Checking;

/// <summary>Holds what any route with an errand takes at the least against the limits of a vehicle type.</summary>
internal sealed class RouteBounds(Problem problem)
{
    private const Features TimeRules =
        Features.TimeWindows | Features.DurationLimit | Features.MissingRoads | Features.Breaks;

    /// <summary>How many plain tests of a type one test of its breaks is worth.</summary>
    private const int BreakWork = 40;

    private readonly ShortestWays ways = new(problem);
    private readonly double horizon = Horizon(problem);
    private Dictionary<int, int>? placesAtSite;

    /// <summary>A few tests for each stop, and a fraction of a second more for a large fleet.</summary>
    private long workLeft = 4L * problem.StopCount + 2_000_000;

    /// <summary>Whether the proofs have taken as long as they are worth.</summary>
    public bool IsSpent => workLeft < 0;

    /// <summary>A time after which nothing opens, so that no route leaves later.</summary>
    public static double Horizon(Problem problem) => problem.Data.Opens
        .Concat(problem.Data.Release)
        .Concat(problem.Fleet.Select(type => type.ShiftStart))
        .Concat(problem.Fleet.SelectMany(type => type.Breaks).SelectMany(rest => rest.Windows)
            .Concat(problem.Data.Windows.SelectMany(windows => windows))
            .Select(window => window.Opens))
        .Max();

    /// <param name="type">The vehicle type.</param>
    /// <param name="errand">What it is to serve.</param>
    /// <param name="direct">Takes the direct legs for the shortest. That is quick, but a bar is then no proof.</param>
    public Bar? Find(int type, Errand errand, bool direct)
    {
        workLeft--;
        var vehicle = problem.Fleet[type];
        if (errand.Stops.Length > vehicle.MaxStops)
        {
            return new Bar(Causes.Stops, errand.Stops.Length, vehicle.MaxStops);
        }

        for (var kind = 0; kind < problem.LoadKinds; kind++)
        {
            if (errand.Load(problem, kind).Amount is var load && Exceeds(load, vehicle.CapacityFor(kind)))
            {
                return new Bar(Causes.Capacity, load, vehicle.CapacityFor(kind), kind);
            }
        }

        var round = new Round(ways, type, vehicle, errand, direct);
        return (problem.Has(TimeRules) ? ByTheClock(round) : null)
            ?? Over(Causes.Driving, round, Measure.Driving, vehicle.MaxDrivingTime)
            ?? Over(Causes.Distance, round, Measure.Distance, vehicle.MaxDistance);
    }

    private static Bar? Over(Causes cause, Round round, Measure measure, double limit)
    {
        var needed = 0.0;
        for (var leg = 0; double.IsFinite(limit) && leg <= round.Errand.Stops.Length; leg++)
        {
            needed += round.Leg(leg, measure);
        }

        return Exceeds(needed, limit) ? new Bar(cause, needed, limit) : null;
    }

    private Bar? ByTheClock(Round round)
    {
        var (vehicle, stops) = (round.Vehicle, round.Errand.Stops);
        Span<double> legs = stackalloc double[stops.Length + 1];
        Span<double> calls = stackalloc double[stops.Length];
        var (clock, busy) = (problem.EarliestDeparture(vehicle), 0.0);
        for (var leg = 0; leg < legs.Length; leg++)
        {
            busy += legs[leg] = round.Leg(leg, Measure.Time);
            if (double.IsInfinity(busy))
            {
                return new Bar(Causes.Road, Index: leg);
            }
        }

        foreach (var (order, stop) in stops.Index())
        {
            var released = problem.Release(stop) > 0 ? problem.Release(stop) + round.FromLoading(stop) : 0;
            var arrival = Math.Max(clock + legs[order], released);
            if (Exceeds(arrival, problem.Closes(stop)))
            {
                var cause = released > clock + legs[order] ? Causes.WindowAfterRelease : Causes.Window;
                return new Bar(cause, arrival, problem.Closes(stop), order);
            }

            busy += calls[order] = LeastCall(round.Type, stop);
            clock = Math.Max(arrival, NextOpening(stop, arrival)) + calls[order];
        }

        var (end, latest) = (clock + legs[^1], problem.LatestEnd(vehicle));
        var wait = stops is [var pickup, var delivery]
            ? Math.Max(0, problem.Opens(delivery) - problem.Closes(pickup) - calls[0] - legs[1])
            : 0;
        if (Exceeds(end, latest))
        {
            return new Bar(latest == vehicle.ShiftEnd ? Causes.Shift : Causes.Depot, end, latest);
        }

        if (Exceeds(busy + wait, Limits.WithSlack(vehicle.MaxDuration, 2 * (horizon + vehicle.MaxDuration))))
        {
            return new Bar(Causes.Duration, busy + wait, vehicle.MaxDuration);
        }

        return vehicle.Breaks.Count > 0 ? ByItsBreaks(round, legs, calls) : null;
    }

    private Bar? ByItsBreaks(Round round, Span<double> legs, Span<double> calls)
    {
        workLeft -= BreakWork;
        if (round.Direct)
        {
            return Schedule.Of(new Itinerary(problem, new Route(round.Type, round.Errand.Stops))) is var schedule
                && schedule.Faultless && schedule.Duration <= round.Vehicle.MaxDuration
                ? null
                : new Bar(Causes.Break);
        }

        workLeft -= 10 * BreakWork;
        var trial = new BreakTrial(problem, round.Vehicle, round.Errand, [.. legs], [.. calls], horizon);
        return trial.Fits(round.Vehicle.Breaks) || !trial.Fits([])
            ? null
            : new Bar(Causes.Break, Index: round.Vehicle.Breaks.ToList().FindIndex(rest => !trial.Fits([rest])));
    }

    private double NextOpening(int stop, double time) => problem.Has(Features.SeveralWindows)
        ? problem.Windows(stop).First(window => !Exceeds(time, window.Closes)).Opens
        : problem.Opens(stop);

    /// <summary>The service, and the setup too unless another place at the same site could spare it.</summary>
    private double LeastCall(int type, int stop)
    {
        var travel = problem.TravelBy(type);
        var setup = travel.Setup(-1, stop);
        return travel.Service(stop) + (setup > 0 && SharesSite(stop) ? 0 : setup);
    }

    private bool SharesSite(int stop) =>
        (placesAtSite ??= problem.Sites.CountBy(site => site).ToDictionary())[problem.Sites[stop]] > 1;

    /// <summary>From a type's start through an errand's stops to its end.</summary>
    private readonly record struct Round(ShortestWays Ways, int Type, VehicleType Vehicle, Errand Errand, bool Direct)
    {
        public double Leg(int leg, Measure measure) => Way(
            leg == 0 ? Vehicle.StartPlace : Errand.Stops[leg - 1],
            leg == Errand.Stops.Length ? Vehicle.EndPlace : Errand.Stops[leg],
            measure);

        /// <summary>The least time to a stop from any place where its trip may begin.</summary>
        public double FromLoading(int stop)
        {
            var least = Way(Vehicle.StartPlace, stop, Measure.Time);
            foreach (var depot in Vehicle.ReloadPlaces)
            {
                least = Math.Min(least, Way(depot, stop, Measure.Time));
            }

            return least;
        }

        private double Way(int from, int to, Measure measure) =>
            Direct ? Ways.Leg(Type, from, to, measure) : Ways.Least(Type, from, to, measure);
    }
}
