namespace SomCluster.Solvers.Repairs;

/// <summary>The search does not tell like vehicles apart, and drivers do.</summary>
internal static class SameVehicles
{
    /// <summary>The same routes, each on the like vehicle that had most of its stops in an earlier plan.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="earlier">The earlier plan.</param>
    /// <param name="plan">The routes.</param>
    /// <param name="alike">The groups of types that can take each other's routes.</param>
    public static Plan As(Problem problem, Plan earlier, Plan plan, int[][] alike)
    {
        var groups = alike.SelectMany(group => group, (group, type) => (group, type))
            .ToDictionary(each => each.type, each => each.group);
        var used = new int[problem.Fleet.Length];
        var slots = earlier.Routes.Where(route => used[route.Type]++ < problem.Fleet[route.Type].Count).ToList();
        var routes = Array.FindAll(plan.Routes, route => route.Stops.Length > 0);
        var pairs = SharedStops(problem, slots, routes)
            .Where(pair => groups.GetValueOrDefault(routes[pair.Route].Type, []).Contains(slots[pair.Slot].Type));
        var (result, placed) = (slots.ConvertAll(slot => slot with { Stops = [] }), new bool[routes.Length]);
        foreach (var (route, slot) in pairs.Where(pair => !placed[pair.Route] && result[pair.Slot].Stops is []))
        {
            (result[slot], placed[route]) = (result[slot] with { Stops = routes[route].Stops }, true);
        }

        foreach (var route in routes.Where((_, index) => !placed[index]))
        {
            var like = groups.GetValueOrDefault(route.Type, [route.Type]);
            if (result.FindIndex(slot => slot.Stops is [] && like.Contains(slot.Type)) is >= 0 and var free)
            {
                result[free] = result[free] with { Stops = route.Stops };
                continue;
            }

            var type = like.FirstOrDefault(each => used[each] < problem.Fleet[each].Count, route.Type);
            used[type]++;
            result.Add(route with { Type = type });
        }

        return new Plan([.. result.Take(result.FindLastIndex(route => route.Stops.Length > 0) + 1)]);
    }

    /// <summary>Each route with each earlier one that shares a stop with it, those that share most first.</summary>
    private static IEnumerable<(int Route, int Slot)> SharedStops(Problem problem, List<Route> slots, Route[] routes)
    {
        var slotOf = Enumerable.Repeat(-1, problem.PlaceCount).ToArray();
        foreach (var (slot, route) in slots.Index())
        {
            Array.ForEach(route.Stops, place => slotOf[place] = place < problem.DepotCount ? -1 : slot);
        }

        return routes.SelectMany((route, index) => route.Stops.Select(stop => (Route: index, Slot: slotOf[stop])))
            .Where(pair => pair.Slot >= 0)
            .CountBy(pair => pair)
            .OrderByDescending(shared => shared.Value)
            .Select(shared => shared.Key);
    }
}
