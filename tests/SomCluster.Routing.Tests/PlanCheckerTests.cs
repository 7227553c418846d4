using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class PlanCheckerTests
{
    private const double None = double.PositiveInfinity;

    /// <summary>A rectangle of 3 by 4, so that the way round is 14 and a diagonal 5.</summary>
    private static readonly ProblemData Yard = Problems.At((0, 0), (3, 0), (3, 4), (0, 4));

    [Fact]
    public void A_plan_gets_its_distances_and_loads()
    {
        var plan = Check(Yard.WithDemands(5, 2, 3, 4), [1, 2], [3]);

        Assert.True(plan.Feasible);
        Assert.Equal((20, 20, 12), (plan.Cost, plan.Distance, plan.Longest));
        Assert.Equal([("1", 12.0, 5.0), ("2", 8, 4)],
            plan.Routes.Select(route => (route.Vehicle, route.Distance, route.Load[0])));
    }

    [Fact]
    public void The_cost_is_the_fleets_costs_plus_penalties()
    {
        var data =
            With(new VehicleType { FixedCost = 100, CostPerDistance = 2 }) with { Penalties = [0, None, None, 7] };

        var plan = Check(data, [1, 2], []);

        Assert.Equal((true, 100 + 2 * 12 + 7), (plan.Feasible, plan.Cost));
        Assert.Equal(["3"], plan.Unserved);
    }

    [Fact]
    public void A_route_may_be_open_or_end_at_another_depot()
    {
        Assert.Equal(10, Check(With(new VehicleType { Open = true }), [1, 2, 3]).Cost);
        Assert.Equal(
            4 + 3 + 4, Check(With(new VehicleType { Start = 1, End = 0 }) with { DepotCount = 2 }, [2, 3]).Cost);
    }

    [Fact]
    public void A_vehicle_leaves_as_late_as_saves_waiting()
    {
        // Stop 1 closes at 10, so the vehicle leaves at 7 and still waits for stop 2.
        var data = Yard with { Opens = [0, 0, 20, 0], Closes = [99, 10, 30, 99], Service = [50, 1, 2, 3] };

        var route = Check(data, [1, 2, 3]).Routes.Single();

        Assert.Equal((7, 25), (route.Departure, route.Duration));
        Assert.Equal(
            [("1", 10.0, 0.0, 11.0), ("2", 15, 5, 22), ("3", 25, 0, 28)],
            route.Stops.Select(visit => (visit.Id, visit.Arrival, visit.Wait, visit.Departure)));
    }

    [Fact]
    public void Limits_may_be_met_exactly()
    {
        var type = new VehicleType { Capacity = [0.6], MaxDistance = 14, MaxDuration = 14, ShiftEnd = 14, Count = 1 };
        var data = Yard.WithDemands(1, 0.1, 0.2, 0.3) with { Fleet = [type], Closes = [14, 3, 7, 10] };

        Assert.Empty(Check(data, [1, 2, 3]).Violations);
    }

    [Fact]
    public void A_missing_or_repeated_stop_is_named()
    {
        AssertBreaks("missing-stop", 1, "Stop 2", Check(Yard, [1, 3]));
        AssertBreaks("repeated-stop", 2, "Stop 1", Check(Yard, [1, 2, 1], [3, 1]));
        Assert.True(Check(Yard with { AllowUnserved = true }, [1, 3]).Feasible);
    }

    [Fact]
    public void Each_kind_of_load_has_its_capacity()
    {
        var data = With(new VehicleType { Capacity = [9, 4] }) with
        {
            LoadNames = ["weight", "volume"],
            Demands = [[0, 2, 3, 4], [0, 2, 2, 2]],
        };

        AssertBreaks("capacity", 2, "6 of volume", Check(data, [1, 2, 3]));
    }

    [Fact]
    public void Each_limit_of_a_route_is_named_with_its_excess()
    {
        AssertBreaks("distance", 1, "14", Check(With(new VehicleType { MaxDistance = 13 }), [1, 2, 3]));
        AssertBreaks("shift", 4, "19", Check(With(new VehicleType { ShiftStart = 5, ShiftEnd = 15 }), [1, 2, 3]));
        AssertBreaks("time-window", 2, "stop 2", Check(Yard with { Closes = [99, 99, 5, 99] }, [1, 2, 3]));
        AssertBreaks("time-window", 3, "depot", Check(Yard with { Closes = [11, 99, 99, 99] }, [1, 2, 3]));
        AssertBreaks("duration", 6, "20",
            Check(With(new VehicleType { MaxDuration = 14 }) with { Service = [0, 1, 2, 3] }, [1, 2, 3]));
    }

    [Fact]
    public void Vehicles_are_counted_by_type_and_in_all()
    {
        var mixed = With(new VehicleType { Name = "van", Count = 1 }, new VehicleType());

        AssertBreaks("vehicles", 1, "van", Check(mixed, [1, 2], [3]));
        AssertBreaks("vehicles", 1, "limit is 2", Check(Yard with { VehicleLimit = 2 }, [1], [2], [3]));
    }

    [Fact]
    public void A_missing_road_is_missing_one_way_only()
    {
        var data = Problems.At((0, 0), (1, 0), (2, 0)) with { DistanceMatrix = [0, 1, 1, 1, 0, None, 1, 1, 0] };

        AssertBreaks("road", 1, "from 1 to 2", Check(data, [1, 2]));
        Assert.True(Check(data, [2, 1]).Feasible);
    }

    [Theory]
    [InlineData(0, -1)]
    [InlineData(0, 4)]
    [InlineData(1, 1)]
    public void A_place_or_type_that_does_not_exist_is_bad_input(int type, int stop) =>
        Assert.Throws<InputException>(() => PlanChecker.Check(Yard.Build(), new Plan([new Route(type, [stop])])));

    [Fact]
    public void Vehicles_are_named_by_type_or_numbered_through_the_fleet()
    {
        var data = With(new() { Name = "bike", Count = 1 }, new() { Name = "van", Count = 2 }, new() { Count = 1 });

        var plan = PlanChecker.Check(data.Build(), new Plan([new(0, [1]), new(1, []), new(1, [2]), new(2, [3])]));

        Assert.Equal(["bike", "van-2", "4"], plan.Routes.Select(route => route.Vehicle));
    }

    [Fact]
    public void Each_objective_ranks_plans_its_own_way()
    {
        // Alone, each stop takes 2 or 4. Together they take 1 + 9 + 2.
        var data = Problems.At((0, 0), (1, 0), (2, 0)) with { DistanceMatrix = [0, 1, 2, 1, 0, 9, 2, 9, 0] };
        var fewest = data with { Objective = Objective.Vehicles };
        var longest = Yard with { Objective = Objective.Longest };

        Assert.True(Check(data, [1], [2]).Score.Beats(Check(data, [1, 2]).Score));
        Assert.True(Check(fewest, [1, 2]).Score.Beats(Check(fewest, [1], [2]).Score));
        Assert.True(Check(longest, [1, 2], [3]).Score.Beats(Check(longest, [1, 2, 3]).Score));
        Assert.Equal(12, Check(longest, [1, 2], [3]).Cost);
    }

    [Fact]
    public void Keeping_the_rules_and_serving_stops_come_before_cost()
    {
        var data = Yard.WithDemands(5, 2, 3, 4) with { AllowUnserved = true };

        Assert.True(Check(data, [1], [2], [3]).Score.Beats(Check(data, [1, 2]).Score));
        Assert.True(Check(data, [1, 2]).Score.Beats(Check(data, [1, 2, 3]).Score));
        Assert.False(Check(data, [1, 2]).Score.Beats(Check(data, [2, 1]).Score));
    }

    private static ProblemData With(params VehicleType[] fleet) => Yard with { Fleet = fleet };

    private static CheckedPlan Check(ProblemData data, params int[][] routes) =>
        PlanChecker.Check(data.Build(), new Plan([.. routes.Select(stops => new Route(0, stops))]));

    private static void AssertBreaks(string rule, double amount, string words, CheckedPlan plan)
    {
        var violation = Assert.Single(plan.Violations);
        Assert.Equal((rule, amount), (violation.Rule, violation.Amount));
        Assert.Contains(words, violation.Message);
        Assert.False(plan.Feasible || plan.Score.Feasible);
    }
}
