using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// The least duration of a <see cref="Schedule"/> over all departures, windows and placings of its breaks. It carries
/// along the route every way to have come that no other beats.
/// </summary>
internal sealed class ShortestDay(Schedule schedule)
{
    private List<Way> ways = [];
    private List<Way> next = [];

    public RouteDuration Whole { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route)
    {
        var clock = route.Vehicle.Clock;
        var (driving, busy) = (0.0, 0.0);
        ways.Clear();
        if (schedule.IsOnTime && clock.MindsDuration)
        {
            ways.Add(new Way(0, 0, schedule.EarliestDeparture(route), double.PositiveInfinity));
        }

        for (var leg = 0; leg <= route.Count; leg++)
        {
            next.Clear();
            foreach (var way in CollectionsMarshal.AsSpan(ways))
            {
                Drive(route, leg, way, way.Ready + schedule.Legs[leg].Travel);
            }

            (ways, next) = (next, ways);
            driving += schedule.Legs[leg].Travel;
            busy += schedule.Legs[leg].Travel + schedule.Legs[leg].Stay;
        }

        foreach (var rest in clock.Breaks)
        {
            busy += rest.Duration;
        }

        var waiting = double.PositiveInfinity;
        foreach (var way in CollectionsMarshal.AsSpan(ways))
        {
            waiting = Math.Min(waiting, way.Ready - way.LatestDeparture - busy);
        }

        Whole = new RouteDuration(driving, busy, ways.Count == 0 ? busy : busy + Math.Max(0, waiting));
    }

    /// <summary>Follows a way along a leg: to its end, and also through the next break in each of its windows.</summary>
    private void Drive(SearchRoute route, int leg, Way way, double arrival)
    {
        Arrive(route, leg, way with { Busy = way.Busy + schedule.Legs[leg].Travel, Ready = Math.Max(way.Ready, arrival) });
        var breaks = route.Vehicle.Clock.Breaks;
        if (way.Breaks < breaks.Length && schedule.MayRest(route, leg, way.Breaks))
        {
            var (duration, windows) = breaks[way.Breaks];
            foreach (var window in windows)
            {
                if (way.Ready <= window.Closes)
                {
                    Drive(route, leg, way.Through(window, duration) with { Breaks = way.Breaks + 1 }, arrival + duration);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(SearchRoute route, int leg, Way way)
    {
        var clock = route.Vehicle.Clock;
        if (leg == route.Count)
        {
            if (way.Breaks == clock.Breaks.Length && way.Ready <= clock.LatestEnd)
            {
                Keep(way.Through(new TimeWindow(0, clock.LatestEnd), 0));
            }

            return;
        }

        way = way with { Ready = double.MaxNative(way.Ready, schedule.GoodsReady(route, leg + 1)) };
        foreach (var window in schedule.Times.Windows[route.Places[leg + 1]])
        {
            var onward = way.Through(window, schedule.Legs[leg].Stay);
            if (way.Ready <= window.Closes && schedule.CanFinish(leg + 1, way.Breaks, onward.Ready))
            {
                Keep(onward);
            }
        }
    }

    private void Keep(Way way)
    {
        for (var index = next.Count - 1; index >= 0; index--)
        {
            if (next[index].Beats(way))
            {
                return;
            }

            if (way.Beats(next[index]))
            {
                next[index] = next[^1];
                next.RemoveAt(next.Count - 1);
            }
        }

        next.Add(way);
    }

    /// <summary>A head of the route. Leaving the depot at x, the vehicle is through it at max(x + Busy, Ready).</summary>
    private readonly record struct Way(int Breaks, double Busy, double Ready, double LatestDeparture)
    {
        public Way Through(TimeWindow window, double stay) => new(
            Breaks,
            Busy + stay,
            double.MaxNative(Ready, window.Opens) + stay,
            double.MinNative(LatestDeparture, window.Closes - Busy));

        public bool Beats(Way other) =>
            Breaks == other.Breaks && Ready <= other.Ready && LatestDeparture >= other.LatestDeparture;
    }
}
