using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Routing.Replanning;

namespace SomCluster.Solvers.Tests;

/// <summary>Days on a line, at a unit a minute, whose times are worked out by hand.</summary>
public class ReplanTests
{
    private static readonly VehicleType Van = new() { Name = "van", Count = 1 };

    /// <summary>A van is at a from 10 to 15, at b from 25 to 30, at c from 40 to 45, and home at 75.</summary>
    private static readonly Place A = At("a", 10), B = At("b", 20), C = At("c", 30);

    [Fact]
    public void A_van_finishes_the_leg_that_it_is_on_and_goes_on_from_there()
    {
        var before = Given(Day(Van, A, B, C), "a b c");

        var after = Replan(Day(Van, A, B, C, At("new", 15) with { Closes = 40 }), before, now: 20);

        Assert.Equal("van: a 10, b 25, new 35, c 55", Times(after));
        Assert.Equal([true, true, false, false], after.Routes[0].Stops.Select(visit => visit.Fixed));
        Assert.Equal(
            ["Stop new is new, after stop b, at 35.", "The times move, most at stop c: 15 later, at 55."],
            after.Changes.Select(change => change.Message));
    }

    [Fact]
    public void A_cancelled_order_does_not_move_the_times_of_the_past()
    {
        var late = C with { Opens = 100 };
        var before = Given(Day(Van, A, B, late), "a b c");

        var after = Replan(Day(Van, A, B), before, now: 72);

        Assert.Equal("van: a 70, b 85, c 100", Times(before));
        Assert.Equal("van: a 70, b 85", Times(after));
        Assert.Equal(("van", ChangeKind.Cancelled, "c"), after.Changes.Select(it =>
            (it.Vehicle, it.Kind, it.Id)).Single());
    }

    [Fact]
    public void Goods_at_the_depot_need_a_reload_or_a_van_that_is_still_there()
    {
        var van = Van with { Capacity = [10] };
        Place[] stops = [.. new[] { A, B, At("new", 21) }.Select(stop => stop with { Demand = [1] })];
        var before = Given(Day(van, stops[..2]), "a b");

        var stuck = Inline.Solve(Day(van, stops), Options(before, 12));
        var reloaded = Replan(Day(van with { MaxReloads = 1, ReloadTime = 4 }, stops), before, 12);
        var second = Replan(Day(van with { Count = 2 }, stops), before, 12);

        Assert.Equal("missing-stop", Assert.Single(stuck.Plan.Violations).Rule);
        Assert.Contains(stuck.Notes, note =>
            note.StartsWith("The goods of stop new are at the depot", StringComparison.Ordinal));
        Assert.Equal("van: a 10, b 25, new 75", Times(reloaded));
        Assert.Equal("van-1: a 10, b 25 | van-2: new 33", Times(second));
    }

    [Theory]
    [InlineData(21, "van-1: a 10, b 25, c 40 | van-2: far 31")]
    [InlineData(19, "van-1: a 10, b 25 | van-2: far 31, c 37")]
    public void An_order_changes_van_only_where_that_saves_more_than_the_upset(double upset, string expected)
    {
        var day = Day(Van with { Count = 2 }, A, B, C, At("far", 31));

        var after = Replan(day, Given(day, "a b c", "far"), now: 20, upset);

        Assert.Equal(expected, Times(after));
        Assert.Equal(
            upset < 20 ? ["van-1 Lost c van-2", "van-2 Gained c van-1"] : [],
            after.Changes.Select(change => $"{change.Vehicle} {change.Kind} {change.Id} {change.Other}"));
    }

    [Fact]
    public void Goods_and_shipments_that_are_aboard_stay_on_their_van_whatever_it_would_save()
    {
        var fleet = Van with { Count = 2, Capacity = [10] };
        var delivery = Day(fleet, A, B, C with { Demand = [1] }, At("far", 31));
        var shipment = Builder(fleet, B, At("far", 31)).AddShipment("box", A, C, 1).Build();

        Assert.All([delivery, shipment], day =>
            Assert.Empty(Replan(day, Given(day, "a b c", "far"), now: 20, upset: 0).Changes));
    }

