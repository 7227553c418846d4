using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// For each position of a route and each number of breaks taken by then, the earliest and the latest time to leave.
/// Breaks are never fixed to a leg: a stop fits wherever any placing of them allows it.
/// </summary>
internal sealed class Schedule(SearchModel model) : TimeBounds(model.Times)
{
    private const double Never = double.PositiveInfinity;

    private readonly TimeWindow[][] windows = model.Times.Windows;
    private readonly int depots = model.Problem.DepotCount;
    private readonly Releases? releases = model.Times.Release.Length > 0 ? new(model) : null;
    private readonly BreakLoads? loads = BreakLoads.Matter(model.Problem) ? new(model) : null;

    /// <summary>The entries for each position in <see cref="earliest"/> and <see cref="latest"/>.</summary>
    private readonly int width = model.Vehicles.Max(vehicle => vehicle.Clock.Breaks.Length) + 1;
    private readonly double[] scratch = new double[model.Vehicles.Max(vehicle => vehicle.Clock.Breaks.Length) + 1];
    private double[] earliest = [];
    private double[] latest = [];
    private Leg[] legs = [];

    public Leg[] Legs => legs;

    public bool IsOnTime { get; private set; }

    /// <summary>Whether <see cref="Allows"/> is never too generous.</summary>
    public static bool PricesAreExact(Problem problem) =>
        !BreakLoads.Matter(problem)
        && !(problem.Has(Features.ReleaseTimes) && problem.Has(Features.Breaks | Features.SeveralWindows));

    public double EarliestDeparture(SearchRoute route) =>
        Math.Max(route.Vehicle.Clock.EarliestDeparture, releases?.Of(0) ?? 0);

    /// <summary>When the call at a position may start at the earliest, for the goods of the trip that follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double GoodsReady(SearchRoute route, int position) => releases is not null && route.Places[position] < depots
        ? releases.Of(position) - route.Vehicle.Clock.Service[route.Places[position]]
        : double.NegativeInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayRest(SearchRoute route, int leg, int rest) => loads is null || loads.Allow(route, leg, rest);

    /// <summary>
    /// Whether a vehicle that leaves a position at this time, with so many breaks taken, may end in time.
    /// </summary>
    public bool CanFinish(int position, int taken, double time) => time <= latest[position * width + taken] + (1e-9 * time);

    public void CopyFrom(Schedule other, SearchRoute route)
    {
        CopyBounds(other, route);
        route.Copy(other.legs, ref legs);
        route.Copy(other.earliest, ref earliest, width);
        route.Copy(other.latest, ref latest, width);
    }

