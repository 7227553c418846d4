using System.Runtime.CompilerServices;

namespace SomCluster.Solvers.Search;

/// <summary>
/// What each head and tail of a route allows in time, so that an insertion is checked in constant time.
/// </summary>
internal sealed class Timetable(SearchModel model)
{
    /// <summary>The time of each leg.</summary>
    private double[] travel = [];

    /// <summary>Travel and service from the start until leaving each position.</summary>
    private double[] busy = [];

    /// <summary>The latest departure from the depot that keeps the windows up to each position.</summary>
    private double[] latestDeparture = [];

    /// <summary>The earliest end that the windows from each position on allow.</summary>
    private double[] earliestEnd = [];

    private double totalBusy;

    /// <summary>The earliest time to leave each position.</summary>
    public double[] Ready { get; private set; } = [];

    /// <summary>The latest time to reach each position.</summary>
    public double[] Latest { get; private set; } = [];

    public bool IsValid { get; private set; }

    public void Grow(int size)
    {
        Array.Resize(ref travel, size);
        if (model.HasWindows)
        {
            (Ready, Latest) = (new double[size], new double[size]);
        }

        if (model.HasWindows && model.HasDurationLimit)
        {
            (busy, latestDeparture, earliestEnd) = (new double[size], new double[size], new double[size]);
        }
    }

    /// <summary>Copies the legs alone. A copy is always changed next, which works out the rest.</summary>
    public void CopyFrom(SearchRoute route) => route.Times!.travel.AsSpan(0, route.Count + 1).CopyTo(travel);

    public void Assign(SearchRoute route)
    {
        for (var leg = 0; leg <= route.Count; leg++)
        {
            Measure(route, leg);
        }

        Refresh(route);
    }

    public void Inserted(SearchRoute route, int leg)
    {
        travel.AsSpan(leg + 1, route.Count - leg - 1).CopyTo(travel.AsSpan(leg + 2));
        Measure(route, leg);
        Measure(route, leg + 1);
        Refresh(route);
    }

    public void Removed(SearchRoute route, int first, int length)
    {
        travel.AsSpan(first + length, route.Count + 1 - first).CopyTo(travel.AsSpan(first));
        Measure(route, first - 1);
        Refresh(route);
    }

    /// <summary>The travel that the route can add before it is too long, if it never has to wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SpareTravel(SearchRoute route, int stop) => route.Vehicle.MaxDuration - totalBusy - model.Service[stop];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Allows(SearchRoute route, int leg, int stop)
    {
        var there = model.Travel[route.Places[leg], stop];
        var onward = model.Service[stop] + model.Travel[stop, route.Places[leg + 1]];
        if (totalBusy + there + onward - travel[leg] > route.Vehicle.MaxDuration)
        {
            return false;
        }

        if (!model.HasWindows)
        {
            return true;
        }

        var start = double.MaxNative(Ready[leg] + there, model.Opens[stop]);
        if (start > model.Closes[stop] || start + onward > Latest[leg + 1])
        {
            return false;
        }

        if (!model.HasDurationLimit)
        {
            return true;
        }

        var latestStart = double.MinNative(model.Closes[stop], Latest[leg + 1] - onward);
        var departure = double.MinNative(latestDeparture[leg], latestStart - there - busy[leg]);
        var end = double.MaxNative(start + onward + totalBusy - busy[leg] - travel[leg], earliestEnd[leg + 1]);
        return end - departure <= route.Vehicle.MaxDuration;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Measure(SearchRoute route, int leg) =>
        travel[leg] = model.Travel[route.Places[leg], route.Places[leg + 1]];

    private void Refresh(SearchRoute route)
    {
        if (model.HasWindows)
        {
            IsValid = RefreshWindows(route) & (!model.HasDurationLimit || RefreshDuration(route));
            return;
        }

        var sum = 0.0;
        for (var leg = 0; leg <= route.Count; leg++)
        {
            sum += travel[leg] + model.Service[route.Places[leg]];
        }

        (totalBusy, IsValid) = (sum, sum <= route.Vehicle.MaxDuration);
    }

    /// <summary>
    /// One loop runs forwards and backwards at once, since the two chains of sums do not wait for each other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RefreshWindows(SearchRoute route)
    {
        var (places, count, legs, ready, latest) = (route.Places, route.Count, travel, Ready, Latest);
        var (opens, closes, service) = (model.Opens, model.Closes, model.Service);
        var time = ready[0] = route.Vehicle.EarliestDeparture;
        var limit = latest[count + 1] = route.Vehicle.LatestEnd;
        var lateness = double.NegativeInfinity;
        for (int ahead = 1, behind = count; behind > 0; ahead++, behind--)
        {
            var (next, previous) = (places[ahead], places[behind]);
            var start = double.MaxNative(time + legs[ahead - 1], opens[next]);
            lateness = double.MaxNative(lateness, start - closes[next]);
            ready[ahead] = time = start + service[next];
            latest[behind] = limit = double.MinNative(limit - (legs[behind] + service[previous]), closes[previous]);
        }

        return lateness <= 0 && time + legs[count] <= route.Vehicle.LatestEnd;
    }

    private bool RefreshDuration(SearchRoute route)
    {
        var (places, count) = (route.Places, route.Count);
        var (sum, rest) = (busy[0] = 0.0, 0.0);
        var departure = latestDeparture[0] = double.PositiveInfinity;
        var end = earliestEnd[count + 1] = double.NegativeInfinity;
        for (int ahead = 1, behind = count; behind > 0; ahead++, behind--)
        {
            var (next, previous) = (places[ahead], places[behind]);
            sum += travel[ahead - 1];
            latestDeparture[ahead] = departure = double.MinNative(departure, model.Closes[next] - sum);
            busy[ahead] = sum += model.Service[next];
            rest += travel[behind] + model.Service[previous];
            earliestEnd[behind] = end = double.MaxNative(end, model.Opens[previous] + rest);
        }

        totalBusy = sum + travel[count];
        departure = Math.Min(departure, route.Vehicle.LatestEnd - totalBusy);
        return Math.Max(totalBusy, Ready[count] + travel[count] - departure) <= route.Vehicle.MaxDuration;
    }
}
