using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>What is left of a day under way, as an ordinary problem, and the way from its plans to the day's.</summary>
internal sealed class Remainder
{
    private readonly DayUnderWay day;
    private readonly RemainingFleet fleet;
    private readonly RemainingPlaces places;

    public Remainder(DayUnderWay day)
    {
        this.day = day;
        (fleet, places, Problem) = Without(day, []);

        Driver[] finished = [.. fleet.Drivers.Take(fleet.Outsets.Length).Where((_, type) => HasFinished(type))];
        if (finished.Length > 0)
        {
            (fleet, places, Problem) = Without(day, finished);
        }
    }

    public Problem Problem { get; }

    /// <summary>The groups of types that differ only in their drivers. A vehicle on the road is like no other.</summary>
    public int[][] AlikeTypes =>
    [
        .. Enumerable.Range(0, fleet.Types.Length)
            .GroupBy(type => type < fleet.Outsets.Length ? ~type : fleet.WholeTypes[type], (_, group) => group.ToArray()),
    ];

    /// <summary>What is left of a plan for the whole day, which must keep the past.</summary>
    public Plan RestOf(Plan plan)
    {
        var types = fleet.Drivers.Index().ToDictionary(driver => driver.Item, driver => driver.Index);
        var routes = new List<Route>();
        foreach (var (route, driver) in plan.Routes.Zip(day.DriversOf(plan)))
        {
            var type =
                driver is not null && types.TryGetValue(driver, out var own) ? own : fleet.Drivers.Length + route.Type;
            var rest = route.Stops.Skip(driver?.Past.Calls.Length ?? 0).Select(places.Numbers.Of);
            routes.Add(new Route(type, [.. places.StandIns.ElementAtOrDefault(type) ?? [], .. rest]));
        }

        return new Plan([.. routes.Where(route => route.Stops.Length > 0)]);
    }

    /// <summary>The whole day with this plan for its rest. Each driver keeps their vehicle's number.</summary>
    public Plan InWhole(Plan rest)
    {
        var (own, spare) = (new Dictionary<Driver, int[]>(), new List<Route>());
        foreach (var route in rest.Routes)
        {
            int[] calls = [.. route.Stops.Where(place => place < places.FirstStandIn)
                .Select(place => places.Numbers.Kept[place])];
            if (route.Type >= fleet.Drivers.Length || !own.TryAdd(fleet.Drivers[route.Type], calls))
            {
                spare.Add(new Route(fleet.WholeTypes[route.Type], calls));
            }
        }

        var routes = day.Drivers
            .Select(driver => new Route(driver.Type, [.. driver.Past.Calls, .. own.GetValueOrDefault(driver, [])]))
            .ToList();
        foreach (var route in spare)
        {
            var unused = Enumerable.Range(0, day.Drivers.Length).FirstOrDefault(
                slot => routes[slot].Type == route.Type && routes[slot].Stops is []
                    && day.Drivers[slot].Given.Route.Stops is [],
                -1);
            if (unused >= 0)
            {
                routes[unused] = route;
            }
            else
            {
                routes.Add(route);
            }
        }

        return new Plan([.. routes]);
    }

    /// <summary>Why each stop is left out of a plan that keeps the past, given what can still be done.</summary>
    public Omission[] Explain(CheckedPlan plan)
    {
        var rest = PlanChecker.Check(new Problem(WithOwnPenalties(Problem.Data)), RestOf(plan.Plan));
        var reasons = rest.Omissions.ToDictionary(omission => omission.Id);
        return [.. plan.UnservedPlaces.Zip(plan.Unserved, (stop, id) =>
            ReplanNotes.TooLate(day.Problem, stop, day.Now) is { } why ? new Omission(id, "time-window", why)
            : IsKeptForFinished(stop) ? new Omission(id, "pin", $"Stop {id} is kept for "
                + $"{Labels.Types(day.Problem, day.Problem.Pins(stop))}, whose day is over.")
            : reasons.GetValueOrDefault(id) ?? new Omission(id, "unplanned", $"Stop {id} is on no route."))];
    }

    private static (RemainingFleet, RemainingPlaces, Problem) Without(DayUnderWay day, Driver[] finished)
    {
        var fleet = new RemainingFleet(day, finished);
        var places = new RemainingPlaces(day, fleet);
        var data = places.Data() with { Fleet = fleet.Types, VehicleLimit = fleet.Limit };
        if (data.Objective == Objective.Longest)
        {
            var untolled = Array.ConvertAll(data.Profiles, profile => profile with { CostMatrix = [] });
            data = data with { Objective = Objective.Distance, Profiles = untolled };
        }

        return (fleet, places, new Problem(data, UpsetOf(day, fleet, places)));
    }

    private static Upset UpsetOf(DayUnderWay day, RemainingFleet fleet, RemainingPlaces places)
    {
        var (whole, count) = (day.Problem, places.Numbers.Kept.Length);
        var (types, turns) = (Enumerable.Repeat(-1, count).ToArray(), new int[count]);
        foreach (var (type, driver) in fleet.Drivers.Index())
        {
            Array.ForEach(places.StandIns.ElementAtOrDefault(type) ?? [], place => types[place] = type);
            var stops = driver.Rest.Where(place => place >= whole.DepotCount).Select(places.Numbers.Of);
            foreach (var (turn, stop) in stops.Index())
            {
                (types[stop], turns[stop]) = (type, turn);
            }
        }

        var longest = whole.Objective != Objective.Longest ? double.MaxValue : day.Drivers
            .Select(driver => whole.RouteDistance(whole.Fleet[driver.Type], driver.Given.Route.Stops))
            .Where(double.IsFinite).DefaultIfEmpty().Max();
        return new Upset(
            day.Replan.Upset!.Value,
            types,
            turns,
            [.. Enumerable.Range(0, count).Select(places.IsAboard)],
            [.. fleet.Types.Select((_, type) => longest - (fleet.Outsets.ElementAtOrDefault(type)?.Driven ?? 0))]);
    }

    /// <summary>
    /// Whether a driver on the road has nothing aboard, and breaks a rule whatever they do from now on.
    /// </summary>
    private bool HasFinished(int type)
    {
        var (driver, standIns) = (fleet.Drivers[type], places.StandIns[type]);
        bool Fails(IEnumerable<int> rest) => PlanChecker.Excess(Problem, new Route(type, [.. standIns, .. rest])) > 0;
        return standIns.Length == 1 && driver.Past.Aboard is [] && Fails([])
            && Fails(driver.Rest.Select(places.Numbers.Of));
    }

    private bool IsKeptForFinished(int stop) => day.Problem.Pins(stop) is var pins
        && pins.Any(type => day.Problem.Fleet[type].Count > 0)
        && fleet.Among(pins).All(type => fleet.Types[type].Count == 0);

    private ProblemData WithOwnPenalties(ProblemData data) => data with
    {
        Penalties = [.. data.Penalties.Select((penalty, place) =>
            double.IsFinite(penalty) ? day.Problem.Penalty(places.Numbers.Kept[place]) : penalty)],
    };
}
