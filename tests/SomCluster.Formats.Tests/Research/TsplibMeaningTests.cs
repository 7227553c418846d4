using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class TsplibMeaningTests
{
    [Theory]
    [InlineData("EUC_2D", "-30 40.6", 50)]
    [InlineData("EXACT_2D", "0 40.6", 40.6)]
    [InlineData("CEIL_2D", "30 40.1", 51)]
    [InlineData("MAN_2D", "30 -40.6", 71)]
    [InlineData("MAX_2D", "30 40.6", 41)]
    [InlineData("ATT", "30 11", 11)]
    [InlineData("GEO", "1.50 0", 205)]
    [InlineData("EUC_3D", "10 20 20", 30)]
    [InlineData("MAN_3D", "10 20 20", 50)]
    [InlineData("MAX_3D", "10 20 25", 25)]
    [InlineData("XRAY1", "350 2 3", 1000)]
    [InlineData("XRAY2", "350 2 3", 800)]
    [InlineData("EUC_2D", "3e9 4e9", 5e9)]
    public void Each_edge_weight_type_has_its_rule(string type, string point, double distance)
    {
        var origin = string.Join(' ', point.Split(' ').Select(_ => "0"));

        Assert.Equal(distance, Texts.Read(Tsp(type, origin, point)).Distance(0, 1));
    }

    [Theory]
    [InlineData("FULL_MATRIX", "0 1 2 3 1 0 4\n5 2 4 0 6 3\n5 6 0")]
    [InlineData("UPPER_ROW", "1 2\n3 4 5 6")]
    [InlineData("LOWER_ROW", "1 2 4 3\n5 6")]
    [InlineData("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0")]
    [InlineData("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0")]
    [InlineData("UPPER_COL", "1 2 4 3 5 6")]
    [InlineData("LOWER_COL", "1 2 3 4 5 6")]
    [InlineData("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0")]
    [InlineData("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0")]
    public void Each_layout_gives_the_same_matrix_which_overrides_coordinates(string layout, string numbers)
    {
        var text =
            Examples.Vrplib.With("EUC_2D", $"EXPLICIT\nEDGE_WEIGHT_FORMAT : {layout}\nEDGE_WEIGHT_SECTION\n{numbers}");

        Assert.Equal([0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0], Texts.Read(text).Data.DistanceMatrix);
    }

    [Fact]
    public void One_way_distances_that_break_the_triangle_inequality_are_taken_as_given()
    {
        var problem = Texts.Read(Examples.Matrix);

        Assert.Equal(
            (1, 1 + 3 + 4, 50 + 5 + 2), (problem.MaxVehicles, Check(problem, 1, 2).Cost, Check(problem, 2, 1).Cost));
    }

    [Fact]
    public void A_map_inside_the_unit_square_is_not_rounded_unless_asked()
    {
        var text = Tsp("EUC_2D", "0 0", "0 0.25");

        Assert.Equal(0.25, Texts.Read(text).Distance(0, 1));
        Assert.Contains("not rounded", Assert.Single(Texts.Reading(text).Notices));
        Assert.Equal(0, Texts.Read(text, new ReadOptions { Rounding = Rounding.Nearest }).Distance(0, 1));
    }

    [Fact]
    public void Coordinates_far_from_the_origin_lose_nothing() =>
        Assert.Equal(50, Texts.Read(Tsp("EUC_2D", "900000000001 -7e11", "900000000031 -700000000040")).Distance(0, 1));

    [Fact]
    public void No_stops_one_stop_and_stops_at_one_place_are_problems()
    {
        Assert.Equal((true, 0),
            (Check(Texts.Read(Tsp("EUC_2D", "5 5"))).Feasible, Check(Texts.Read(Tsp("EUC_2D", "5 5"))).Cost));
        Assert.Equal(40, Check(Texts.Read(Tsp("EUC_2D", "0 0", "0 20")), 1).Cost);
        Assert.Equal(0, Check(Texts.Read(Tsp("EUC_2D", "5 5", "5 5", "5 5")), 1, 2).Cost);
    }

    [Fact]
    public void Ten_demands_of_a_tenth_fit_a_capacity_of_one()
    {
        var demands = string.Concat(Enumerable.Range(2, 10).Select(id => $"{id} 0.1\n"));
        var text = Tsp("EUC_2D", [.. Enumerable.Range(0, 11).Select(x => $"{10 * x} 0")]).With("TSP", "CVRP");

        var plan =
            Check(Texts.Read($"{text}CAPACITY: 1\nDEMAND_SECTION\n1 0\n{demands}"), [.. Enumerable.Range(1, 10)]);

        Assert.Equal((true, 200), (plan.Feasible, plan.Cost));
    }

    [Fact]
    public void The_depot_need_not_be_the_first_node()
    {
        var problem = Texts.Read(Examples.Vrplib.With("1 0\n2 4\n3 5", "1 5\n2 4\n3 0").With("1\n-1", "3\n-1"));

        Assert.Equal(["3", "1", "2", "4"], problem.Data.Ids);
        Assert.Equal([0, 5, 4, 6], problem.Data.Demands[0]);
        Assert.Equal(50, problem.Distance(0, 1));
    }

    [Fact]
    public void Only_the_key_VEHICLES_limits_the_fleet()
    {
        Assert.Equal(VehicleType.Unlimited,
            Texts.Read(Examples.Vrplib.With("yard", "y-n4-k2\nCOMMENT : No of trucks: 2")).MaxVehicles);
        Assert.Equal(9, Texts.Read(Examples.Vrplib.With("yard", "yard\nVEHICLES : 9")).MaxVehicles);
    }

    [Theory]
    [InlineData("DISTANCE : 120", true)]
    [InlineData("DISTANCE : 119", false)]
    [InlineData("DISTANCE : 140\nSERVICE_TIME : 10", true)]
    [InlineData("DISTANCE : 139\nSERVICE_TIME : 10", false)]
    public void DISTANCE_counts_service_times(string keys, bool feasible) => Assert.Equal(
        feasible, PlanChecker.Check(Texts.Read(Examples.Vrplib.With("yard", $"yard\n{keys}")), Plan.Of([[1, 2], [3]]))
            .Feasible);

    [Theory]
    [InlineData("4 20")]
    [InlineData("4 20 inf")]
    [InlineData("4 20 Infinity")]
    public void A_window_may_have_no_end(string row)
    {
        var problem = Texts.Read(Examples.Fleet.With("4 20 300", row));

        Assert.Equal((20, double.PositiveInfinity), (problem.Opens(3), problem.Closes(3)));
    }

    [Fact]
    public void Equal_vehicles_become_one_type_and_keep_their_numbers()
    {
        var problem = Texts.Read(Examples.Fleet);

        var plan = PlanChecker.Check(problem, Texts.ReadPlan("Route #1:\nRoute #2: 2\nRoute #3: 3\n", problem).Plan);

        Assert.Equal([(2, 5.0, 0, 450.0), (1, 20, 1, 450)],
            problem.Fleet.Select(t => (t.Count, t.Capacity[0], t.Start, t.MaxDuration)));
        Assert.Equal(["2", "3"], plan.Routes.Select(route => route.Vehicle));
        Assert.Equal((true, 100 + 100 + 300 + 2 * 100), (plan.Feasible, plan.Cost));
    }

    [Fact]
    public void A_prize_is_the_penalty_for_leaving_a_stop_out() => Assert.Equal(
        60 + 7 + 8, Check(Texts.Read(Examples.Vrplib.With("EOF", "PRIZE_SECTION\n1 0\n2 0\n3 7\n4 8")), 1).Cost);

    private static string Tsp(string type, params string[] points) =>
        $"TYPE: TSP\nDIMENSION: {points.Length}\nEDGE_WEIGHT_TYPE: {type}\nNODE_COORD_SECTION\n"
        + string.Concat(points.Select((point, index) => $"{index + 1} {point}\n"));

    private static CheckedPlan Check(Problem problem, params int[] stops) =>
        PlanChecker.Check(problem, Plan.Of([stops]));
}
