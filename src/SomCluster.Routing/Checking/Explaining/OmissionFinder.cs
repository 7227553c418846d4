namespace SomCluster.Routing.Checking;

/// <summary>
/// Works out why each unserved stop is left out: no vehicle can serve it, or no route of this plan can.
/// </summary>
internal sealed class OmissionFinder(CheckedPlan plan)
{
    private readonly Problem problem = plan.Problem;
    private readonly StopObstacles obstacles = new(plan.Problem);
    private readonly Dictionary<int, Omission> ofShipments = [];
    private RouteRoom[]? rooms;

    /// <summary>
    /// The positions to try for all stops together, which keeps a huge plan's explanation under a second.
    /// </summary>
    private long workLeft = 10_000_000;

    public Omission[] FindAll() => Array.ConvertAll(plan.UnservedPlaces, stop =>
    {
        var errand = Errand.At(problem, stop);
        if (!ofShipments.Remove(errand.Stops[0], out var omission))
        {
            omission = obstacles.Bars(stop) ? obstacles.Explain(stop) : Find(stop, errand);
            if (errand.Shipment is not null)
            {
                ofShipments[errand.Stops[0]] = omission;
            }
        }

        return new Omission(problem.Data.Ids[stop], omission.Reason, omission.Message);
    });

    private Omission Find(int stop, Errand errand)
    {
        var (id, subject) = (problem.Data.Ids[stop], errand.Subject(problem));
        if (!plan.Feasible)
        {
            var which = errand.Shipment is null ? "is on no route" : "is not whole on any route";
            return new Omission(id, "unplanned", $"{subject} {which} of a plan that is not feasible.");
        }

        // Where vehicles count before costs, no penalty is worth one more.
        var penalty = errand.Stops.Any(each => problem.Priority(each) > 0)
            ? double.PositiveInfinity
            : errand.Stops.Sum(problem.Penalty);
        var sparing = problem.Objective == Objective.Vehicles && double.IsFinite(penalty);
        var (least, vehicle, rule, needsAnother) = (double.PositiveInfinity, "", 0, false);
        foreach (var room in rooms ??= Rooms())
        {
            var (cost, broken) = room.Try(errand, ref workLeft);
            if (workLeft < 0)
            {
                return new Omission(id, "unplanned",
                    $"{subject} is one of {plan.UnservedPlaces.Length:N0} left out, "
                    + "too many to try each on every route.");
            }

            needsAnother |= sparing && room.IsUnused && double.IsFinite(cost);
            (least, vehicle) = cost < least && !(sparing && room.IsUnused) ? (cost, room.Vehicle) : (least, vehicle);
            rule = Math.Max(rule, broken);
        }

        var (name, driver) = (errand.Name(problem), vehicle == "" ? "an unused vehicle" : $"vehicle {vehicle}");
        var (reason, message) = least switch
        {
            double.PositiveInfinity when needsAnother =>
                ("penalty", $"Serving {name} would take one more vehicle, and the fewest vehicles come first."),
            double.PositiveInfinity =>
                (RouteRoom.Rules[rule], $"{subject} fits on no route: {NoRoom(errand, RouteRoom.Rules[rule])}."),
            _ when least >= penalty =>
                ("penalty",
                    $"Serving {name} would add {Price(least)} to the cost, and its penalty is {Price(penalty)}."),
            _ => ("unplanned", $"{subject} is left out, though {driver} could add it for {Price(least)}."),
        };
        return new Omission(id, reason, message);
    }

    private static string Price(double cost) => AmountText.Of(Math.Abs(cost) < 1 ? cost : Math.Round(cost, 2));

    /// <summary>The plan's routes, and an empty one for each type that has a vehicle to spare.</summary>
    private RouteRoom[] Rooms()
    {
        var used = plan.Routes.CountBy(route => route.Route.Type).ToDictionary();
        var spare = Enumerable.Range(0, plan.Routes.Count < problem.MaxVehicles ? problem.Fleet.Length : 0)
            .Where(type => used.GetValueOrDefault(type) < problem.Fleet[type].Count)
            .Select(type => PlanChecker.CheckRoute(problem, new Route(type, [])));
        return [.. plan.Routes.Concat(spare).Select(route => new RouteRoom(problem, route))];
    }

    private string NoRoom(Errand errand, string rule) => rule switch
    {
        "pin" => "the vehicles that it names are unused, and the plan may use no more",
        "skills" => $"none that may serve it has {Labels.Skills(errand.Stops.SelectMany(problem.Skills))}, "
            + "and the plan may use no more vehicles",
        "stops" => "every route that may take it would pass its limit on stops",
        "capacity" => $"no vehicle {(problem.Has(Features.Skills | Features.Pins) ? "that may serve it " : "")}"
            + $"has room left for its {Loads(errand)}",
        "backhaul" => "wherever there is room, a collection would not follow the deliveries",
        "road" => "no road joins it to a route that has room",
        "time-window" => "wherever there is room, a time window would be missed",
        "break" => "the driver could no longer take a break as its rules ask",
        "shift" => "the route would end after its shift",
        _ => $"the route would pass its longest {rule.Replace('-', ' ')}",
    };

    private string Loads(Errand errand) => string.Join(" and ", Enumerable.Range(0, problem.LoadKinds)
        .Select(kind => (Kind: kind, Load: errand.Load(problem, kind)))
        .Where(each => each.Load.Amount > 0)
        .GroupBy(each => each.Load.What, each => AmountText.Of(each.Load.Amount) + problem.LoadLabel(each.Kind))
        .Select(amounts => $"{amounts.Key} of {string.Join(" and ", amounts)}")
        .DefaultIfEmpty("load"));
}
