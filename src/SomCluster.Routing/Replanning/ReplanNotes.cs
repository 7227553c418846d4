namespace SomCluster.Routing.Replanning;

/// <summary>What was taken to have happened on a day under way, for the reader to compare with what has.</summary>
internal static class ReplanNotes
{
    private const int MostNamed = 5;

    public static IEnumerable<string> Of(CheckedPlan plan)
    {
        if (plan.Replan?.Now is not { } now)
        {
            return [];
        }

        CheckedRoute[] left = [.. plan.Routes.Where(route => route.Past is { HasLeft: true })];
        var late = left.SelectMany(route => Lateness(plan.Problem, route)).Take(MostNamed);
        var closed = (plan.Feasible ? [] : plan.UnservedPlaces).Select(stop => TooLate(plan.Problem, stop, now))
            .OfType<string>().Take(MostNamed);
        return [Progress(plan.Problem, left, now), .. Doubts(plan, left, now), .. late, .. closed];
    }

    /// <summary>Says that a stop's last window has closed by now, or is null.</summary>
    public static string? TooLate(Problem problem, int stop, double now) => problem.Closes(stop) >= now ? null
        : $"Stop {problem.Data.Ids[stop]} cannot be served: it closed at {TimeText.Of(problem, problem.Closes(stop))}, "
            + $"and it is {TimeText.Of(problem, now)} now.";

    private static string Progress(Problem problem, CheckedRoute[] left, double now)
    {
        var settled = left.Sum(route => route.Stops.Count(visit => visit.Fixed));
        return left is []
            ? $"By {TimeText.Of(problem, now)} no vehicle has left."
            : $"By {TimeText.Of(problem, now)}, {left.Length:N0} {(left.Length == 1 ? "vehicle has" : "vehicles have")} "
                + $"left, and {settled:N0} {(settled == 1 ? "stop is" : "stops are")} done or under way.";
    }

    private static IEnumerable<string> Doubts(CheckedPlan plan, CheckedRoute[] left, double now)
    {
        var problem = plan.Problem;
        if (left is [_, ..] && left.All(route => route.Departure == 0 && route.Past!.Free < now))
        {
            yield return "Every route began at time 0, and is over. If the day begins later, say when the depot opens.";
        }

        int[] waiting = [.. plan.UnservedPlaces.Where(stop => Replay.HasGoods(problem, stop))
            .Except(left.SelectMany(route => route.Past!.Aboard))];
        if (waiting is [var first, ..] && left.Length >= problem.MaxVehicles && !problem.Has(Features.Reloads))
        {
            yield return $"The goods of stop {problem.Data.Ids[first]}{(waiting.Length > 1 ? " and others" : "")} are at "
                + "the depot, and every vehicle has left. Add a vehicle, or let vehicles reload.";
        }
    }

    private static IEnumerable<string> Lateness(Problem problem, CheckedRoute route)
    {
        foreach (var visit in route.Stops.Where(visit => visit is { Fixed: true, Slack: < 0 }))
        {
            yield return Late(-visit.Slack, $"at stop {visit.Id}");
        }

        var (end, latest) = (route.Departure + route.Duration, problem.LatestEnd(route.Type));
        if (route.Past!.Calls.Length == route.Route.Stops.Length && Limits.Exceeds(end, latest))
        {
            yield return Late(end - latest, "at the end of its route");
        }

        string Late(double by, string where) =>
            $"Vehicle {route.Vehicle} is {TimeText.Span(problem, by)} late {where}, which can no longer be helped.";
    }
}
