namespace SomCluster.Solvers.Chaotic;

/// <summary>
/// Saves a vehicle by emptying the route with the fewest stops. A stop that fits nowhere goes into a route in place of
/// another, which is placed in turn. Chains are tried breadth first, and each stop is ejected in at most one of them.
/// </summary>
internal sealed class EjectionChain(WindowTables tables)
{
    private const int MostEjections = 6;

    private readonly Queue<Link> links = new();
    private readonly bool[] ejected = new bool[tables.PlaceCount];

    /// <summary>The plan with one route fewer, or null if some stop of the smallest finds no place.</summary>
    public TimedRoute[]? Shorten(TimedRoute[] routes)
    {
        if (routes.Length < 2 || routes.Sum(route => route.Load) > (routes.Length - 1) * tables.Capacity)
        {
            return null;
        }

        var smallest = routes.MinBy(route => route.Stops.Length)!;
        TimedRoute[]? rest = [.. routes.Where(route => route != smallest)];
        for (var next = 0; rest is not null && next < smallest.Stops.Length; next++)
        {
            rest = Place(smallest.Stops[next], rest);
        }

        return rest;
    }

    private TimedRoute[]? Place(int stop, TimedRoute[] routes)
    {
        if (Insert(stop, routes))
        {
            return routes;
        }

        links.Clear();
        Array.Clear(ejected);
        ejected[stop] = true;
        Branch(stop, routes, 1);
        while (links.TryDequeue(out var link))
        {
            var route = link.Routes[link.Route];
            var victim = route.Calls[link.Victim].Place;
            TimedRoute[] after = [.. link.Routes];
            after[link.Route] = new TimedRoute(tables, Rewrite(route, link));
            if (Insert(victim, after))
            {
                return after;
            }

            if (link.Depth < MostEjections)
            {
                Branch(victim, after, link.Depth + 1);
            }
        }

        return null;
    }

    /// <summary>Puts the stop where its detour is least, if it fits anywhere.</summary>
    private bool Insert(int stop, TimedRoute[] routes)
    {
        var best = (Detour: double.PositiveInfinity, Route: -1, Position: 0);
        for (var index = 0; index < routes.Length; index++)
        {
            var calls = routes[index].Calls;
            var hasRoom = routes[index].Load + tables.Demand[stop] <= tables.Capacity;
            for (var at = 1; hasRoom && at < calls.Length && calls[at - 1].Leave <= tables.Closes[stop]; at++)
            {
                if (routes[index].HasTimeFor(stop, at))
                {
                    var detour = tables.DistanceTo[stop][calls[at - 1].Place] + tables.Distance[stop][calls[at].Place]
                        - calls[at - 1].Leg;
                    best = detour < best.Detour ? (detour, index, at) : best;
                }
            }
        }

        if (best.Route >= 0)
        {
            routes[best.Route] = routes[best.Route].Replace(best.Position, 0, [stop]);
        }

        return best.Route >= 0;
    }

    /// <summary>Queues a link for every stop whose ejection makes room for this one, anywhere on its route.</summary>
    private void Branch(int stop, TimedRoute[] routes, int depth)
    {
        for (var index = 0; index < routes.Length; index++)
        {
            for (var at = 1; at < routes[index].Calls.Length; at++)
            {
                var link = new Link(routes, index, stop, at, 0, depth);
                EjectLater(link);
                EjectEarlier(link);
            }
        }
    }

    /// <summary>Drives on from the new stop, and tries to skip each later call, until one is late.</summary>
    private void EjectLater(in Link link)
    {
        var calls = link.Routes[link.Route].Calls;
        var last = link.Stop;
        var leave = tables.Serve(calls[link.Position - 1].Leave, calls[link.Position - 1].Place, last);
        for (var victim = link.Position; victim < calls.Length - 1 && !double.IsNaN(leave); victim++)
        {
            var place = calls[victim].Place;
            if (!ejected[place] && tables.Reaches(leave, last, calls[victim + 1]))
            {
                Queue(link with { Victim = victim });
            }

            (last, leave) = (place, tables.Serve(leave, last, place));
        }
    }

    /// <summary>The same backward in time: the latest arrival is carried from the new stop to earlier calls.</summary>
    private void EjectEarlier(in Link link)
    {
        var calls = link.Routes[link.Route].Calls;
        var (next, latest) = (calls[link.Position].Place, calls[link.Position].Latest);
        var place = link.Stop;
        for (var victim = link.Position - 1; victim > 0; victim--)
        {
            latest = double.MinNative(latest - tables.Time[place][next] - tables.Service[place], tables.Closes[place]);
            if (latest < tables.Opens[place])
            {
                return;
            }

            (next, place) = (place, calls[victim].Place);
            if (!ejected[place] && calls[victim - 1].Leave + tables.Time[calls[victim - 1].Place][next] <= latest)
            {
                Queue(link with { Victim = victim });
            }
        }
    }

    private void Queue(in Link link)
    {
        var route = link.Routes[link.Route];
        var victim = route.Calls[link.Victim].Place;
        if (route.Load - tables.Demand[victim] + tables.Demand[link.Stop] <= tables.Capacity)
        {
            ejected[victim] = true;
            links.Enqueue(link);
        }
    }

    private static int[] Rewrite(TimedRoute route, in Link link)
    {
        ReadOnlySpan<int> stops = route.Stops;
        var (at, victim) = (link.Position - 1, link.Victim - 1);
        return victim < at
            ? [.. stops[..victim], .. stops[(victim + 1)..at], link.Stop, .. stops[at..]]
            : [.. stops[..at], link.Stop, .. stops[at..victim], .. stops[(victim + 1)..]];
    }

    /// <summary>A step of a chain: a stop goes in before a position, and the call at another goes out.</summary>
    private readonly record struct Link(TimedRoute[] Routes, int Route, int Stop, int Position, int Victim, int Depth);
}