    [Fact]
    public void The_goods_of_a_cancelled_order_still_take_room()
    {
        var van = Van with { Capacity = [10] };
        var (a, b) = (A with { Demand = [1], Collection = [1] }, B with { Demand = [6] });
        var before = Given(Day(van, a, b), "a b");

        bool Fits(double load) => Replan(Day(van, a, C with { Collection = [load] }), before, now: 12).Feasible;

        Assert.True(Fits(3));
        Assert.False(Fits(4));
    }

    [Fact]
    public void They_take_room_in_each_later_replan_too_but_a_collection_that_is_corrected_frees_it()
    {
        var van = Van with { Capacity = [10] };
        var (a, b) = (A with { Demand = [1], Collection = [1] }, B with { Demand = [6] });
        var first = Replan(Day(van, a), Given(Day(van, a, b), "a b"), now: 12);
        var second = Replan(Day(van, a), first, now: 13);
        var overstated = Given(Day(van, a with { Collection = [7] }), "a");

        bool Fits(CheckedPlan before, double load) =>
            Replan(Day(van, a, C with { Collection = [load] }), before, now: 14).Feasible;

        Assert.Equal([true, false, true, false], [Fits(first, 3), Fits(first, 4), Fits(second, 3), Fits(second, 4)]);
        Assert.True(Fits(overstated, 9));
    }

    [Fact]
    public void A_break_that_is_taken_is_not_taken_again_and_a_van_at_home_sets_out_from_there()
    {
        var van = Van with { Breaks = [new() { Duration = 10, Windows = [new(15, 15)] }] };
        var before = Given(Day(van, A, B), "a b");

        var after = Replan(Day(van, A, B, At("new", -7)), before, now: 90);

        Assert.Equal("van: a 10, b 35, new 97", Times(after));
        Assert.Equal(["", "", "", "yard"], after.Routes[0].Steps.Select(step => step.Via));
        Assert.Equal(54, after.Distance);
    }

    [Fact]
    public void A_delay_in_the_plan_is_believed_and_lateness_that_is_past_is_only_noted()
    {
        var day = Day(Van, A, B with { Closes = 30 }, C);
        var route = InitialPlan.Of(Given(day, "a b c")).Routes[0];
        var delayed = route with { Steps = [route.Steps[0] with { Departure = 28 }, .. route.Steps[1..]] };

        var result = Inline.Solve(day, new SolveOptions { Iterations = 100, InitialPlan = new([delayed]), Now = 30 });

        Assert.True(result.Plan.Feasible);
        Assert.Equal("van: a 10, b 38, c 53", Times(result.Plan));
        Assert.Contains("Vehicle van is 8 late at stop b, which can no longer be helped.", result.Notes);
    }

    [Theory]
    [InlineData("b a c|far", "has been to stop a")]
    [InlineData("a b|far c", "whose goods are on vehicle van-1")]
    [InlineData("a b c new|far", "has left without the goods of stop new")]
    public void A_plan_made_by_hand_is_held_to_the_past(string routes, string words)
    {
        var fleet = Van with { Count = 2, Capacity = [10] };
        Place[] stops = [A, B, C with { Demand = [1] }, At("far", 31), At("new", 32) with { Demand = [1], Penalty = 5 }];
        var day = Day(fleet, stops);

        var verdict =
            Review.Of(day, Given(day, routes.Split('|')).Plan, InitialPlan.Of(Given(day, "a b c", "far")), 20).Plan;

        Assert.Equal(PastRule.Name, Assert.Single(verdict.Violations).Rule);
        Assert.Contains(words, verdict.Violations[0].Message);
    }

    [Fact]
    public void A_vehicle_on_the_road_cannot_leave_the_fleet_and_only_auto_replans()
    {
        var before = Given(Day(Van with { Count = 2 }, A, B), "a", "b");
        string Refusal(SolveOptions options) =>
            Assert.Throws<InputException>(() => Inline.Solve(Day(Van, A, B), options)).Message;

        Assert.StartsWith("Vehicle van-2 left at 0, and the fleet no longer has it.", Refusal(Options(before, 5)));
        Assert.Contains("Only auto", Refusal(Options(before, 0) with { Method = "savings" }));
        Assert.Contains("initial plan", Refusal(new SolveOptions { Now = 5 }));
        Assert.Contains(Replan(Day(Van, A, B), before, 0).Changes, change =>
            change is { Vehicle: "van-2", Kind: ChangeKind.Lost });
    }

