using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>A problem whose drivers have a plan already, and may have driven part of it.</summary>
internal sealed class DayUnderWay
{
    /// <exception cref="InputException">A figure makes no sense, or a vehicle on the road is gone.</exception>
    public DayUnderWay(Problem problem, Replan replan)
    {
        if (replan.Now is not (null or (>= 0 and <= Limits.Magnitude))
            || replan.Upset is not (null or (>= 0 and <= Limits.Magnitude)))
        {
            throw new InputException("The time of a replan and the cost of an upset must be 0 or more.");
        }

        (Problem, Now) = (problem, replan.Now ?? 0);
        var given = GivenRoute.All(problem, replan.Initial);
        Withdrawn = Array.FindAll(given, route => route.Route is { Type: < 0, Stops.Length: > 0 });
        RefuseIfOnTheRoad(Withdrawn);
        given = Array.FindAll(given, route => route.Route.Type >= 0);
        var plan = new Plan([.. given.Select(route => route.Route)]);
        var names = LastingNames.Of(problem, plan, given.Select(route => route.Stated.Vehicle), []);
        var own = Array.ConvertAll(given, route => PlanChecker.CheckRoute(problem, route.Route));
        Drivers = [.. given.Select((route, index) =>
        {
            var times = GivenTimes.Of(route, own[index], replan.Initial.Precision);
            return new Driver(names[index], route, times, new Replay(problem, route, times, Now).Run());
        })];
        Replan = replan with { Upset = replan.Upset ?? MeanCost(own) };
    }

    public Problem Problem { get; }

    /// <summary>The request, with the cost of an upset filled in.</summary>
    public Replan Replan { get; }

    public double Now { get; }

    /// <summary>The vehicles of each type in the order of their numbers.</summary>
    public Driver[] Drivers { get; }

    /// <summary>The routes of vehicles that the fleet no longer has. None of them had left.</summary>
    public GivenRoute[] Withdrawn { get; }

    /// <summary>The initial plan, as far as the problem still has its stops and vehicles.</summary>
    public Plan Initial => new([.. Drivers.Select(driver => driver.Given.Route)]);

    /// <summary>For each route of a plan, the driver who has that vehicle in the initial plan, if any does.</summary>
    public Driver?[] DriversOf(Plan plan)
    {
        var byType = Drivers.GroupBy(driver => driver.Type).ToDictionary(all => all.Key, all => new Queue<Driver>(all));
        return Array.ConvertAll(plan.Routes, route =>
            byType.TryGetValue(route.Type, out var left) && left.TryDequeue(out var driver) ? driver : null);
    }

    /// <summary>Checks a plan for the whole day, against every rule and against what has happened.</summary>
    public CheckedPlan Check(Plan plan)
    {
        var (findings, drivers) = (new Findings(), DriversOf(plan));
        var names = LastingNames.Of(
            Problem, plan, drivers.Select(driver => driver?.Name ?? ""), Drivers.Select(driver => driver.Name));
        var pasts = PastRule.Check(this, plan, drivers, names, findings);
        var keepsPast = findings.Violations.Count == 0;
        var verdict = PlanChecker.Check(Problem, plan, pasts, names, findings);
        verdict.Replan = Replan;
        verdict.Changes = [.. new ChangeFinder(this, verdict).All()];
        verdict.Explain =
            keepsPast && verdict.UnservedPlaces.Length > 0 ? () => new Remainder(this).Explain(verdict) : null;
        return verdict;
    }

    private static double MeanCost(CheckedRoute[] routes)
    {
        routes = Array.FindAll(routes, route => double.IsFinite(route.Cost));
        var stops = routes.Sum(route => route.Route.Stops.Length - route.Reloads);
        return routes.Sum(route => route.Cost) / Math.Max(1, stops);
    }

    private void RefuseIfOnTheRoad(GivenRoute[] withdrawn)
    {
        if (Array.Find(withdrawn, route => route.Stated.Departure < Now) is { Stated: var gone })
        {
            throw new InputException($"Vehicle {gone.Vehicle} left at {TimeText.Of(Problem, gone.Departure)}, and the "
                + "fleet no longer has it. Keep it in the fleet, since what it has done stays in the plan. To take it "
                + "off the road, end its shift.");
        }
    }
}
