using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Tests;

public class WorkingDayRuleTests
{
    private const double None = double.PositiveInfinity;

    /// <summary>A rectangle of 3 by 4, so that the way round is 14 and a diagonal 5.</summary>
    private static readonly ProblemData Yard = Problems.At((0, 0), (3, 0), (3, 4), (0, 4));

    /// <summary>Stops 1 and 2 take 4 and 3, and stop 3 hands over 6.</summary>
    private static readonly ProblemData Returns = Yard.WithDemands(9, 4, 3, 0) with { Collections = [[0, 0, 0, 6]] };

    /// <summary>A parcel of 5 from stop 1 to stop 3, and a demand of 4 at stop 2.</summary>
    private static readonly ProblemData Parcel =
        Yard.WithDemands(8, 0, 4, 0) with { Shipments = [new("p", 1, 3, [5])] };

    /// <summary>For each message: a problem, a route that earns it, and one that is feasible, if any is.</summary>
    private static readonly Dictionary<string, (ProblemData Data, int[] Bad, int[] Good)> Faults = new()
    {
        ["capacity: Vehicle 1 carries 13 on leaving stop 3, 4 over its capacity of 9."] =
            (Returns, [3, 1, 2], [1, 3, 2]),
        ["capacity: Vehicle 1 carries 9 on leaving stop 1, 1 over its capacity of 8."] = (Parcel, [1, 2, 3], [2, 1, 3]),
        ["capacity: Vehicle 1 carries 9 on leaving depot 0, 1 over its capacity of 8."] =
            (With(Parcel, new() { Capacity = [8], MaxReloads = 1 }), [1, 0, 2, 3], [1, 3, 0, 2]),
        ["backhaul: Vehicle 1 delivers to stop 2 after it has collected at stop 3, and deliveries must come first."] =
            (With(Returns, new() { MaxReloads = 1 }) with { Backhauls = Backhauls.Last }, [1, 3, 2], [1, 3, 0, 2]),
        ["backhaul: Vehicle 1 collects at stop 3 on a trip with no delivery."] =
            (With(Returns, new() { MaxReloads = 1 }) with
            {
                Backhauls = Backhauls.LastAndNeverAlone,
            }, [1, 2, 0, 3], [1, 0, 2, 3]),
        ["shipment: Vehicle 1 delivers shipment p at stop 3 before it picks it up at stop 1."] =
            (Parcel, [2, 3, 1], [2, 1, 3]),
        ["shipment: Vehicle 1 picks up shipment p at stop 1, and does not deliver it at stop 3."] =
            (Parcel with { AllowUnserved = true }, [2, 1], [2]),
        ["shipment: Vehicle 1 delivers shipment p at stop 3, and does not pick it up at stop 1."] =
            (Parcel with { AllowUnserved = true }, [2, 3], [1, 3]),
        ["skills: Vehicle 1 serves stop 2 without the skill ladder."] =
            (With(Yard, new() { Skills = ["gas"] }) with
            {
                Skills = [[], ["gas"], ["gas", "ladder"], []],
                AllowUnserved = true,
            }, [1, 2], [1, 3]),
        ["pin: Vehicle 1 serves stop 2, which only type van may serve."] =
            (Yard with { Fleet = [new(), new() { Name = "van" }], Pins = [[], [0, 1], [1], []], AllowUnserved = true },
                [1, 2], [1, 3]),
        ["reload: Vehicle 1 reloads once, and may not reload at all."] = (Yard, [1, 0, 2, 3], [1, 2, 3]),
        ["reload: Vehicle 1 reloads 2 times, and the limit is 1."] =
            (With(Yard, new() { MaxReloads = 1 }), [1, 0, 2, 0, 3], [1, 0, 2, 3]),
        ["reload: Vehicle 1 reloads at depot 0 with no stop just before that."] =
            (With(Yard, new() { MaxReloads = 1 }), [0, 1, 2, 3], null),
        ["reload: Vehicle 1 reloads at depot 0 with no stop just after that."] =
            (With(Yard, new() { MaxReloads = 1 }), [1, 2, 3, 0], null),
        ["reload: Vehicle 1 reloads at depot 0, where it may not."] =
            (With(Yard, new() { MaxReloads = 1, ReloadDepots = [1] }) with { DepotCount = 2 }, [2, 0, 3], [2, 1, 3]),
        ["stops: Vehicle 1 makes 3 stops, and the limit is 2."] =
            (With(Yard, new() { MaxStops = 2, MaxReloads = 1 }) with { AllowUnserved = true }, [1, 2, 3], [1, 0, 2]),
        ["driving-time: Vehicle 1 is at the wheel for 1 h 12 min, and the limit is 56 min."] =
            (With(Yard, new() { MaxDrivingTime = 56, SpeedFactor = 0.25 }) with { ClockTimes = true }, [2, 1, 3], null),
        ["time-window: Vehicle 1 reaches stop 1 at 10:28, 2 h 28 min after its window closes at 08:00."] =
            (Yard with { Release = [0, 0, 625, 0], Closes = [None, 480, None, None], ClockTimes = true }, [1, 2, 3],
                null),
        ["time-window: Vehicle 1 reaches stop 1 at 9, 1 after its last window closes at 8."] =
            (Yard with { Closes = [None, 8, None, None], Windows = [[], [new(0, 1), new(6, 8)], [], []] }, [2, 1, 3],
                [1, 2, 3]),
        ["break: Vehicle 1 starts its break tea at 10, 5 after its latest start at 5."] =
            (With(Yard, new() { ShiftStart = 10, Breaks = [new() { Name = "tea", Windows = [new(0, 5)] }] }), [1, 2, 3],
                null),
        ["break: Vehicle 1 takes its break with 6 aboard, and the most allowed then is 5."] = (
            With(Returns, new() { Breaks = [new() { MaxLoad = [5] }] }) with
            {
                Demands = [[0, 4, 3, 6]],
                AllowUnserved = true,
            },
            [3],
            [1, 2]),
        ["road: Vehicle 1 goes from 1 to 0, where there is no road."] =
            (Problems.At((0, 0), (1, 0)) with { Profiles = [new("") { CostMatrix = [0, 1, None, 0] }] }, [1], null),
    };