    [Fact]
    public void A_replan_is_the_same_on_any_workers_and_through_crashes()
    {
        var day = WorkingDays.Of(40, WorkingDays.EveryRule).Build();
        var before = Inline.Solve(day.Without("7"), new SolveOptions { Iterations = 500 }).Plan;
        var options = Options(before, before.Routes[0].Stops[1].Departure, 1);

        Assert.Equal(Inline.Solve(day, options, workers: 3).Routes(), Inline.SolveThroughCrashes(day, options).Routes());
    }

    [Fact]
    public void A_plain_start_from_a_plan_leaves_each_route_with_its_driver()
    {
        var (west, east) = (At("west", -10) with { Demand = [1] }, At("east", 10) with { Demand = [1] });
        var van = Van with { Capacity = [1] };
        var day = Builder(van with { Name = "Ann" }, west, east, At("new", 11) with { Demand = [0] })
            .AddVehicles(van with { Name = "Bob" }).AddVehicles(van with { Name = "Cy" }).Build();
        var before = PlanChecker.Check(day, new Plan([new Route(2, [1]), new Route(1, [2])]));

        var after = Inline.Solve(day, new SolveOptions { Iterations = 100, InitialPlan = InitialPlan.Of(before) }).Plan;

        Assert.Equal(["Cy 1", "Bob 2"], after.Routes.Select(route => $"{route.Vehicle} {route.Stops.Count}"));
    }

    [Fact]
    public void A_margin_is_kept_by_the_departure_and_by_the_routes_and_slack_is_to_the_true_window()
    {
        var builder = Builder(Van with { Count = 2 }, A with { Closes = 50 }, B with { Opens = 100, Closes = 103 });
        builder.Margin = 12;

        var plan = Inline.Solve(builder.Build(), new SolveOptions { Iterations = 100 }).Plan;
        builder.Margin = 41;
        var broken = Assert.Single(PlanChecker.Check(builder.Build(), plan.Plan).Violations);

        Assert.Equal("van-1: a 38, b 53", Times(plan));
        Assert.Equal([12, 3], plan.Routes[0].Stops.Select(visit => visit.Slack));
        Assert.Equal(("margin", 1), (broken.Rule, broken.Amount));
        Assert.False(Inline.Solve(builder.Build(), new SolveOptions { Iterations = 100 }).Plan.Feasible);
    }

    private static Place At(string id, double x) => new(id, x, 0) { Service = 5 };

    private static ProblemBuilder Builder(VehicleType fleet, params Place[] stops) =>
        stops.Aggregate(new ProblemBuilder().AddDepot(new("yard", 0, 0)).AddVehicles(fleet), (day, stop) =>
            day.AddStop(stop));

    private static Problem Day(VehicleType fleet, params Place[] stops) => Builder(fleet, stops).Build();

    private static CheckedPlan Given(Problem day, params string[] routes) => PlanChecker.Check(
        day, Plan.Of(routes.Select(route => Array.ConvertAll(route.Split(' '), id => Array.IndexOf(day.Data.Ids, id)))));

    private static SolveOptions Options(CheckedPlan before, double now, double? upset = null) =>
        new() { Iterations = 300, InitialPlan = InitialPlan.Of(before), Now = now, Upset = upset };

    private static CheckedPlan Replan(Problem day, CheckedPlan before, double now, double? upset = null) =>
        Inline.Solve(day, Options(before, now, upset)).Plan;

    private static string Times(CheckedPlan plan) => string.Join(" | ", plan.Routes.Select(route =>
        $"{route.Vehicle}: {string.Join(", ", route.Stops.Select(visit => $"{visit.Id} {visit.Arrival}"))}"));
}
