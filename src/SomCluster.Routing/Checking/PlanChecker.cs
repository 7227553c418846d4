namespace SomCluster.Routing.Checking;

/// <summary>The one judge of plans. It recomputes everything from the problem and shares no state with a solver.</summary>
internal sealed class PlanChecker
{
    private readonly Problem problem;
    private readonly List<Violation> violations = [];
    private double excess;

    private PlanChecker(Problem problem) => this.problem = problem;

    /// <exception cref="InputException">The plan names a vehicle type or a stop that does not exist.</exception>
    public static CheckedPlan Check(Problem problem, Plan plan) => new PlanChecker(problem).Run(plan);

    /// <summary>How badly one route breaks the rules, as <see cref="Score.Excess"/> counts it.</summary>
    public static double Excess(Problem problem, Route route)
    {
        var checker = new PlanChecker(problem);
        checker.CheckRoute(route, "");
        return checker.excess;
    }

    private CheckedPlan Run(Plan plan)
    {
        var unserved = CheckCoverage(plan);
        var routes = CheckRoutes(plan);
        var distance = routes.Sum(route => route.Distance);
        var longest = routes.Count == 0 ? 0 : routes.Max(route => route.Distance);
        var cost = routes.Sum(Cost) + unserved.Select(problem.Penalty).Where(double.IsFinite).Sum();
        var dropped = unserved.Count(stop => double.IsInfinity(problem.Penalty(stop)));
        return new CheckedPlan(problem, plan)
        {
            Cost = problem.Objective == Objective.Longest ? longest : cost,
            Distance = distance,
            Longest = longest,
            Routes = routes,
            UnservedPlaces = unserved,
            Violations = violations,
            Score = problem.Objective switch
            {
                Objective.Longest => new Score(excess, dropped, longest, distance),
                Objective.Vehicles => new Score(excess, dropped, routes.Count, cost),
                _ => new Score(excess, dropped, cost, 0),
            },
        };
    }

    private static double Cost(CheckedRoute route) =>
        route.Type.FixedCost + (route.Type.CostPerDistance == 0 ? 0 : route.Type.CostPerDistance * route.Distance);

    private int[] CheckCoverage(Plan plan)
    {
        var calls = new int[problem.PlaceCount];
        foreach (var route in plan.Routes)
        {
            if ((uint)route.Type >= problem.Fleet.Length)
            {
                throw new InputException($"The plan uses vehicle type {route.Type + 1}, which the fleet lacks.");
            }

            foreach (var stop in route.Stops)
            {
                if (stop < problem.DepotCount || stop >= problem.PlaceCount)
                {
                    throw new InputException($"The plan visits place {stop}, which is not a stop of the problem.");
                }

                calls[stop]++;
            }
        }

        var unserved = new List<int>();
        for (var stop = problem.DepotCount; stop < calls.Length; stop++)
        {
            if (calls[stop] > 1)
            {
                Break("repeated-stop", calls[stop] - 1, 1, $"Stop {Id(stop)} is visited {calls[stop]} times.");
            }
            else if (calls[stop] == 0)
            {
                unserved.Add(stop);
                if (!problem.Data.AllowUnserved && double.IsInfinity(problem.Penalty(stop)))
                {
                    Break("missing-stop", 1, 1, $"Stop {Id(stop)} is on no route.");
                }
            }
        }

        return [.. unserved];
    }

    private List<CheckedRoute> CheckRoutes(Plan plan)
    {
        var routes = new List<CheckedRoute>(plan.Routes.Length);
        var names = new VehicleNames(problem, plan);
        var used = new int[problem.Fleet.Length];
        foreach (var route in plan.Routes)
        {
            var vehicle = names.Next(route.Type);
            if (route.Stops.Length > 0)
            {
                used[route.Type]++;
                routes.Add(CheckRoute(route, vehicle));
            }
        }

        for (var index = 0; index < used.Length && used.Length > 1; index++)
        {
            var type = problem.Fleet[index];
            if (used[index] > type.Count)
            {
                Break("vehicles", used[index] - type.Count, 1, $"The plan uses {used[index]} vehicles of type "
                    + $"{(type.Name.Length > 0 ? type.Name : index + 1)}, and the fleet has {type.Count}.");
            }
        }

        if (routes.Count > problem.MaxVehicles)
        {
            Break("vehicles", routes.Count - problem.MaxVehicles, 1,
                $"The plan uses {routes.Count} vehicles, and the limit is {problem.MaxVehicles}.");
        }

        return routes;
    }

