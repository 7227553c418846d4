using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class ObstaclesTests
{
    private const double None = double.PositiveInfinity;

    private static readonly ProblemData Street = Problems.At((0, 0), (10, 0), (20, 0), (30, 0));

    /// <summary>A parcel of 6 from the far end of the street to the near one.</summary>
    private static readonly ProblemData Parcel =
        Street.WithDemands(10, 0, 0, 0) with { Shipments = [new("p", 3, 1, [6])] };

    private static readonly VehicleType[] Fitters =
        [new() { Name = "ann", Count = 1, Skills = ["gas"], MaxStops = 1 },
            new() { Name = "bob", Skills = ["ladder"] }];

    private static readonly DriverBreak Lunch = new() { Name = "lunch", Duration = 30, Windows = [new(720, 750)] };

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
        ["Stop 3 cannot be served: the earliest arrival is at 08:30, 5 min after its window closes at 08:25."] =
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
        ["Stop 2 cannot be served: it needs the skill crane, which no vehicle has."] =
            Street with { Fleet = Fitters, Skills = [[], [], ["gas", "crane"], []] },
        ["it needs the skills gas and ladder, which no one vehicle has together."] =
            Street with { Fleet = Fitters, Skills = [[], [], ["gas", "ladder"], []] },
        ["only type bob may serve it, and no such vehicle has the skill gas."] =
            Street with { Fleet = Fitters, Skills = [[], [], ["gas"], []], Pins = [[], [], [1], []] },
        ["only type 2 may serve it, and the fleet has no such vehicle."] =
            Street with { Fleet = [new(), new() { Count = 0 }], Pins = [[], [], [1], []] },
        ["its pickup and its delivery name different vehicles."] =
            Parcel with { Fleet = Fitters, Pins = [[], [0], [], [1]] },
        ["makes at least 2 stops, and the limit is 1. Only vehicle ann may serve it."] =
            Parcel with { Fleet = Fitters, Skills = [[], ["gas"], [], []] },
        ["2 stops are kept for vehicle ann. For them alone"] =
            Street with { Fleet = Fitters, Pins = [[], [0], [0], []] },
        ["2 stops need the skill gas. For them alone: There are 2 stops to serve, and the fleet may make 1."] =
            Street with { Fleet = Fitters, Skills = [[], ["gas"], ["gas"], []] },
        ["Shipment p from stop 3 to stop 1 cannot be served: its delivery closes at 09:00, before its pickup opens at 10:00."] =
            Parcel with { Opens = [0, 0, 0, 600], Closes = [None, 540, None, None], ClockTimes = true },
        ["the earliest arrival at its delivery is at 50, 1 after its window closes at 49."] =
            Parcel with { Closes = [None, 49, None, None] },
        ["its load of 6 is above the capacity of 5."] =
            Parcel with { Fleet = [new() { Capacity = [5], MaxReloads = 3 }] },
        ["its collection of 11 is above the capacity of 10."] =
            Street.WithDemands(10, 1, 1, 1) with { Collections = [[0, 0, 11, 0]] },
        ["a collection must follow a delivery, and no stop has a demand."] =
            Street.WithDemands(10, 0, 0, 0) with
            {
                Collections = [[0, 0, 1, 0]],
                Backhauls = Backhauls.LastAndNeverAlone,
            },
        ["The total demand of 21 is above the 20 that the fleet can carry with all its reloads."] =
            Street.WithDemands(10, 7, 7, 7) with { Fleet = [new() { Capacity = [10], Count = 1, MaxReloads = 1 }] },
        ["its goods are released at 90, so the earliest arrival is at 110, 10 after its window closes at 100."] =
            Street with { Release = [0, 0, 90, 0], Closes = [None, None, 100, None] },
        ["takes at least 2 h of driving, and the limit is 1 h 40 min."] =
            Street with { Fleet = [new() { MaxDrivingTime = 100, SpeedFactor = 0.5 }], ClockTimes = true },
        ["Stop 1 cannot be served: the break lunch (30 min, starting from 12:00 to 12:30) fits nowhere on a route that"] =
            Street with
            {
                Fleet = [new() { Breaks = [new() { Duration = 5 }, Lunch] }],
                Opens = [0, 700, 0, 0],
                Closes = [None, 740, None, None],
                Service = [0, 60, 0, 0],
                ClockTimes = true,
            },
        ["the driver's breaks do not all fit"] = Street with { Fleet = [new() { Breaks = [Lunch, Lunch, Lunch] }] },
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
    public void A_way_through_a_reload_is_no_obstacle()
    {
        // The delivery is near the depot only, and far from its pickup.
        var data = Problems.At((0, 0), (1, 0), (2, 0)) with
        {
            DistanceMatrix = [0, 1, 1, 1, 0, 50, 1, 50, 0],
            Shipments = [new("", 1, 2, [])],
        };

        Assert.Empty(Obstacles.Of((data with { Fleet = [new() { MaxDistance = 4, MaxReloads = 1 }] }).Build()));
        Assert.NotEmpty(Obstacles.Of((data with { Fleet = [new() { MaxDistance = 4 }] }).Build()));
    }

    [Fact]
    public void No_proof_is_false_under_any_mix_of_rules()
    {
        var (proved, hopeless) = (0, 0);
        for (var seed = 0; seed < 2500; seed++)
        {
            var problem =
                Tightened(MixedProblems.Make(seed, 1 + seed % 5, MixedProblems.EveryRule, anyUnits: true), seed);
            var (proofs, optimum) = (Obstacles.Of(problem), Exhaustive.Solve(problem));

            Assert.True(proofs.Length == 0 || optimum is null, $"Seed {seed}: {proofs.FirstOrDefault()}");
            (proved, hopeless) = (proved + Math.Sign(proofs.Length), hopeless + (optimum is null ? 1 : 0));
        }

        Assert.InRange(proved, Math.Max(300, hopeless * 3 / 5), hopeless);
    }

    [Fact]
    public void No_route_at_all_serves_a_stop_that_is_barred()
    {
        var reasons = new HashSet<string>();
        for (var seed = 0; seed < 2500; seed++)
        {
            var problem =
                Tightened(MixedProblems.Make(seed, 1 + seed % 5, MixedProblems.EveryRule, anyUnits: true), seed);
            var obstacles = new StopObstacles(problem);
            var sets = Enumerable.Range(1, (1 << problem.StopCount) - 1).Select(set => set << problem.DepotCount);
            foreach (var stop in problem.Stops.Where(obstacles.Bars))
            {
                var routes = problem.Fleet.Select((_, type) => new CheapestRoutes(problem, type))
                    .SelectMany(cheapest => sets.Where(set => (set & (1 << stop)) != 0).Select(cheapest.For));

                Assert.True(routes.All(route => route is null), $"Seed {seed}: {obstacles.Explain(stop).Message}");
                reasons.Add(obstacles.Explain(stop).Reason);
            }
        }

        Assert.Equal(RouteRoom.Rules.Order(), reasons.Order());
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

    /// <summary>With every stop required, and limits that are often too tight.</summary>
    private static Problem Tightened(Problem problem, int seed)
    {
        var share = 0.4 + 0.1 * (seed % 7);
        return new Problem(problem.Data with
        {
            AllowUnserved = false,
            Penalties = [],
            Fleet = [.. problem.Fleet.Select(type => type with
            {
                Count = Math.Min(type.Count, 2),
                Capacity = [.. type.Capacity.Select(capacity => capacity * (share + 0.2))],
                MaxDuration = type.MaxDuration * share,
                MaxDistance = type.MaxDistance * share,
                MaxDrivingTime = type.MaxDrivingTime * share,
                ShiftEnd = type.ShiftStart + (type.ShiftEnd - type.ShiftStart) * share,
            })],
        });
    }
}