    /// <summary>
    /// A change moves the earliest times after it and the latest before it, and more where loads or releases tell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route, Splice splice)
    {
        ShiftBounds(route, splice);
        splice.Shift(route, ref legs);
        splice.Shift(route, ref latest, width);
        route.Reserve(ref earliest, width);
        var (places, count, clock) = (route.Places, route.Count, route.Vehicle.Clock);
        for (var leg = splice.First - 1; leg < splice.End; leg++)
        {
            var (from, to) = (places[leg], places[leg + 1]);
            legs[leg] = new Leg(clock[from, to], leg < count ? clock.Stay(from, to) : 0);
        }

        loads?.Update(route);
        releases?.Update(route, legs);
        Forwards(route, loads is not null ? 0 : releases is null ? splice.First - 1 : TripBefore(splice.First - 1));
        Backwards(route, loads is not null ? count : splice.End - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Allows(SearchRoute route, int leg, int stop)
    {
        var (clock, before, after) = (route.Vehicle.Clock, route.Places[leg], route.Places[leg + 1]);
        var times = scratch.AsSpan(0, clock.Breaks.Length + 1);
        var held = double.NegativeInfinity;
        if (releases is not null && Times.Release[stop] > releases.Of(leg))
        {
            if (Times.Release[stop] > LatestDeparture(route, releases.TripOf(leg)))
            {
                return false;
            }

            held = Times.Release[stop] + releases.BusyBefore(leg);
        }

        for (var taken = 0; taken < times.Length; taken++)
        {
            times[taken] = double.MaxNative(earliest[leg * width + taken], held);
        }

        Drive(route, leg, times, clock[before, stop]);
        if (Call(times, windows[stop], double.NegativeInfinity, clock.Stay(before, stop)) == Never)
        {
            return false;
        }

        Drive(route, leg, times, clock[stop, after]);
        if (leg < route.Count)
        {
            Call(times, windows[after], GoodsReady(route, leg + 1), clock.Stay(stop, after));
        }

        var fits = false;
        for (var taken = 0; taken < times.Length; taken++)
        {
            fits |= times[taken] < Never & times[taken] <= latest[(leg + 1) * width + taken];
        }

        return fits;
    }

    /// <summary>Turns arrivals into departures, and gives the earliest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Call(Span<double> times, TimeWindow[] open, double notBefore, double stay)
    {
        var first = Never;
        foreach (ref var time in times)
        {
            time = open.EarliestFrom(double.MaxNative(time, notBefore)) + stay;
            first = double.MinNative(first, time);
        }

        return first;
    }

    /// <summary>The last leg before the reload that begins this leg's trip, since its loading may have moved.</summary>
    private int TripBefore(int leg) => Math.Max(0, releases!.TripOf(leg) - 1);

    private double LatestDeparture(SearchRoute route, int position)
    {
        var (clock, depot) = (route.Vehicle.Clock, route.Places[position]);
        var last = double.NegativeInfinity;
        foreach (var time in latest.AsSpan(position * width, clock.Breaks.Length + 1))
        {
            last = double.MaxNative(last, time);
        }

        return position == 0 ? last : Math.Min(last, Times.Closes[depot] + clock.Service[depot]);
    }

    /// <summary>
    /// Turns departures into arrivals. A break that falls on the leg loses only the wait that driving cannot fill.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Drive(SearchRoute route, int leg, Span<double> times, double travel)
    {
        var breaks = route.Vehicle.Clock.Breaks;
        for (var taken = times.Length - 1; taken >= 0; taken--)
        {
            var clock = times[taken];
            var arrival = times[taken] = clock + travel;
            for (var rest = taken; rest < breaks.Length && MayRest(route, leg, rest); rest++)
            {
                clock = breaks[rest].Windows.EarliestFrom(clock) + breaks[rest].Duration;
                arrival += breaks[rest].Duration;
                times[rest + 1] = double.MinNative(times[rest + 1], double.MaxNative(arrival, clock));
            }
        }
    }

    /// <summary>Turns latest arrivals into latest departures, as <see cref="Drive"/> backwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DriveBack(SearchRoute route, int leg, Span<double> times, double travel)
    {
        var breaks = route.Vehicle.Clock.Breaks;
        for (var taken = 0; taken < times.Length; taken++)
        {
            var clock = times[taken];
            var departure = times[taken] = clock - travel;
            for (var rest = taken - 1; rest >= 0 && MayRest(route, leg, rest); rest--)
            {
                clock = breaks[rest].Windows.LatestBy(clock - breaks[rest].Duration);
                departure -= breaks[rest].Duration;
                times[rest] = double.MaxNative(times[rest], double.MinNative(departure, clock));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forwards(SearchRoute route, int firstLeg)
    {
        var (count, states) = (route.Count, route.Vehicle.Clock.Breaks.Length + 1);
        if (firstLeg == 0)
        {
            earliest.AsSpan(0, states).Fill(Never);
            Ready[0] = earliest[0] = EarliestDeparture(route);
        }

        for (var leg = firstLeg; leg <= count; leg++)
        {
            var times = earliest.AsSpan((leg + 1) * width, states);
            for (var taken = 0; taken < times.Length; taken++)
            {
                times[taken] = earliest[leg * width + taken];
            }

            Drive(route, leg, times, legs[leg].Travel);
            if (leg < count)
            {
                Ready[leg + 1] = Call(times, windows[route.Places[leg + 1]], GoodsReady(route, leg + 1), legs[leg].Stay);
            }
        }

        var end = earliest[(count + 1) * width + states - 1];
        IsOnTime = end < Never && end <= route.Vehicle.Clock.LatestEnd;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backwards(SearchRoute route, int lastLeg)
    {
        var (count, clock, states) = (route.Count, route.Vehicle.Clock, route.Vehicle.Clock.Breaks.Length + 1);
        latest.AsSpan((count + 1) * width, states).Fill(-Never);
        Latest[count + 1] = latest[(count + 1) * width + states - 1] = clock.LatestEnd;
        for (var leg = lastLeg; leg >= 0; leg--)
        {
            var times = latest.AsSpan(leg * width, states);
            var (next, last) = (route.Places[leg + 1], -Never);
            for (var taken = 0; taken < times.Length; taken++)
            {
                var leaving = latest[(leg + 1) * width + taken];
                times[taken] = leg < count ? windows[next].LatestBy(leaving - legs[leg].Stay) : leaving;
                last = double.MaxNative(last, leaving);
            }

            // A stop put before the next one may spare it its setup, so the bound for the sieve leaves that out.
            Latest[leg + 1] = leg < count ? windows[next].LatestBy(last - clock.Service[next]) : last;
            DriveBack(route, leg, times, legs[leg].Travel);
        }
    }

    /// <summary>The time of a leg, and of the call at its end.</summary>
    internal readonly record struct Leg(double Travel, double Stay);
}
