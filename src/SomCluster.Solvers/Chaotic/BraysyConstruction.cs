using System.Runtime.InteropServices;

namespace SomCluster.Solvers.Chaotic;

/// <summary>Bräysy's construction: one route at a time, grown from a seed stop by cheapest insertion.</summary>
/// <param name="tables">The problem.</param>
/// <param name="detourWeight">The weight of an insertion's detour. The waiting that it adds has the rest of 1.</param>
/// <param name="depotWeight">The bonus for each unit of a stop's distance from the depot.</param>
/// <param name="farSeeds">Whether a seed is the stop farthest from the depot, or the one that closes first.</param>
internal sealed class BraysyConstruction(WindowTables tables, double detourWeight, double depotWeight, bool farSeeds)
{
    private readonly bool[] fits = new bool[tables.PlaceCount];

    /// <summary>The weightings to keep the best of.</summary>
    public static IEnumerable<BraysyConstruction> Weightings(WindowTables tables) =>
        from detourWeight in (double[])[1, 0.8, 0.6]
        from depotWeight in (double[])[0.5, 0.9, 1.3, 1.7]
        from farSeeds in (bool[])[true, false]
        select new BraysyConstruction(tables, detourWeight, depotWeight, farSeeds);

    /// <summary>Feasible routes, which leave out only the stops that no vehicle could serve.</summary>
    public TimedRoute[] Build()
    {
        var stops = Enumerable.Range(1, tables.PlaceCount - 1).ToArray();
        var routed = new bool[tables.PlaceCount];
        var routes = new List<TimedRoute>();
        foreach (var seed in stops.OrderBy(stop => farSeeds ? -tables.Distance[0][stop] : tables.Closes[stop]))
        {
            if (!routed[seed] && new TimedRoute(tables, [seed]) is { Feasible: true } start)
            {
                routes.Add(Grow(start, [.. stops.Where(stop => !routed[stop] && stop != seed)]));
                Array.ForEach(routes[^1].Stops, stop => routed[stop] = true);
            }
        }

        return [.. routes];
    }

    private TimedRoute Grow(TimedRoute route, List<int> candidates)
    {
        while (true)
        {
            candidates.RemoveAll(stop => route.Load + tables.Demand[stop] > tables.Capacity);
            Array.Clear(fits);
            var best = new Choice(double.PositiveInfinity, 0, 0);
            var waitingAfter = 0.0;
            for (var position = route.Stops.Length + 1; position > 0; position--)
            {
                waitingAfter += Wait(route.Calls[position - 1], route.Calls[position].Place);
                TryPosition(route, position, waitingAfter, CollectionsMarshal.AsSpan(candidates), ref best);
            }

            if (best.Stop == 0)
            {
                return route;
            }

            // A stop that does not fit now will not fit a fuller route.
            fits[best.Stop] = false;
            candidates.RemoveAll(stop => !fits[stop]);
            route = route.Replace(best.Position, 0, [best.Stop]);
        }
    }

    /// <summary>Tries all candidates in one gap, which reads the tables along their rows.</summary>
    private void TryPosition(TimedRoute route, int position, double waitingAfter, Span<int> candidates, ref Choice best)
    {
        var (before, next) = (route.Calls[position - 1], route.Calls[position]);
        var (timeFrom, timeTo) = (tables.Time[before.Place], tables.TimeTo[next.Place]);
        var (distanceFrom, distanceTo) = (tables.Distance[before.Place], tables.DistanceTo[next.Place]);
        var (opens, closes, service, fromDepot) = (tables.Opens, tables.Closes, tables.Service, tables.Distance[0]);
        var directArrival = before.Leave + timeFrom[next.Place];
        foreach (var stop in candidates)
        {
            var arrival = before.Leave + timeFrom[stop];
            var start = double.MaxNative(arrival, opens[stop]);
            var nextArrival = start + service[stop] + timeTo[stop];
            if (double.MaxNative(arrival - closes[stop], nextArrival - next.Latest) > 0)
            {
                continue;
            }

            // The delay at the next call is taken out of the waiting that follows.
            var absorbed = double.MinNative(nextArrival - directArrival, waitingAfter);
            var waiting = (start - arrival - absorbed) * tables.Speed;
            var detour = distanceFrom[stop] + distanceTo[stop] - before.Leg;
            var cost = detourWeight * detour + (1 - detourWeight) * waiting - depotWeight * fromDepot[stop];
            fits[stop] = true;
            if (cost < best.Cost || (cost == best.Cost && stop <= best.Stop))
            {
                best = new Choice(cost, stop, position);
            }
        }
    }

    private double Wait(in RouteCall before, int stop) =>
        Math.Max(0, tables.Opens[stop] - before.Leave - tables.Time[before.Place][stop]);

    private readonly record struct Choice(double Cost, int Stop, int Position);
}
