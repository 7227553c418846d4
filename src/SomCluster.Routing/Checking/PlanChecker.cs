namespace SomCluster.Routing.Checking;

/// <summary>
/// The one judge of plans. It recomputes everything from the problem and shares no state with a solver.
/// </summary>
internal static class PlanChecker
{
    /// <exception cref="InputException">The plan names a vehicle type or a place that does not exist.</exception>
    public static CheckedPlan Check(Problem problem, Plan plan) => Check(problem, plan, [], null, new Findings());

    /// <summary>Checks a plan whose routes go on from their pasts, and adds to what has been found already.</summary>
    /// <remarks>Without names, the vehicles get the usual ones.</remarks>
    public static CheckedPlan Check(Problem problem, Plan plan, RoutePast?[] pasts, string[]? names, Findings findings)
    {
        var unserved = CoverageRule.Check(problem, plan, findings);
        var routes = CheckRoutes(problem, plan, pasts, names ?? VehicleNames.Of(problem, plan), findings);
        FleetRule.Check(problem, routes, findings);
        var (distance, cost, longest) = Totals(problem, routes, unserved);
        var dropped = unserved.Count(stop => double.IsInfinity(problem.Penalty(stop)));
        var (primary, secondary) = problem.Objective switch
        {
            Objective.Longest => (longest, distance),
            Objective.Vehicles => (routes.Count, cost),
            _ => (cost, 0),
        };
        return new CheckedPlan(problem, plan)
        {
            Cost = problem.Objective == Objective.Longest ? longest : cost,
            Distance = distance,
            Longest = longest,
            Routes = routes,
            UnservedPlaces = unserved,
            Violations = findings.Violations,
            Score = new Score(findings.Excess, dropped, primary, secondary)
            {
                LostPriority = unserved.Sum(stop => (long)problem.Priority(stop)),
            },
        };
    }

    /// <summary>How badly one route breaks the rules, as <see cref="Score.Excess"/> counts it.</summary>
    public static double Excess(Problem problem, Route route) => CheckRoute(problem, route).Excess;

    /// <summary>What one route costs, whether or not it keeps the rules.</summary>
    public static double Cost(Problem problem, Route route) => CheckRoute(problem, route).Cost;

    /// <summary>Checks one route by itself. An empty one breaks nothing and costs nothing.</summary>
    public static CheckedRoute CheckRoute(Problem problem, Route route, Findings? findings = null, RoutePast? past = null)
    {
        findings ??= new Findings();
        if (route.Stops.Length == 0)
        {
            return new CheckedRoute(problem, route) { Load = new double[problem.LoadKinds] };
        }

        var (itinerary, excessBefore) = (new Itinerary(problem, route, past), findings.Excess);
        var schedule = Schedule.Of(itinerary);
        EligibilityRule.Check(itinerary, findings);
        ShipmentRule.Check(itinerary, findings);
        TripRule.Check(itinerary, findings);
        UpsetRule.Check(itinerary, findings);
        var load = LoadRule.Check(itinerary, findings);
        LoadRule.CheckBreaks(itinerary, schedule, findings);
        TimeRule.Check(itinerary, schedule, findings);
        LimitRule.Check(itinerary, schedule, findings);
        return new CheckedRoute(problem, route)
        {
            Vehicle = findings.Vehicle,
            Cost = CostRule.Of(itinerary, schedule),
            Distance = itinerary.Distance,
            DrivingTime = itinerary.DrivingTime,
            Reloads = itinerary.Reloads,
            Load = load,
            Schedule = schedule,
            Past = past,
            Excess = findings.Excess - excessBefore,
        };
    }

    private static (double Distance, double Cost, double Longest) Totals(
        Problem problem, List<CheckedRoute> routes, int[] unserved)
    {
        var (distance, cost, longest) = (default(CompensatedSum), default(CompensatedSum), 0.0);
        foreach (var route in routes)
        {
            distance += route.Distance;
            cost += route.Cost;
            longest = Math.Max(longest, route.Distance);
        }

        cost += CompensatedSum.Of(unserved.Select(problem.Penalty).Where(double.IsFinite));
        return (distance.Value, cost.Value, longest);
    }

    private static List<CheckedRoute> CheckRoutes(
        Problem problem, Plan plan, RoutePast?[] pasts, string[] names, Findings findings)
    {
        var routes = new List<CheckedRoute>(plan.Routes.Length);
        foreach (var (index, route) in plan.Routes.Index())
        {
            (findings.Route, findings.Vehicle) = (index, names[index]);
            if (route.Stops.Length > 0)
            {
                routes.Add(CheckRoute(problem, route, findings, pasts.Length > 0 ? pasts[index] : null));
            }
        }

        findings.Route = -1;
        return routes;
    }
}
