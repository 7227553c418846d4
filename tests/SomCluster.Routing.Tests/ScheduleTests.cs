using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Tests;

public class ScheduleTests
{
    private const double None = double.PositiveInfinity;

    /// <summary>The depot, and stops 60 and 90 minutes down one road.</summary>
    private static readonly ProblemData Road = Problems.At((0, 0), (60, 0), (90, 0));

    [Fact]
    public void Times_and_loads_are_those_of_a_naive_simulation()
    {
        var (onTime, late, cutLegs) = (0, 0, 0);
        for (var seed = 0; seed < 1500; seed++)
        {
            var (problem, route) = WholeNumberRoute(seed);
            var (driver, findings) = (new NaiveDriver(problem, route), new Findings());
            var found = PlanChecker.CheckRoute(problem, route, findings);
            var keepsTime = !findings.Violations.Any(each => each.Rule is "time-window" or "shift" or "break");

            Assert.Equal((seed, driver.Best()), (seed, keepsTime ? (found.Duration, found.Departure) : null));
            AssertStepsAddUp(found, driver);
            (onTime, late) = keepsTime ? (onTime + 1, late) : (onTime, late + 1);
            cutLegs += keepsTime && found.Steps.Any(step => step.LegShare is > 0 and < 1) ? 1 : 0;
        }

        Assert.True(onTime > 500 && late > 200 && cutLegs > 50, $"{onTime}, {late}, {cutLegs}");
    }

    [Fact]
    public void A_break_falls_part_of_the_way_along_a_leg()
    {
        var lunch = new DriverBreak { Name = "lunch", Duration = 30, Windows = [new(15, 20)] };

        var route =
            Check(Road with { Fleet = [new() { Breaks = [lunch] }], Closes = [None, 90, None] }, 1, 2).Routes[0];

        Assert.Equal((0, 210), (route.Departure, route.Duration));
        Assert.Equal(
            [(StepKind.Break, "lunch", 15.0, 45.0, 0.25, 15.0), (StepKind.Stop, "1", 90, 90, 1, 60),
                (StepKind.Stop, "2", 120, 120, 1, 90)],
            route.Steps.Select(
                step => (step.Kind, step.Id, step.Arrival, step.Departure, step.LegShare, step.Distance)));
        Assert.Equal(["1", "2"], route.Stops.Select(visit => visit.Id));
    }

    [Fact]
    public void A_break_with_no_window_falls_in_the_middle_of_the_route()
    {
        var route = Check(Road with { Fleet = [new() { Breaks = [new() { Duration = 5 }] }] }, 1, 2).Routes[0];

        Assert.Equal([StepKind.Stop, StepKind.Break, StepKind.Stop], route.Steps.Select(step => step.Kind));
    }

    [Fact]
    public void A_later_window_is_used_when_that_saves_waiting()
    {
        var data = Road with
        {
            Opens = [0, 60, 400],
            Closes = [None, 380, None],
            Windows = [[], [new(60, 70), new(360, 380)], []],
        };

        var route = Check(data, 1, 2).Routes[0];

        Assert.Equal((310, 180, 0), (route.Departure, route.Duration, route.WaitingTime));
    }

    [Fact]
    public void Loading_ends_when_the_next_trips_goods_are_released()
    {
        var data = Road with
        {
            Fleet = [new() { MaxReloads = 1, ReloadTime = 20 }],
            Release = [0, 10, 300],
            Closes = [None, 70, None],
        };

        var route = Check(data, 1, 0, 2).Routes[0];

        Assert.Equal((10, 470, 1), (route.Departure, route.Duration, route.Reloads));
        var reload = route.Steps[1];
        Assert.Equal((StepKind.Reload, 130, 150, 300), (reload.Kind, reload.Arrival, reload.Wait, reload.Departure));
    }

    [Fact]
    public void Setup_is_spent_once_at_a_site_and_may_differ_by_vehicle()
    {
        var data = Problems.At((0, 0), (60, 0), (60, 0)) with { Setup = [0, 5, 7], Service = [0, 1, 1] };
        var slow = data with { Fleet = [new() { Category = "slow" }], CategoryTimes = [new("slow", [], [0, 9, 9])] };

        Assert.Equal([(5.0, 66.0), (0, 67)], Check(data, 1, 2).Routes[0].Stops.Select(at => (at.Setup, at.Departure)));
        Assert.Equal((9, 2), (Check(slow, 2, 1).Routes[0].SetupTime, Check(slow, 2, 1).Routes[0].ServiceTime));
    }

    private static CheckedPlan Check(ProblemData data, params int[] calls) =>
        PlanChecker.Check(data.Build(), Plan.Of([calls]));

    private static void AssertStepsAddUp(CheckedRoute route, NaiveDriver driver)
    {
        var (time, driven, leg) = (route.Departure, 0.0, 0);
        Assert.Equal(route.StartLoad.Select((_, kind) => driver.Aboard(0, kind)), route.StartLoad);
        foreach (var step in route.Steps)
        {
            leg += step.Kind == StepKind.Break ? 0 : 1;
            Assert.Equal(time + step.DrivingTime - driven, step.Arrival);
            Assert.Equal(step.Arrival + step.Wait + step.Setup + step.Service, step.Departure);
            Assert.Equal(step.Load.Select((_, kind) => driver.Aboard(leg, kind)), step.Load);
            (time, driven) = (step.Departure, step.DrivingTime);
        }

        Assert.Equal(route.Departure + route.Duration, time + route.DrivingTime - driven);
        Assert.Equal(route.WaitingTime, route.Steps.Sum(step => step.Wait));
    }

    /// <summary>
    /// All the stops of a small problem, roughly by their windows, with each pickup first and some reloads.
    /// </summary>
    private static (Problem, Route) WholeNumberRoute(int seed)
    {
        var random = new Random(seed);
        var data = MixedProblems.Make(seed, 1 + seed % 4, MixedProblems.EveryRule & ~Features.MissingRoads).Data;
        DriverBreak Rest(int order) => new()
        {
            Duration = random.Next(25),
            Windows = [.. Enumerable.Range(2 * order, random.Next(3))
                .Select(slot => 60 * slot + random.Next(40))
                    .Select(opens => new TimeWindow(opens, opens + random.Next(20)))],
        };
        var type = data.Fleet[0] with { SpeedFactor = 1, MaxReloads = 9 };
        type = seed % 2 == 0 ? type : type with { Breaks = [.. Enumerable.Range(0, random.Next(1, 4)).Select(Rest)] };
        var problem = (data with { Rounding = Rounding.Nearest, Fleet = [type, .. data.Fleet[1..]] }).Build();
        var calls = problem.Stops.OrderBy(stop => problem.Opens(stop) + random.Next(40)).ToList();
        foreach (var shipment in data.Shipments)
        {
            var (one, other) = (calls.IndexOf(shipment.Pickup), calls.IndexOf(shipment.Delivery));
            (calls[Math.Min(one, other)], calls[Math.Max(one, other)]) = (shipment.Pickup, shipment.Delivery);
        }

        var reloading = calls.SelectMany((stop, at) => at > 0 && random.Next(5) == 0
            ? [type.ReloadPlaces[0], stop] : new[] { stop });
        return (problem, new Route(0, [.. reloading]));
    }
}
