using SomCluster.Routing.Checking;

namespace SomCluster.Testing;

/// <summary>
/// One vehicle type's cheapest route for each set of stops, from every order and every placing of reloads. A head of
/// a route is given up when it breaks a rule that nothing later can mend, or can no longer be the cheapest.
/// </summary>
internal sealed class CheapestRoutes
{
    private readonly Problem problem;
    private readonly int type;
    private readonly VehicleType vehicle;

    /// <summary>The problem in which heads are checked: routes end where they like, and take no breaks.</summary>
    private readonly Problem lenient;
    private readonly Dictionary<int, CheckedRoute> known = [];
    private readonly double?[,] leastToEnd;
    private CheckedRoute best;

    public CheapestRoutes(Problem problem, int type)
    {
        (this.problem, this.type, vehicle) = (problem, type, problem.Fleet[type]);
        lenient = new Problem(problem.Data with
        {
            Fleet = [.. problem.Fleet.Select(each => each with
            {
                Open = true,
                Breaks = [],
                ShiftEnd = Math.Max(each.ShiftStart, problem.LatestEnd(each)),
            })],
            Backhauls = problem.Data.Backhauls == Backhauls.Anywhere ? Backhauls.Anywhere : Backhauls.Last,
        });
        leastToEnd = new double?[problem.PlaceCount, 1 << problem.PlaceCount];
    }

    /// <summary>The route for the places whose bits are set, or null when none keeps the rules.</summary>
    public CheckedRoute For(int set)
    {
        if (!known.TryGetValue(set, out best))
        {
            if (IsWorthTrying([.. problem.Stops.Where(stop => Has(set, stop))]))
            {
                Extend([], set, vehicle.FixedCost * (problem.Objective == Objective.Longest ? 0 : 1), 0);
            }

            known[set] = best;
        }

        return best;
    }

    private static bool Has(int set, int place) => (set & (1 << place)) != 0;

    private bool IsWorthTrying(int[] stops) =>
        stops.Length <= vehicle.MaxStops
        && stops.All(stop => EligibilityRule.HasSkills(problem, vehicle, stop)
            && EligibilityRule.IsAllowed(problem, type, stop))
        && problem.Data.Shipments.All(shipment => stops.Contains(shipment.Pickup) == stops.Contains(shipment.Delivery))
        && Enumerable.Range(0, problem.LoadKinds).All(kind => !Limits.Exceeds(
            stops.Sum(stop => problem.Demand(stop, kind)) / (vehicle.MaxReloads + 1.0), vehicle.CapacityFor(kind)));

    private void Extend(int[] head, int left, double cost, int reloads)
    {
        if (left == 0)
        {
            var route = PlanChecker.CheckRoute(problem, new Route(type, head));
            best = route.Excess == 0 && (best is null || route.Cost < best.Cost) ? route : best;
            return;
        }

        var at = head.Length > 0 ? head[^1] : vehicle.StartPlace;
        var steps = new List<(double Bound, int Depot, int Stop)>();
        foreach (var stop in problem.Stops)
        {
            if (Has(left, stop)
                && !(problem.ShipmentAt(stop) is { } load && stop == load.Delivery && Has(left, load.Pickup)))
            {
                var rest = cost + LeastToEnd(stop, left - (1 << stop));
                steps.Add((rest + LeastCost(at, stop), -1, stop));
                foreach (var depot in head.Length > 0 && reloads < vehicle.MaxReloads ? vehicle.ReloadPlaces : [])
                {
                    steps.Add((rest + LeastCost(at, depot) + LeastCost(depot, stop), depot, stop));
                }
            }
        }

        steps.Sort();
        foreach (var (bound, depot, stop) in steps)
        {
            if (bound >= (best?.Cost ?? double.PositiveInfinity))
            {
                return;
            }

            int[] longer = depot < 0 ? [.. head, stop] : [.. head, depot, stop];
            var findings = new Findings();
            var checkedHead = PlanChecker.CheckRoute(lenient, new Route(type, longer), findings);
            if (findings.Violations.TrueForAll(violation => violation.Rule == "shipment"))
            {
                Extend(longer, left - (1 << stop), checkedHead.Cost, checkedHead.Reloads);
            }
        }
    }

    /// <summary>Held and Karp's recursion, with no rule but the roads.</summary>
    private double LeastToEnd(int at, int left) => leastToEnd[at, left] ??= left == 0
        ? LeastCost(at, vehicle.EndPlace)
        : problem.Stops.Where(stop => Has(left, stop)).Min(stop => LeastToEnd(stop, left - (1 << stop))
            + vehicle.ReloadPlaces.Select(depot => LeastCost(at, depot) + LeastCost(depot, stop))
                .Append(LeastCost(at, stop)).Min());

    /// <summary>What a leg and the service at its end cost with no waiting.</summary>
    private double LeastCost(int from, int to)
    {
        var travel = problem.TravelBy(type);
        var (distance, time, toll) = travel.Leg(from, to);
        var forTime = (vehicle.CostPerDrivingHour + vehicle.CostPerHour) * time
            + (vehicle.CostPerServiceHour + vehicle.CostPerHour) * (travel.Setup(from, to) + travel.Service(to));
        return double.IsInfinity(distance + time + toll) ? double.PositiveInfinity
            : problem.Objective == Objective.Longest ? distance
            : vehicle.CostPerDistance * distance + toll + forTime / problem.Data.Hour;
    }
}
