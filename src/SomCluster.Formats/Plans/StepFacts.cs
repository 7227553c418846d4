namespace SomCluster.Formats.Plans;

/// <summary>What every output says of the steps of a route, in the same words.</summary>
internal static class StepFacts
{
    /// <summary>The features from collections on: the rules of a working day.</summary>
    private const Features WorkingDay = ~(Features.Collections - 1);

    /// <summary>Whether steps tell more than the stops do.</summary>
    public static bool ShowsSteps(this Problem problem) => problem.Has(WorkingDay);

    /// <summary>Whether a rule or a cost turns on time.</summary>
    public static bool ShowsTimes(this Problem problem) => problem.Has(
        Features.TimeWindows | Features.DurationLimit | Features.DrivingLimit | Features.Breaks | Features.TimeCosts);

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
