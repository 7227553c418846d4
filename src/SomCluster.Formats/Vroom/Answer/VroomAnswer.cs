namespace SomCluster.Formats.Vroom;

/// <summary>What VROOM answers to an input.</summary>
internal sealed record VroomAnswer(VroomInput Input, AnswerRoute[] Routes)
{
    /// <summary>Whether the roads' shapes were asked for, which brings distances with it.</summary>
    public bool Geometry { get; init; }

    /// <summary>How long it took to read the input and get its matrices, to solve, and to get the shapes.</summary>
    public (TimeSpan Loading, TimeSpan Solving, TimeSpan Routing) Times { get; init; }

    public bool ShowsDistances => Geometry
        || Input.Vehicles.Any(vehicle => vehicle.PerKm > 0)
        || Input.Matrices.Values.Any(matrices => matrices.Distances is not null);

    public VroomTask[] Unassigned
    {
        get
        {
            var served = Routes.SelectMany(route => route.Steps).Select(step => step.Task)
                .ToHashSet(ReferenceEqualityComparer.Instance);
            return Array.FindAll(Input.Tasks, task => !served.Contains(task));
        }
    }

    /// <summary>The answer for a feasible plan. The breaks lie on the legs that the checker chose for them.</summary>
    public static VroomAnswer Of(VroomModel model, CheckedPlan plan)
    {
        var (input, timed) = (model.Input, model.Input.HasTimeRules);
        VroomStep Step(RouteStep step) => step.Place - model.Places.DepotCount is >= 0 and var task
            ? new VroomStep(input.Tasks[task].Type, task)
            : new VroomStep(StepType.Break, step.Break);

        return new VroomAnswer(input,
        [
            .. from route in plan.Routes
               let vehicle = route.Route.Type
               orderby vehicle
               let calls = Calls.Of(model, vehicle, [new(StepType.Start), .. route.Steps.Select(Step), new(StepType.End)])
               select RouteFigures.Of(input, input.Vehicles[vehicle], calls, EarliestEnd.Starts(calls), timed),
        ]);
    }

    /// <summary>The answer in plan mode: the vehicles' own steps, with the best times and all that they break.</summary>
    /// <exception cref="InputException">A vehicle cannot keep the times that its steps demand.</exception>
    public static VroomAnswer OfSteps(VroomModel model)
    {
        var routes = new List<AnswerRoute>();
        foreach (var (index, vehicle) in model.Input.Vehicles.Index().Where(vehicle => vehicle.Item.Steps.Length > 0))
        {
            var calls = Calls.Of(model, index, vehicle.Steps);
            var starts = LeastViolation.Starts(calls) ?? throw new InputException(
                $"Infeasible route for vehicle {vehicle.Id}: no timing keeps the 'service_at', 'service_after' and "
                + "'service_before' of its steps.");
            routes.Add(RouteFigures.Of(model.Input, vehicle, calls, starts, timed: true));
            RouteAudit.Mark(routes[^1]);
        }

        return new VroomAnswer(model.Input, [.. routes]);
    }
}
