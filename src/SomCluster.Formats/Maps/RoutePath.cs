namespace SomCluster.Formats.Maps;

/// <summary>The line that a route draws on a map.</summary>
internal static class RoutePath
{
    /// <summary>Its places in order: the depots at those ends that are not open, the stops and the reloads.</summary>
    public static int[] Of(CheckedRoute route) =>
        [.. route.Route.Stops.Prepend(route.Type.StartPlace).Append(route.Type.EndPlace).Where(place => place >= 0)];

    /// <summary>The stops of each trip, without the legs to and from a depot.</summary>
    public static IEnumerable<int[]> Trips(Problem problem, CheckedRoute route)
    {
        var (calls, first) = (route.Route.Stops, 0);
        for (var next = 0; next <= calls.Length; next++)
        {
            if (next == calls.Length || calls[next] < problem.DepotCount)
            {
                yield return calls[first..next];
                first = next + 1;
            }
        }
    }

    /// <summary>Each step with the point where the vehicle stands, which for a break may be along its leg.</summary>
    /// <param name="route">The route.</param>
    /// <param name="position">Where a place is.</param>
    /// <param name="onMap">Where a point of a road is.</param>
    /// <param name="wraps">Whether X is a longitude, so that a leg may cross the date line.</param>
    public static IEnumerable<(RouteStep Step, double X, double Y)> Halts(
        CheckedRoute route,
        Func<int, (double X, double Y)> position,
        Func<GeoPoint, (double X, double Y)> onMap,
        bool wraps = false)
    {
        double Wrapped(double x) => wraps ? Math.IEEERemainder(x, 360) : x;
        var path = Of(route);
        var next = route.Type.OpenStart ? 0 : 1;
        foreach (var step in route.Steps)
        {
            var (from, to) = (position(path[Math.Max(0, next - 1)]), position(path[Math.Min(next, path.Length - 1)]));
            var (x, y) = step.Kind != StepKind.Break ? to
                : route.Road is { } road && next > 0 && next < path.Length ? onMap(road.Along(next - 1, step.LegShare))
                : (Wrapped(from.X + step.LegShare * Wrapped(to.X - from.X)), from.Y + step.LegShare * (to.Y - from.Y));
            yield return (step, x, y);
            next += step.Kind == StepKind.Break ? 0 : 1;
        }
    }
}
