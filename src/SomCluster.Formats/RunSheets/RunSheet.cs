using SomCluster.Formats.Maps;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.RunSheets;

/// <summary>All that one driver needs for the day, for a page or a worksheet.</summary>
/// <param name="Vehicle">The vehicle's name.</param>
/// <param name="Summary">The plan's name and the route's figures, on one line.</param>
/// <param name="Alerts">The rules that the route breaks.</param>
/// <param name="Changes">What a replan has changed.</param>
/// <param name="Rows">The route, from its start to its end.</param>
internal sealed record RunSheet(string Vehicle, string Summary, string[] Alerts, string[] Changes, RunRow[] Rows)
{
    public string Title => Vehicle.All(char.IsAsciiDigit) ? $"Vehicle {Vehicle}" : Vehicle;

    /// <summary>One for each route, and one for each driver whom a replan has left with none.</summary>
    public static IEnumerable<RunSheet> All(CheckedPlan plan)
    {
        var (rows, changes) = (new RunRows(plan), plan.Changes.ToLookup(change => change.Vehicle));
        var alerts = plan.Violations.ToLookup(broken => broken.Route, broken => broken.Message);
        var indexes = plan.Plan.Routes.Index().Where(route => route.Item.Stops.Length > 0).Select(route => route.Index);
        string[] Told(string vehicle) => [.. changes[vehicle].Select(change => change.Message)];
        var idle = changes.Select(own => own.Key).Except(plan.Routes.Select(route => route.Vehicle));
        return plan.Routes
            .Zip(indexes, (route, index) => new RunSheet(
                route.Vehicle, SummaryOf(plan, route), [.. alerts[index]], Told(route.Vehicle), rows.Of(route)))
            .Concat(idle.Select(vehicle => new RunSheet(vehicle, SummaryOf(plan, null), [], Told(vehicle), [])));
    }

    private static string SummaryOf(CheckedPlan plan, CheckedRoute? route)
    {
        var (problem, stops) = (plan.Problem, route?.StopCount() ?? 0);
        string[] parts =
        [
            problem.Name,
            stops == 1 ? "1 stop" : FormattableString.Invariant($"{stops:N0} stops"),
            route is null ? "" : FormattableString.Invariant($"{route.Distance:#,0.#}{Captions.DistanceUnit(plan)}"),
            route is null || !problem.Data.ClockTimes ? ""
                : $"{TimeText.Of(problem, route.Departure)}–{TimeText.Of(problem, route.Departure + route.Duration)}",
            plan.Replan?.Now is { } now ? $"replanned at {TimeText.Of(problem, now)}" : "",
        ];
        return string.Join(" · ", parts.Where(part => part != ""));
    }
}
