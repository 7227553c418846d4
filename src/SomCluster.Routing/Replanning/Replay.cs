using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>
/// Drives a route of the initial plan up to now. Nothing happens sooner than the plan says, or than the roads allow,
/// so one time that is put back delays those after it.
/// </summary>
internal sealed class Replay(Problem problem, GivenRoute given, GivenTimes times, double now)
{
    private readonly VehicleType type = problem.Fleet[given.Route.Type];
    private readonly Travel travel = problem.TravelBy(given.Route.Type);
    private readonly List<Timeline.Entry> entries = [];
    private readonly List<int> calls = [];
    private readonly List<int> vias = [];
    private double clock;

    private int At => calls.Count > 0 ? calls[^1] : type.StartPlace;

    /// <summary>Whether a stop is served from a depot's goods, which only the trip that loads them can bring.</summary>
    public static bool HasGoods(Problem problem, int stop) => problem.HasDemand(stop) || problem.Release(stop) > 0;

    public RoutePast Run()
    {
        if (given.Route.Stops.Length == 0 || !IsPast(times.Departure))
        {
            return new RoutePast(now) { BreakLegs = BreakLegs() };
        }

        clock = Math.Max(Soonest(times.Departure), Math.Min(times.Departure, problem.EarliestDeparture(type)));
        var (departure, breaks, goesOn) = (clock, new List<StatedStep>(), true);
        foreach (var (place, step) in times.Steps)
        {
            if (place < 0)
            {
                breaks.Add(step);
            }
            else if (goesOn = Drive(breaks, place, step))
            {
                breaks.Clear();
            }
            else
            {
                break;
            }
        }

        if (goesOn)
        {
            Drive(breaks, type.EndPlace, null);
        }

        return new RoutePast(now)
        {
            Departure = departure,
            Calls = [.. calls],
            Entries = [.. entries],
            Vias = [.. vias],
            Free = clock,
            Aboard = [.. Aboard()],
            Stranded = Stranded(),
            BreakLegs = BreakLegs(),
        };
    }

    private int[] BreakLegs() =>
        [.. times.Steps.Index().Where(each => each.Item.Place < 0).Select((each, before) => each.Index - before)];

    private bool IsPast(double time) => Limits.Exceeds(now, time);

    /// <summary>The earliest time that rounds to this one, so that rounding never makes a plan late.</summary>
    private double Soonest(double stated) => stated - 0.999 * times.Precision;

    private double Later(double stated, double possible) =>
        Limits.Exceeds(possible, Soonest(stated)) ? possible : Soonest(stated);

    /// <summary>Drives one leg if it is under way, and says whether the call at its end is then settled.</summary>
    /// <param name="breaks">The breaks on the leg.</param>
    /// <param name="to">Where it leads.</param>
    /// <param name="step">The call there, or null at the end of the route.</param>
    private bool Drive(List<StatedStep> breaks, int to, StatedStep? step)
    {
        var via = step is { Via: not "" } ? Array.IndexOf(problem.Data.Ids, step.Via, 0, problem.DepotCount) : -1;
        var last = Time(via < 0 ? At : via, to);
        var (rests, ready, halt) = Rest(breaks, last + (via < 0 ? 0 : Time(At, via)));
        var arrival = step is null ? ready : Later(step.Arrival, ready);
        var setsOut = rests.FindIndex(rest => rest.DrivingLeft < last) switch
        {
            < 0 => arrival - last + times.Precision,
            0 => clock,
            var firstOnTheWay => rests[firstOnTheWay - 1].Departure,
        };
        var underWay = (calls.Count == 0 && type.OpenStart) || (IsPast(clock) && IsPast(setsOut));
        if (underWay && step is not null && Call(via < 0 ? At : via, to, step, arrival) is var call
            && (to >= problem.DepotCount || IsPast(call.Start)))
        {
            entries.AddRange([.. rests, call]);
            calls.Add(to);
            vias.Add(via);
            clock = call.Departure;
            return true;
        }

        // What it does at a depot that it is driving to is still open.
        via = underWay ? to : via;
        var taken = rests.FindAll(rest => IsPast(rest.Start) || (underWay && rest.DrivingLeft > 0));
        entries.AddRange(taken);
        vias.Add(via);
        var reached = underWay ? (taken.Count < rests.Count ? halt : arrival) : via >= 0 ? arrival - last : clock;
        clock = Math.Max(reached, taken.Count > 0 ? taken[^1].Departure : clock);
        return false;
    }

    /// <summary>A leg's breaks, when the leg and they are over, and when the driving alone is.</summary>
    private (List<Timeline.Entry> Rests, double Ready, double Halt) Rest(List<StatedStep> breaks, double left)
    {
        var (rests, ready, driven) = (new List<Timeline.Entry>(), clock, clock + left);
        foreach (var stated in breaks)
        {
            var index = entries.Count - calls.Count + rests.Count;
            var duration = type.Breaks[index].Duration;
            var start = Later(stated.Departure - duration, ready);
            var halt = Math.Min(start, Later(stated.Arrival, ready));
            var before = left;
            left = Limits.Exceeds(ready + left, halt + times.Precision) ? left - (halt - ready) : 0;
            ready = start + duration;
            driven = left > 0 ? ready + left : before > 0 ? halt : driven;
            rests.Add(new Timeline.Entry(calls.Count, index, halt, start, ready, double.PositiveInfinity, left));
        }

        return (rests, ready + left, driven);
    }

    private Timeline.Entry Call(int from, int place, StatedStep step, double arrival)
    {
        var reloads = place < problem.DepotCount;
        var work = reloads ? type.ReloadTime : travel.Setup(from, place) + travel.Service(place);
        var opens = Timeline.FirstOpen(problem.Tightened.Windows(place), arrival).Opens;
        var planned = step.Departure - work;
        var start = reloads ? Later(planned, arrival)
            : Math.Max(arrival, IsPast(planned) ? Math.Min(opens, planned + times.Precision) : opens);
        var departure = Later(step.Departure, start + work);
        return new Timeline.Entry(calls.Count, -1, arrival, start, departure, double.PositiveInfinity, 0);
    }

    private double Time(int from, int to) => travel.HasRoad(from, to) ? travel.Time(from, to) : 0;

    /// <summary>A trip that has been loaded and has had no stop yet keeps all its stops, since it needs one.</summary>
    private IEnumerable<int> Aboard() => given.Route.Stops.Skip(calls.Count)
        .TakeWhile(place => place >= problem.DepotCount)
        .Where(stop => HasGoods(problem, stop) || (calls.Count > 0 && At < problem.DepotCount));

    /// <summary>
    /// What the plan has aboard after the last settled call, beyond what the problem accounts for. With no cancelled
    /// order, now or in an earlier replan, such a difference is a load that the planner has corrected.
    /// </summary>
    private double[] Stranded()
    {
        var last = given.Steps.Where(each => each.Place >= 0).ElementAtOrDefault(calls.Count - 1).Step;
        var stated = last?.Load ?? [];
        if ((given.Cancelled.Length == 0 && last?.Stranded != true) || stated.Length != problem.LoadKinds
            || !problem.Has(Features.Collections | Features.Shipments))
        {
            return [];
        }

        var known = LoadRule.ByLeg(new Itinerary(problem, given.Route));
        return [.. stated.Zip(known, (load, byLeg) =>
            Limits.Exceeds(load, byLeg[calls.Count]) ? load - byLeg[calls.Count] : 0)];
    }
}
