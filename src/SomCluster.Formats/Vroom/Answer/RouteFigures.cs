namespace SomCluster.Formats.Vroom;

/// <summary>Works out a timed route's figures with VROOM's rounding, so that they add up in whole seconds.</summary>
internal static class RouteFigures
{
    private const double Hour = 3600;

    /// <param name="input">The input.</param>
    /// <param name="vehicle">Who drives.</param>
    /// <param name="calls">The calls.</param>
    /// <param name="starts">When each starts, in ticks.</param>
    /// <param name="timed">False where VROOM solves without a clock, and then cuts a cost that it else rounds.</param>
    public static AnswerRoute Of(VroomInput input, VroomVehicle vehicle, Call[] calls, long[] starts, bool timed)
    {
        var steps = Steps(input, vehicle, calls, starts);
        var legs = Array.FindAll(calls, call => !call.IsBreak);
        var travel = input.MatricesOf(vehicle.Profile).Costs is not null ? legs.Sum(call => call.Leg.Cost)
            : timed ? TimedCost(vehicle, steps[^1].Duration, steps[^1].Distance)
            : UntimedCost(vehicle, legs.Sum(call => call.Leg.Time), steps[^1].Distance);
        var work = (long)(steps.Sum(step => step.Setup + step.Service) * vehicle.PerTaskHour / Hour);
        return new AnswerRoute(vehicle, steps, vehicle.FixedCost + travel + work);
    }

    private static long TimedCost(VroomVehicle vehicle, double seconds, double metres) =>
        (long)(seconds * vehicle.PerHour / Hour + metres * vehicle.PerKm / 1000 + 0.5);

    private static long UntimedCost(VroomVehicle vehicle, double ticks, double metres)
    {
        // In these units the sum is a whole number, so no noise can take one off a cost that is cut.
        const double Scale = Hour * Ticks.PerSecond;
        return (long)(Math.Round(ticks * vehicle.UntimedPerHour + Scale / 1000 * vehicle.PerKm * metres) / Scale);
    }

    private static AnswerStep[] Steps(VroomInput input, VroomVehicle vehicle, Call[] calls, long[] starts)
    {
        var tasks = calls.Where(call => call.Step.Type.IsTask()).Select(call => input.Tasks[call.Step.Index]);
        var steps = new AnswerStep[calls.Length];
        steps[0] = new AnswerStep(calls[0])
        {
            Location = vehicle.Start ?? tasks.FirstOrDefault()?.Location ?? vehicle.End,
            Arrival = Ticks.ToSeconds(starts[0]),
            Load = input.Total(tasks.Where(task => task.Type == StepType.Job).Select(job => job.Delivery)),
        };
        var (driven, lastPlace) = (0L, steps[0]);
        for (var order = 1; order < calls.Length; order++)
        {
            var (call, previous) = (calls[order], steps[order - 1]);
            var task = call.Step.Type.IsTask() ? input.Tasks[call.Step.Index] : null;

            // The vehicle drives as early as it can, and waits only at the end of a leg.
            var ready = starts[order - 1] + calls[order - 1].Busy;
            var arrival = Math.Min(starts[order], ready + call.Leg.Time - driven);
            var seconds = Ticks.ToSeconds(arrival) - Ticks.ToSeconds(ready);
            steps[order] = new AnswerStep(call)
            {
                Task = task,
                Break = call.IsBreak ? vehicle.Breaks[call.Step.Index] : null,
                Location = call.IsBreak ? null : task?.Location ?? vehicle.End ?? lastPlace.Location,
                Arrival = Ticks.ToSeconds(arrival),
                Wait = call.Step.Type == StepType.End ? 0 : Ticks.ToSeconds(starts[order]) - Ticks.ToSeconds(arrival),
                Duration = previous.Duration + seconds,
                Distance = call.IsBreak
                    ? previous.Distance + Share(call.Leg, seconds)
                    : lastPlace.Distance + call.Leg.Metres,
                Load = task is null
                    ? previous.Load
                    : [.. previous.Load.Select((load, kind) => load + task.Pickup[kind] - task.Delivery[kind])],
            };
            (driven, lastPlace) = call.IsBreak ? (driven + arrival - ready, lastPlace) : (0, steps[order]);
        }

        return steps;
    }

    /// <summary>The metres of a leg that are driven in these seconds.</summary>
    private static long Share(Leg leg, long seconds) =>
        Ticks.ToSeconds(leg.Time) is > 0 and var whole ? (long)((double)seconds * leg.Metres / whole + 0.5) : 0;
}
