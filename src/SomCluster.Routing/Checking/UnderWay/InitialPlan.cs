namespace SomCluster.Routing;

/// <summary>
/// A plan to start from, with its times. It knows its stops by their ids, so orders may have come and gone since.
/// </summary>
public sealed class InitialPlan
{
    internal InitialPlan(StatedRoute[] routes, double precision = 0) => (Routes, Precision) = (routes, precision);

    /// <summary>The routes of each type in the order of their numbers, with an empty one for a number not used.</summary>
    internal StatedRoute[] Routes { get; }

    /// <summary>How far rounding may have moved its times.</summary>
    internal double Precision { get; }

    /// <summary>Takes the routes and times of an earlier result.</summary>
    public static InitialPlan Of(CheckedPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        var driven = new Queue<CheckedRoute>(plan.Routes);
        StatedRoute Stated(Route route) => route.Stops.Length > 0 && driven.Dequeue() is var own
            ? new StatedRoute(own.Vehicle, route.Type, own.Departure, [.. own.Steps.Select(StepOf)])
            : new StatedRoute("", route.Type, double.NaN, []);
        return new InitialPlan(Array.ConvertAll(
            plan.Plan.Routes, route => Stated(route) with { TypeName = plan.Problem.Fleet[route.Type].Name }));
    }

    private static StatedStep StepOf(RouteStep step) =>
        new(step.Kind == StepKind.Break ? "" : step.Id, step.Arrival, step.Departure)
        {
            Load = [.. step.Load],
            Stranded = step.Stranded,
            Via = step.Via,
        };
}
