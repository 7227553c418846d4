namespace SomCluster.Formats.Plans;

/// <summary>What every output says of the steps of a route, in the same words.</summary>
internal static class StepFacts
{
    /// <summary>The features from collections on: the rules of a working day.</summary>
    private const Features WorkingDay = ~(Features.Collections - 1);

    /// <summary>The mark of what was done or under way at a replan.</summary>
    public const string Kept = "kept";

    /// <summary>Whether steps tell more than the stops do.</summary>
    public static bool ShowsSteps(this Problem problem) => problem.Has(WorkingDay);

    /// <summary>Whether a rule or a cost turns on time.</summary>
    public static bool ShowsTimes(this Problem problem) => problem.Has(
        Features.TimeWindows | Features.DurationLimit | Features.DrivingLimit | Features.Breaks | Features.TimeCosts);

    /// <summary>Whether times are more than distances by another name.</summary>
    public static bool HasRealTimes(this Problem problem) =>
        problem.Data is { ClockTimes: true } or { TimeMatrix.Length: > 0 } or { TimePerDistance: not 1 }
            || problem.ShowsTimes();

    /// <summary>Whether any stop can have a slack.</summary>
    public static bool ShowsSlack(this Problem problem) =>
        problem.Data.Closes.Skip(problem.DepotCount).Any(double.IsFinite);

    /// <summary>A slack in whole minutes beside clock times, and else in the problem's unit.</summary>
    public static double RoundedSlack(this Problem problem, double slack) =>
        problem.Data.ClockTimes ? TimeText.WholeMinutes(problem, slack) : Math.Round(slack, 2);

    /// <summary>"1 h 5 min" or "3 min late", and nothing where no window closes.</summary>
    public static string SlackText(this Problem problem, double slack) =>
        !double.IsFinite(slack) ? ""
        : slack < 0 ? $"{TimeText.Span(problem, -slack)} late"
        : TimeText.Minutes(problem, slack);

    /// <summary>By id, the stops that a replan has given a driver ("new") or brought forward ("moved").</summary>
    public static Dictionary<string, string> Marks(this CheckedPlan plan) => plan.Changes
        .Where(change => change.Kind is ChangeKind.Added or ChangeKind.Gained or ChangeKind.Reordered)
        .DistinctBy(change => change.Id)
        .ToDictionary(change => change.Id, change => change.Kind == ChangeKind.Reordered ? "moved" : "new");

    /// <summary>Whether a vehicle's load can rise on its way.</summary>
    public static bool LoadRises(this Problem problem) =>
        problem.Has(Features.Collections | Features.Shipments | Features.Reloads);

    /// <summary>One of stop, pickup, delivery, reload (at a depot) and break (at place -1).</summary>
    public static string StepAt(this Problem problem, int place) =>
        place < 0 ? "break"
        : place < problem.DepotCount ? "reload"
        : problem.ShipmentAt(place) is not { } shipment ? "stop"
        : shipment.Pickup == place ? "pickup"
        : "delivery";

    /// <summary>A stop's demand, or the amount of the shipment of which it is an end.</summary>
    public static double Handled(this Problem problem, int stop, int kind = 0) =>
        problem.LoadKinds > 0 && problem.ShipmentAt(stop) is { } shipment
            ? shipment.Amount[kind]
            : problem.Demand(stop, kind);

    /// <summary>What the shipment at a place is called: its id, or else its two ends. Null where there is none.</summary>
    public static string? ShipmentName(this Problem problem, int place) =>
        place < 0 || problem.ShipmentAt(place) is not { } shipment ? null
        : shipment.Id != "" ? shipment.Id
        : $"{problem.Data.Ids[shipment.Pickup]} to {problem.Data.Ids[shipment.Delivery]}";

    /// <summary>When a stop, a reload or a break may begin.</summary>
    public static IReadOnlyList<TimeWindow> WindowsOf(this Problem problem, CheckedRoute route, RouteStep step) =>
        step.Place >= 0 ? problem.Windows(step.Place)
        : route.Type.Breaks[step.Break].Windows is [_, ..] windows ? windows
        : [new TimeWindow(0, double.PositiveInfinity)];

    /// <summary>The number of stops, reloads not counted.</summary>
    public static int StopCount(this CheckedRoute route) => route.Route.Stops.Length - route.Reloads;
}