    public static TheoryData<string> Messages => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_broken_rule_is_named_in_a_planners_words(string message)
    {
        var (data, bad, good) = Faults[message];

        var violation = Assert.Single(Check(data, bad).Violations);

        Assert.Equal((message, 0), ($"{violation.Rule}: {violation.Message}", violation.Route));
        Assert.True(PlanChecker.Excess(data.Build(), new Route(0, bad)) > 0);
        Assert.Empty(good is null ? [] : Check(data, good).Violations);
    }

    [Fact]
    public void A_shipment_may_not_change_vehicles() => Assert.Equal(
        [("shipment", 0, 1), ("shipment", 1, 3)],
        Check(Parcel, [2, 1], [3]).Violations.Select(each => (each.Rule, each.Route, each.Place)));

    [Fact]
    public void A_route_costs_its_distance_tolls_and_times()
    {
        var type = new VehicleType
        {
            FixedCost = 1000,
            CostPerDistance = 2,
            CostPerDrivingHour = 60,
            CostPerServiceHour = 600,
            CostPerHour = 30,
            Profile = "lorry",
            SpeedFactor = 2,
            Breaks = [new() { Duration = 10 }],
        };
        var data = Problems.At((0, 0), (1, 0)) with
        {
            Fleet = [type],
            Profiles =
                [new("lorry") { DistanceMatrix = [0, 5, 6, 0], TimeMatrix = [0, 8, 12, 0], CostMatrix = [0, 7, 0, 0] }],
            Setup = [0, 1],
            Service = [0, 3],
        };

        Assert.Equal(1000 + 2 * 11 + 7 + 10 + 10 * 4 + 24 / 2, Check(data, [1]).Cost);
        Assert.Equal(1091, PlanChecker.Cost(data.Build(), new Route(0, [1])));
        Assert.Equal(0, PlanChecker.Cost(data.Build(), new Route(0, [])));
        Assert.Equal(11, Check(data with { Objective = Objective.Longest }, [1]).Cost);
    }

    [Fact]
    public void An_open_start_has_no_first_leg_and_no_depot_to_wait_for()
    {
        var route = Check(With(Yard, new() { OpenStart = true }) with { Opens = [50, 0, 0, 0] }, [1, 2, 3]).Routes[0];

        Assert.Equal((11, 0), (route.Distance, route.Departure));
    }

    [Fact]
    public void Priority_ranks_before_the_number_of_stops_and_after_the_rules()
    {
        var data = Yard.WithDemands(5, 5, 2, 2) with { AllowUnserved = true, Priorities = [0, 3, 1, 1] };

        Assert.True(Check(data, [1]).Score.Beats(Check(data, [2, 3]).Score));
        Assert.True(Check(data, [2, 3]).Score.Beats(Check(data, [1, 2, 3]).Score));
        Assert.Equal(2, Check(data, [1]).Score.LostPriority);
    }

    private static ProblemData With(ProblemData data, VehicleType type) => data with { Fleet = [type] };

    private static CheckedPlan Check(ProblemData data, params int[][] routes) =>
        PlanChecker.Check(data.Build(), Plan.Of(routes));
}