    private CheckedRoute CheckRoute(Route route, string vehicle)
    {
        var type = problem.Fleet[route.Type];
        var distance = problem.RouteDistance(type, route.Stops);
        if (double.IsFinite(distance) && distance > Limits.WithSlack(type.MaxDistance))
        {
            Break("distance", distance - type.MaxDistance, type.MaxDistance,
                $"Vehicle {vehicle} drives {distance:0.######}, and the limit is {type.MaxDistance:0.######}.");
        }

        var departure = Schedule.Departure(problem, route);
        return new CheckedRoute(problem, route)
        {
            Vehicle = vehicle,
            Distance = distance,
            Load = CheckLoad(route, vehicle),
            Departure = departure,
            Duration = CheckTimes(route, vehicle, departure),
        };
    }

    private double[] CheckLoad(Route route, string vehicle)
    {
        var load = new double[problem.LoadKinds];
        for (var kind = 0; kind < load.Length; kind++)
        {
            foreach (var stop in route.Stops)
            {
                load[kind] += problem.Demand(stop, kind);
            }

            var capacity = problem.Fleet[route.Type].CapacityFor(kind);
            if (load[kind] > Limits.WithSlack(capacity))
            {
                var of = load.Length > 1 ? $" of {problem.Data.LoadNames[kind]}" : "";
                Break("capacity", load[kind] - capacity, capacity, $"Vehicle {vehicle} carries {load[kind]:0.######}"
                    + $"{of}, {load[kind] - capacity:0.######} over its capacity of {capacity:0.######}.");
            }
        }

        return load;
    }

    private double CheckTimes(Route route, string vehicle, double departure)
    {
        var type = problem.Fleet[route.Type];
        var time = departure;
        var at = type.Start;
        foreach (var stop in route.Stops)
        {
            time = Math.Max(time + Leg(vehicle, at, stop), problem.Opens(stop));
            var closes = problem.Closes(stop);
            if (time > Limits.WithSlack(closes))
            {
                Break("time-window", time - closes, closes, $"Vehicle {vehicle} reaches stop {Id(stop)} at "
                    + $"{Time(time)}, {time - closes:0.######} after its window closes at {Time(closes)}.");
            }

            time += problem.Service(stop);
            at = stop;
        }

        time += Leg(vehicle, at, type.EndPlace);
        var latest = problem.LatestEnd(type);
        if (time > Limits.WithSlack(latest))
        {
            Break(latest == type.ShiftEnd ? "shift" : "time-window", time - latest, latest, $"Vehicle {vehicle} ends "
                + $"at {Time(time)}, after {(latest == type.ShiftEnd ? "its shift ends" : "its depot closes")} at "
                + $"{Time(latest)}.");
        }

        var duration = time - departure;
        if (duration > Limits.WithSlack(type.MaxDuration))
        {
            Break("duration", duration - type.MaxDuration, type.MaxDuration,
                $"Vehicle {vehicle} has a duration of {duration:0.######}, and the limit is {type.MaxDuration:0.######}.");
        }

        return duration;
    }

    private double Leg(string vehicle, int from, int to)
    {
        var time = problem.TravelTime(from, to);
        if (problem.Has(Features.MissingRoads) && double.IsInfinity(time + problem.Distance(from, to)))
        {
            Break("road", 1, 1, $"Vehicle {vehicle} goes from {Id(from)} to {Id(to)}, where there is no road.");
            return 0;
        }

        return time;
    }

    private void Break(string rule, double amount, double scale, string message)
    {
        violations.Add(new Violation(rule, amount, message));
        excess += scale > 0 ? amount / scale : 1;
    }

    private string Id(int place) => problem.Data.Ids[place];

    private string Time(double time) => TimeText.Of(problem, time);
}
