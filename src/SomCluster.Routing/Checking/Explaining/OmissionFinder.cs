namespace SomCluster.Routing.Checking;

/// <summary>
/// Works out why each unserved stop is left out: no vehicle can serve it, or no route of this plan can.
/// </summary>
internal sealed class OmissionFinder(CheckedPlan plan)
{
    /// <summary>
    /// The positions tried for all stops together, which keeps a huge plan's explanation under a second.
    /// </summary>
    private const long MostWork = 10_000_000;

    private readonly Problem problem = plan.Problem;
    private readonly StopObstacles obstacles = new(plan.Problem);
    private RouteRoom[]? rooms;
    private long work;

    public Omission[] FindAll() => Array.ConvertAll(plan.UnservedPlaces, Find);

    private Omission Find(int stop)
    {
        if (obstacles.Bars(stop))
        {
            return obstacles.Explain(stop);
        }

        var (id, penalty) = (problem.Data.Ids[stop], problem.Penalty(stop));
        if (!plan.Feasible || work > MostWork)
        {
            return new Omission(id, "unplanned", plan.Feasible
                ? $"Stop {id} is one of {plan.UnservedPlaces.Length:N0} left out, too many to try each on every route."
                : $"Stop {id} is on no route of a plan that is not feasible.");
        }

        var (least, vehicle, rule) = (double.PositiveInfinity, "", 0);
        foreach (var room in rooms ??= Rooms())
        {
            var (cost, broken) = room.Try(stop, ref work);
            (least, vehicle) = cost < least ? (cost, room.Vehicle) : (least, vehicle);
            rule = Math.Max(rule, broken);
        }

        var driver = vehicle == "" ? "an unused vehicle" : $"vehicle {vehicle}";
        return double.IsInfinity(least) ? new Omission(id, RouteRoom.Rules[rule], NoRoom(stop, RouteRoom.Rules[rule]))
            : least >= penalty ? new Omission(id, "penalty",
                $"Serving stop {id} would add {least:0.##} to the cost, and its penalty is {penalty:0.##}.")
            : new Omission(id, "unplanned", $"Stop {id} is left out, though {driver} could add it for {least:0.##}.");
    }

    /// <summary>The plan's routes, and an empty one for each type that has a vehicle to spare.</summary>
    private RouteRoom[] Rooms()
    {
        var used = plan.Routes.CountBy(route => route.Route.Type).ToDictionary();
        var spare = Enumerable.Range(0, plan.Routes.Count < problem.MaxVehicles ? problem.Fleet.Length : 0)
            .Where(type => used.GetValueOrDefault(type) < problem.Fleet[type].Count)
            .Select(type => new CheckedRoute(problem, new Route(type, [])) { Load = new double[problem.LoadKinds] });
        return [.. plan.Routes.Concat(spare).Select(route => new RouteRoom(problem, route))];
    }

    private string NoRoom(int stop, string rule)
    {
        var demands = problem.Data.Demands.Select((column, kind) => $"{column[stop]:0.######}{problem.LoadLabel(kind)}");
        return $"Stop {problem.Data.Ids[stop]} fits on no route: " + rule switch
        {
            "capacity" => $"no vehicle has room left for its demand of {string.Join(" and ", demands)}.",
            "road" => "no road joins it to a route that has room.",
            "time-window" => "wherever there is room, a time window would be missed.",
            "shift" => "the route would end after its shift.",
            _ => $"the route would pass its longest {rule}.",
        };
    }
}
