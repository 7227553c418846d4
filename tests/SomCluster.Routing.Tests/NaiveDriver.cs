namespace SomCluster.Routing.Tests;

/// <summary>Drives a route from every whole departure, with every placing of its breaks and every window.</summary>
internal sealed class NaiveDriver(Problem problem, Route route)
{
    private const double Never = double.PositiveInfinity;

    /// <summary>Later than anything opens in a mixed problem.</summary>
    private const int LastDeparture = 600;

    private readonly VehicleType type = problem.Fleet[route.Type];
    private readonly Travel travel = problem.TravelBy(route.Type);
    private readonly int[] calls = route.Stops;

    /// <summary>The least duration and the first departure that gives it, or null when no way is on time.</summary>
    public (double Duration, double Departure)? Best()
    {
        var first = (int)Math.Max(problem.EarliestDeparture(type), ReleaseFrom(0));
        var best = Enumerable.Range(first, LastDeparture)
            .Min(departure => (Duration: End(0, 0, departure, Leg(0)) - departure, (double)departure));
        return double.IsFinite(best.Duration) ? best : null;
    }

    /// <summary>What is aboard on a leg, from where each load gets on and off.</summary>
    public double Aboard(int leg, int kind) =>
        calls[leg..].TakeWhile(IsStop).Sum(stop => problem.Demand(stop, kind))
        + Enumerable.Reverse(calls[..leg]).TakeWhile(IsStop).Sum(stop => problem.Collection(stop, kind))
        + problem.Data.Shipments.Where(each => calls.Take(leg).Contains(each.Pickup)
            && !calls.Take(leg).Contains(each.Delivery))
            .Sum(each => each.Amount[kind]);

    private double End(int leg, int taken, double time, double left)
    {
        var end = leg < calls.Length ? Call(leg, taken, time + left)
            : taken == type.Breaks.Count && time + left <= problem.LatestEnd(type) ? time + left
            : Never;
        if (taken < type.Breaks.Count && type.Breaks[taken] is var rest
            && rest.MaxLoad.Index().All(limit => Aboard(leg, limit.Index) <= limit.Item))
        {
            foreach (var start in Starts(rest.Windows.DefaultIfEmpty(new TimeWindow(0, Never)), time))
            {
                end = Math.Min(end, End(leg, taken + 1, start + rest.Duration, Math.Max(0, left - (start - time))));
            }
        }

        return end;
    }

    private double Call(int position, int taken, double arrival)
    {
        var place = calls[position];
        var (ready, stay) = IsStop(place)
            ? (arrival, travel.Setup(Before(position), place) + travel.Service(place))
            : (Math.Max(arrival, ReleaseFrom(position + 1) - type.ReloadTime), type.ReloadTime);
        return Starts(problem.Windows(place), ready)
            .Select(start => End(position + 1, taken, start + stay, Leg(position + 1))).DefaultIfEmpty(Never).Min();
    }

    private static IEnumerable<double> Starts(IEnumerable<TimeWindow> windows, double time) =>
        windows.Where(window => time <= window.Closes).Select(window => Math.Max(time, window.Opens));

    private double ReleaseFrom(int position) =>
        calls[position..].TakeWhile(IsStop).Select(problem.Release).DefaultIfEmpty().Max();

    private bool IsStop(int place) => place >= problem.DepotCount;

    private int Before(int position) => position == 0 ? type.StartPlace : calls[position - 1];

    private double Leg(int leg) => travel.Time(Before(leg), leg < calls.Length ? calls[leg] : type.EndPlace);
}
