using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>A route's times where each place has one window, so that an insertion is checked in constant time.</summary>
internal sealed class Timetable(PlaceTimes times) : TimeBounds(times)
{
    private double[] travel = [];

    /// <summary>The time of each leg.</summary>
    public double[] Travel => travel;

    public bool IsOnTime { get; private set; }

    /// <summary>Copies the legs alone. The change that follows works out the rest.</summary>
    public void CopyFrom(Timetable other, SearchRoute route) => route.Copy(other.travel, ref travel);

    /// <summary>One loop runs forwards and backwards at once, since neither chain of sums waits for the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route, Splice splice)
    {
        Reserve(route);
        splice.Shift(route, ref travel);
        var (places, count, clock) = (route.Places, route.Count, route.Vehicle.Clock);
        var (legs, ready, latest) = (travel, Ready, Latest);
        for (var leg = splice.First - 1; leg < splice.End; leg++)
        {
            legs[leg] = clock[places[leg], places[leg + 1]];
        }

        var (opens, closes, service) = (Times.Opens, Times.Closes, clock.Service);
        var time = ready[0] = clock.EarliestDeparture;
        var limit = latest[count + 1] = clock.LatestEnd;
        var lateness = double.NegativeInfinity;
        for (int ahead = 1, behind = count; behind > 0; ahead++, behind--)
        {
            var (next, previous) = (places[ahead], places[behind]);
            var start = double.MaxNative(time + legs[ahead - 1], opens[next]);
            lateness = double.MaxNative(lateness, start - closes[next]);
            ready[ahead] = time = start + service[next];
            latest[behind] = limit = double.MinNative(limit - (legs[behind] + service[previous]), closes[previous]);
        }

        IsOnTime = lateness <= 0 && time + legs[count] <= clock.LatestEnd;
    }

    /// <summary>Whether the stop can go on the leg; with the time to it, and that from its start to the next place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(SearchRoute route, int leg, int stop, out double there, out double onward)
    {
        var clock = route.Vehicle.Clock;
        there = clock[route.Places[leg], stop];
        onward = clock.Service[stop] + clock[stop, route.Places[leg + 1]];
        var start = double.MaxNative(Ready[leg] + there, Times.Opens[stop]);
        return start <= Times.Closes[stop] && start + onward <= Latest[leg + 1];
    }
}
