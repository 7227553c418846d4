namespace SomCluster.Formats.Vroom;

/// <summary>Marks the rules that a route breaks, on the steps where VROOM's plan mode marks them.</summary>
internal static class RouteAudit
{
    private const string Precedence = "precedence";

    public static void Mark(AnswerRoute route)
    {
        void Add(AnswerStep step, string cause, long? seconds = null)
        {
            step.Violations.Add(cause, seconds);
            route.Violations.Add(cause, seconds);
        }

        var (served, vehicle) = (new HashSet<int>(), route.Vehicle);
        foreach (var step in route.Steps)
        {
            if (Ticks.ToSeconds(step.Call.Miss(Ticks.Of(step.Arrival + step.Wait))) is not 0 and var miss)
            {
                Add(step, miss < 0 ? Violations.LeadTime : Violations.Delay, Math.Abs(miss));
            }

            foreach (var (cause, _) in Rules(vehicle, step, served).Where(rule => rule.Broken))
            {
                Add(step, cause);
            }

            if (step.Task is not null)
            {
                served.Add(step.Call.Step.Index);
            }
        }

        foreach (var step in route.Steps.Where(step => step.Type == StepType.Pickup && !served.Contains(Partner(step))))
        {
            Add(step, Precedence);
        }

        if (vehicle.Breaks.Except(route.Steps.Select(step => step.Break)).Any())
        {
            route.Violations.Add("missing_break");
        }
    }

    /// <summary>Whether a step breaks each rule, after these tasks.</summary>
    private static (string Cause, bool Broken)[] Rules(VroomVehicle vehicle, AnswerStep step, HashSet<int> served) =>
    [
        ("load", Exceeds(step.Load, vehicle.Capacity)),
        ("skills", step.Task is { } task && task.Skills.Except(vehicle.Skills).Any()),
        ("max_tasks", step.Task is not null && served.Count >= vehicle.MaxTasks),
        ("max_travel_time", step.Duration > vehicle.MaxTravelTime),
        ("max_distance", step.Distance > vehicle.MaxDistance),
        ("max_load", step.Break?.MaxLoad is { } most && Exceeds(step.Load, most)),
        (Precedence, step.Type == (served.Contains(Partner(step)) ? StepType.Pickup : StepType.Delivery)),
    ];

    /// <summary>The task at a shipment's other end.</summary>
    private static int Partner(AnswerStep step) => step.Call.Step.Index + (step.Type == StepType.Pickup ? 1 : -1);

    private static bool Exceeds(long[] load, uint[] limit) => load.Zip(limit).Any(kind => kind.First > kind.Second);
}
