namespace SomCluster.Routing.Replanning;

/// <summary>Compares a plan with the one that the drivers had, vehicle by vehicle.</summary>
internal sealed class ChangeFinder
{
    private const double NoticedMinutes = 5;

    private readonly DayUnderWay day;
    private readonly Problem problem;
    private readonly List<(Driver? Driver, CheckedRoute? Route)> vehicles = [];

    /// <summary>The vehicle that had each stop, and the one that has it.</summary>
    private readonly Dictionary<int, string> had = [], has = [];

    public ChangeFinder(DayUnderWay day, CheckedPlan plan)
    {
        (this.day, problem) = (day, day.Problem);
        var (drivers, driven) = (day.DriversOf(plan.Plan), new Queue<CheckedRoute>(plan.Routes));
        vehicles.AddRange(drivers.Zip(plan.Plan.Routes, (driver, route) =>
            (driver, route.Stops is [] ? null : driven.Dequeue())));
        vehicles.AddRange(day.Drivers.Except(drivers).Select(driver => (driver, default(CheckedRoute))));
        foreach (var (name, route) in day.Drivers.Select(driver => (driver.Name, driver.Given.Route))
            .Concat(day.Withdrawn.Select(given => (given.Stated.Vehicle, given.Route))))
        {
            Array.ForEach(StopsOf(route), stop => had[stop] = name);
        }

        foreach (var route in plan.Routes)
        {
            Array.ForEach(StopsOf(route.Route), stop => has[stop] = route.Vehicle);
        }
    }

    public IEnumerable<Change> All() =>
    [
        .. vehicles.SelectMany(each => Of(each.Driver, each.Route)),
        .. day.Withdrawn.SelectMany(given => Removals(given.Stated.Vehicle, given, [])),
    ];

    private int[] StopsOf(Route route) => Array.FindAll(route.Stops, place => place >= problem.DepotCount);

    private IEnumerable<Change> Of(Driver? driver, CheckedRoute? route)
    {
        var (name, visits) = (route?.Vehicle ?? driver?.Name ?? "", route?.Stops ?? []);
        var turns = (driver is null ? [] : StopsOf(driver.Given.Route)).Index()
            .ToDictionary(stop => stop.Item, stop => stop.Index);
        Visit[] kept = [.. visits.Where(visit => turns.ContainsKey(visit.Place))];
        return
        [
            .. driver is null ? [] : Removals(name, driver.Given, [.. kept.Select(visit => visit.Place)]),
            .. visits.Index().Where(visit => !turns.ContainsKey(visit.Item.Place))
                .Select(visit => Addition(name, visit.Item, visit.Index > 0 ? visits[visit.Index - 1].Id : null)),
            .. kept.Zip(kept.Skip(1)).Where(pair => turns[pair.First.Place] > turns[pair.Second.Place])
                .Select(pair => new Change(name, ChangeKind.Reordered, pair.First.Id,
                    $"Stop {pair.First.Id} now comes before stop {pair.Second.Id}.")),
            .. driver is null ? [] : Retiming(name, driver.Times, kept),
        ];
    }

    private IEnumerable<Change> Removals(string name, GivenRoute given, HashSet<int> kept) =>
    [
        .. given.Cancelled.Select(id => new Change(name, ChangeKind.Cancelled, id, $"Stop {id} is cancelled.")),
        .. StopsOf(given.Route).Where(stop => !kept.Contains(stop)).Select(stop => (Id: problem.Data.Ids[stop], stop))
            .Select(each => has.TryGetValue(each.stop, out var other)
                ? new Change(name, ChangeKind.Lost, each.Id, $"Stop {each.Id} goes to vehicle {other}.") { Other = other }
                : new Change(name, ChangeKind.Dropped, each.Id, $"Stop {each.Id} is left out.")),
    ];

    private Change Addition(string name, Visit visit, string? after)
    {
        var where = (after is null ? "as the first stop" : $"after stop {after}")
            + $", at {TimeText.Of(problem, visit.Arrival + visit.Wait)}";
        return had.TryGetValue(visit.Place, out var other)
            ? new Change(name, ChangeKind.Gained, visit.Id, $"Stop {visit.Id} comes from vehicle {other}, {where}.")
            {
                Other = other,
            }
            : new Change(name, ChangeKind.Added, visit.Id, $"Stop {visit.Id} is new, {where}.");
    }

    private IEnumerable<Change> Retiming(string name, GivenTimes times, Visit[] kept)
    {
        var was = times.Steps.Where(each => each.Place >= problem.DepotCount)
            .ToDictionary(each => each.Place, each => each.Step.Departure);
        var minute = problem.Data.Hour / 60;
        return kept.Select(visit => (Visit: visit, Minutes: Math.Round((visit.Departure - was[visit.Place]) / minute)))
            .Where(each => Math.Abs(each.Minutes) is >= NoticedMinutes and < double.PositiveInfinity)
            .OrderByDescending(each => Math.Abs(each.Minutes))
            .Take(1)
            .Select(each => new Change(name, ChangeKind.Retimed, each.Visit.Id,
                $"The times move, most at stop {each.Visit.Id}: "
                + $"{TimeText.Span(problem, Math.Abs(each.Minutes) * minute)} {(each.Minutes > 0 ? "later" : "earlier")}, "
                + $"at {TimeText.Of(problem, each.Visit.Arrival + each.Visit.Wait)}."));
    }
}
