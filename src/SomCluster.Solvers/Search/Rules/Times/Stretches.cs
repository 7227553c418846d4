using System.Runtime.CompilerServices;
using static SomCluster.Solvers.Search.Prices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// What each head and tail of a <see cref="Timetable"/> says about the route's duration, so that a head, a stop and a
/// tail are joined in constant time (Vidal, Crainic, Gendreau and Prins, 2013).
/// </summary>
internal sealed class Stretches(Timetable timetable)
{
    /// <summary>Travel and service from the start until leaving each position.</summary>
    private double[] busy = [];

    /// <summary>The latest departure from the depot that keeps the windows up to each position.</summary>
    private double[] latestDeparture = [];

    /// <summary>The earliest end that the windows from each position on allow.</summary>
    private double[] earliestEnd = [];

    public RouteDuration Whole { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(SearchRoute route)
    {
        route.Reserve(ref busy);
        route.Reserve(ref latestDeparture);
        route.Reserve(ref earliestEnd);
        var (places, count, travel, times) = (route.Places, route.Count, timetable.Travel, timetable.Times);
        var service = route.Vehicle.Clock.Service;
        var (sum, rest, driving) = (busy[0] = 0.0, 0.0, travel[count]);
        var departure = latestDeparture[0] = double.PositiveInfinity;
        var end = earliestEnd[count + 1] = double.NegativeInfinity;
        for (int ahead = 1, behind = count; behind > 0; ahead++, behind--)
        {
            var (next, previous) = (places[ahead], places[behind]);
            (sum, driving) = (sum + travel[ahead - 1], driving + travel[ahead - 1]);
            latestDeparture[ahead] = departure = double.MinNative(departure, times.Closes[next] - sum);
            busy[ahead] = sum += service[next];
            rest += travel[behind] + service[previous];
            earliestEnd[behind] = end = double.MaxNative(end, times.Opens[previous] + rest);
        }

        sum += travel[count];
        departure = Math.Min(departure, route.Vehicle.Clock.LatestEnd - sum);
        Whole = new RouteDuration(driving, sum, Math.Max(sum, timetable.Ready[count] + travel[count] - departure));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(SearchRoute route, int leg, int stop)
    {
        if (!timetable.Allows(route, leg, stop, out var there, out var onward))
        {
            return Barred;
        }

        var (times, direct) = (timetable.Times, timetable.Travel[leg]);
        var start = double.MaxNative(timetable.Ready[leg] + there, times.Opens[stop]);
        var latestStart = double.MinNative(times.Closes[stop], timetable.Latest[leg + 1] - onward);
        var departure = double.MinNative(latestDeparture[leg], latestStart - there - busy[leg]);
        var end = double.MaxNative(start + onward + Whole.Busy - busy[leg] - direct, earliestEnd[leg + 1]);
        var added = there + onward - direct;
        var driving = Whole.Driving + added - route.Vehicle.Clock.Service[stop];
        var total = Whole.Busy + added;
        return Whole.PriceOf(new RouteDuration(driving, total, double.MaxNative(total, end - departure)), route);
    }
}
