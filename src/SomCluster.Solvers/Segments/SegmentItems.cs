using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Jobs;

namespace SomCluster.Solvers.Segments;

/// <summary>
/// Turns a plan into work items, one for each ring segment, and an item back into a small problem. The segments share out
/// the spare vehicles and the stops that are left out, so that whatever they do, their results fit together.
/// </summary>
internal static class SegmentItems
{
    /// <summary>The type of the one-stop routes that take left-out stops through the cutter.</summary>
    private const int LeftOut = -1;

    /// <summary>Copies of the pattern, with the vehicles that each may use added to its values.</summary>
    public static List<WorkItem> Cut(Problem problem, Plan plan, int parts, WorkItem pattern, Rng rng)
    {
        var loose = plan.Missing(problem).Select(stop => new Route(LeftOut, [stop]));
        var segments = SegmentCutter.Cut(problem, new Plan([.. plan.Routes, .. loose]), parts, rng);
        var turn = rng.Next(segments.Count);
        var spares = problem.Fleet
            .Select((type, index) => type.Count - plan.Routes.Count(route => route.Type == index && route.Stops.Length > 0))
            .Append(problem.MaxVehicles - plan.Routes.Count(route => route.Stops.Length > 0))
            .ToArray();
        return [.. segments.Select((segment, index) =>
        {
            Route[] routes = [.. segment.Routes.Where(route => route.Type != LeftOut)];
            var counts = spares.Select((spare, type) =>
                routes.Count(route => route.Type == type || type == problem.Fleet.Length)
                + (double)((long)spare + (index + turn) % segments.Count) / segments.Count);
            return pattern with
            {
                Plan = new Plan(routes),
                Stops = [.. segment.Routes.Where(route => route.Type == LeftOut).Select(route => route.Stops[0])],
                Values = [.. pattern.Values, .. counts.Select(Math.Floor)],
            };
        })];
    }

    /// <summary>How many stops the item holds.</summary>
    public static int Size(WorkItem item) => item.Stops.Length + item.Plan.Routes.Sum(route => route.Stops.Length);

    /// <summary>The item as a problem of its own, or null when it has no vehicle.</summary>
    public static Excerpt? Open(Problem problem, WorkItem item)
    {
        var counts = item.Values[^(problem.Fleet.Length + 1)..];
        VehicleType[] fleet = [.. problem.Fleet.Select((type, index) => type with { Count = (int)counts[index] })];
        return counts[^1] == 0 || fleet.All(type => type.Count == 0)
            ? null
            : new Excerpt(problem, item.Plan, item.Stops, fleet, (int)counts[^1]);
    }
}
