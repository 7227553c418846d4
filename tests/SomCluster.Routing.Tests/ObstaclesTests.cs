using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class ObstaclesTests
{
    private const double None = double.PositiveInfinity;

    private static readonly ProblemData Street = Problems.At((0, 0), (10, 0), (20, 0), (30, 0));

    private static readonly Dictionary<string, ProblemData> Hopeless = new()
    {
        ["Stop 2 cannot be served: its demand of 11 is above the capacity of 10."] = Street.WithDemands(10, 1, 11, 1),
        ["Stop 2 cannot be served: its demand of 11 is above the largest capacity of 10."] =
            Street.WithDemands(10, 1, 11, 1) with
            {
                Fleet = [new() { Capacity = [5] }, new() { Capacity = [10] }, new() { Capacity = [20], Count = 0 }],
            },
        ["The total demand of 21 needs at least 3 vehicles of capacity 10, and the limit is 2."] =
            Street.WithDemands(10, 7, 7, 7) with { VehicleLimit = 2 },
        ["The total demand of 21 is above the 18 that the fleet can carry."] = Street.WithDemands(10, 7, 7, 7) with
        {
            Fleet = [new() { Capacity = [8], Count = 5 }, new() { Capacity = [10], Count = 1 }],
            VehicleLimit = 2,
        },
        ["3 stops each need a vehicle of their own"] = Street.WithDemands(10, 6, 6, 6) with { VehicleLimit = 2 },
        ["Stop 3 cannot be served: the earliest arrival is at 08:30, 5 after its window closes at 08:25."] =
            Street with { Opens = [480, 0, 0, 0], Closes = [None, None, None, 505], ClockTimes = true },
        ["ends at 60 at the earliest, and the depot closes at 50"] = Street with { Closes = [50, None, None, None] },
        ["ends at 65 at the earliest, and the shift ends at 60"] =
            Street with { Fleet = [new() { ShiftStart = 5, ShiftEnd = 60 }] },
        ["a duration of at least 61, and the limit is 60"] =
            Street with { Fleet = [new() { MaxDuration = 60 }], Service = [0, 0, 0, 1] },
        ["a distance of at least 30, and the limit is 25"] =
            Street with { Fleet = [new() { MaxDistance = 25, Open = true }] },
        ["Service at the stops takes 300 in all, before any driving, and the fleet can work 200."] =
            Street with { Fleet = [new() { MaxDuration = 200, Count = 1 }], Service = [0, 100, 100, 100] },
        ["Stop 1 cannot be served: no road leads from there to the depot."] =
            Problems.At((0, 0), (1, 1)) with { DistanceMatrix = [0, 1, None, 0] },
        ["For type bike, its demand of 9 is above the capacity of 5. For type van, a route that"] =
            Street.WithDemands(10, 1, 1, 9) with
            {
                Fleet = [new() { Name = "bike", Capacity = [5] }, new() { Name = "van", MaxDistance = 50 }],
            },
    };

    public static TheoryData<string> Proofs => [.. Hopeless.Keys];

    [Theory]
    [MemberData(nameof(Proofs))]
    public void A_proof_gives_the_stop_and_the_numbers(string proof) =>
        Assert.Contains(proof, Obstacles.Of(Hopeless[proof].Build())[0]);

    [Theory]
    [MemberData(nameof(Proofs))]
    public void Stops_that_may_be_left_out_are_no_obstacle(string proof)
    {
        var data = Hopeless[proof];

        Assert.Empty(Obstacles.Of((data with { AllowUnserved = true }).Build()));
        Assert.Empty(Obstacles.Of((data with { Penalties = [.. data.Ids.Select(_ => 1.0)] }).Build()));
    }

    [Fact]
    public void A_detour_that_beats_the_direct_leg_is_no_obstacle()
    {
        var data = Problems.At((0, 0), (1, 0), (2, 0)) with { DistanceMatrix = [0, 1, 50, 1, 0, 1, 1, 1, 0] };

        Assert.Empty(Obstacles.Of((data with { Closes = [None, None, 2] }).Build()));
        Assert.Contains("arrival is at 2", Obstacles.Of((data with { Closes = [None, None, 1] }).Build())[0]);
    }

    [Fact]
    public void Legs_that_round_to_nothing_are_no_obstacle()
    {
        var data =
            Problems.At((0, 0), (0.4, 0), (0.8, 0)) with { Rounding = Rounding.Nearest, Closes = [None, None, 0] };

        Assert.Empty(Obstacles.Of(data.Build()));
    }

    [Fact]
    public void Ten_tenths_fit_one_vehicle() => Assert.Empty(Obstacles.Of(
        (Problems.Scattered(10).WithDemands(1, [.. Enumerable.Repeat(0.1, 10)]) with { VehicleLimit = 1 }).Build()));

    [Fact]
    public void Many_barred_stops_are_counted_and_not_all_named()
    {
        var proofs = Obstacles.Of(Problems.Scattered(500, capacity: 0.5).Build());

        Assert.Equal(12, proofs.Length);
        Assert.Equal("In all, 500 stops cannot be served.", proofs[10]);
    }

    [Fact]
    public void No_problem_with_a_proof_has_a_feasible_plan()
    {
        var proved = Enumerable.Range(0, 2000).Select(seed => SmallProblems.Draw(seed, 4))
            .Where(problem => Obstacles.Of(problem).Length > 0).ToList();

        Assert.InRange(proved.Count, 200, 1500);
        Assert.DoesNotContain(proved, problem =>
            SmallProblems.AllPlans(problem).Any(plan => PlanChecker.Check(problem, plan).Feasible));
    }
}
