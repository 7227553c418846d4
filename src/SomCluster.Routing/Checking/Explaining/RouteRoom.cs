namespace SomCluster.Routing.Checking;

/// <summary>
/// Says whether one more errand fits into a feasible route. A <see cref="Stretch"/> rules out most positions at once,
/// and where the problem has rules that it does not know, the checker judges the rest.
/// </summary>
internal sealed class RouteRoom
{
    /// <summary>The rules in the order of their tests, so that a later one means a nearer miss.</summary>
    public static readonly string[] Rules =
    [
        "pin", "skills", "stops", "capacity", "backhaul", "road",
        "time-window", "break", "shift", "duration", "driving-time", "distance",
    ];

    private const Features ForTheChecker = Features.Collections | Features.Shipments | Features.SeveralWindows
        | Features.Setups | Features.ReleaseTimes | Features.Breaks | Features.Reloads | Features.TimeCosts
        | Features.Profiles;

    private readonly Problem problem;
    private readonly CheckedRoute route;
    private readonly VehicleType type;
    private readonly Travel travel;
    private readonly int[] calls;

    /// <summary>What lies before and after each gap, where gap 0 is before the first call.</summary>
    private readonly Stretch[] heads, tails;

    private double least;
    private int nearestMiss;
    private long workLeft;

    public RouteRoom(Problem problem, CheckedRoute route)
    {
        (this.problem, this.route, type, calls) = (problem, route, route.Type, route.Route.Stops);
        travel = problem.TravelBy(route.Route.Type);
        (heads, tails) = (new Stretch[calls.Length + 1], new Stretch[calls.Length + 1]);
        heads[0] =
            new Stretch(type.StartPlace, type.StartPlace, 0, problem.EarliestDeparture(type), double.PositiveInfinity);
        tails[^1] = new Stretch(type.EndPlace, type.EndPlace, 0, 0, double.PositiveInfinity);
        for (var (head, tail) = (0, calls.Length - 1); tail >= 0; head++, tail--)
        {
            heads[head + 1] = heads[head].Then(travel, At(calls[head]));
            tails[tail] = At(calls[tail]).Then(travel, tails[tail + 1]);
        }
    }

    public string Vehicle => route.Vehicle;

    public bool IsUnused => calls.Length == 0;

    /// <summary>
    /// The least that the errand adds to the cost, or infinity and the rule that its nearest miss breaks.
    /// </summary>
    /// <param name="errand">Stops that are on no route.</param>
    /// <param name="work">Falls by the positions tried. Once it is below 0, the answer is not whole.</param>
    public (double Cost, int Rule) Try(Errand errand, ref long work)
    {
        (least, nearestMiss, workLeft) = (double.PositiveInfinity, 0, work - 1);
        var broken = BrokenAnywhere(errand);
        Miss(broken);
        for (var gap = 0; broken is null && gap <= calls.Length && workLeft >= 0; gap++)
        {
            if (errand.Stops is [var pickup, var delivery])
            {
                TryShipment(gap, pickup, delivery);
            }
            else
            {
                TryStop(gap, errand.Stops[0]);
            }
        }

        work = workLeft;
        return (least, nearestMiss);
    }

    private string? BrokenAnywhere(Errand errand)
    {
        var broken = !errand.FitsPins(problem, route.Route.Type) ? "pin"
            : !errand.FitsSkills(problem, type) ? "skills"
            : calls.Length - route.Reloads + errand.Stops.Length > type.MaxStops ? "stops"
            : null;
        for (var kind = 0; broken is null && type.MaxReloads == 0 && kind < problem.LoadKinds; kind++)
        {
            var load = route.StartLoad[kind] + problem.Demand(errand.Stops[0], kind);
            broken = Limits.Exceeds(load, type.CapacityFor(kind)) ? "capacity" : null;
        }

        return broken;
    }

    /// <summary>By itself, and with a new reload before or after it.</summary>
    private void TryStop(int gap, int stop)
    {
        TryRow(gap, [stop]);
        for (var index = 0; route.Reloads < type.MaxReloads && index < type.ReloadPlaces.Count; index++)
        {
            if (heads[gap].Last >= problem.DepotCount)
            {
                TryRow(gap, [type.ReloadPlaces[index], stop]);
            }

            if (tails[gap].First >= problem.DepotCount)
            {
                TryRow(gap, [stop, type.ReloadPlaces[index]]);
            }
        }
    }

    private void TryRow(int gap, ReadOnlySpan<int> row)
    {
        var head = heads[gap];
        foreach (var place in row)
        {
            head = head.Then(travel, At(place));
        }

        if (IsForTheChecker(head.Then(travel, tails[gap])))
        {
            Check([.. calls.AsSpan(..gap), .. row, .. calls.AsSpan(gap..)]);
        }
    }

    private void TryShipment(int gap, int pickup, int delivery)
    {
        var head = heads[gap].Then(travel, At(pickup));
        for (var later = gap; later <= calls.Length && workLeft >= 0; later++)
        {
            if (IsForTheChecker(head.Then(travel, At(delivery)).Then(travel, tails[later])))
            {
                var all = calls.AsSpan();
                Check([.. all[..gap], pickup, .. all[gap..later], delivery, .. all[later..]]);
            }

            if (head.Late || later == calls.Length)
            {
                return;
            }

            head = head.Then(travel, At(calls[later]));
        }
    }

    /// <summary>
    /// Takes note of what the stretch of a whole route decides, and says whether that leaves a doubt.
    /// </summary>
    private bool IsForTheChecker(in Stretch whole)
    {
        workLeft--;
        var latest = problem.LatestEnd(type);
        var broken = whole.LacksRoad ? "road"
            : whole.Late ? "time-window"
            : Limits.Exceeds(whole.End, latest) ? latest == type.ShiftEnd ? "shift" : "time-window"
            : whole.Duration > Limits.WithSlack(type.MaxDuration, whole.End) ? "duration"
            : Limits.Exceeds(whole.Driving, type.MaxDrivingTime) ? "driving-time"
            : Limits.Exceeds(whole.Distance, type.MaxDistance) ? "distance"
            : null;
        Miss(broken);
        if (broken is null && !problem.Has(ForTheChecker))
        {
            least = Math.Min(least, CostRule.ByDistance(problem, type, whole.Distance) - route.Cost);
        }

        return broken is null && problem.Has(ForTheChecker);
    }

    private void Check(int[] longer)
    {
        workLeft -= (10 + longer.Length) * (1 + 2 * type.Breaks.Count);
        var findings = new Findings();
        var cost = PlanChecker.CheckRoute(problem, route.Route with { Stops = longer }, findings).Cost;
        least = findings.Violations.Count == 0 ? Math.Min(least, cost - route.Cost) : least;
        Miss(findings.Violations.Select(violation => violation.Rule).MinBy(rule => Array.IndexOf(Rules, rule)));
    }

    private void Miss(string? rule) =>
        nearestMiss = rule is null ? nearestMiss : Math.Max(nearestMiss, Rules.AsSpan().IndexOf(rule));

    private Stretch At(int place) => new(
        place,
        place,
        place < problem.DepotCount ? type.ReloadTime : travel.Service(place),
        problem.Opens(place),
        problem.Closes(place));
}
