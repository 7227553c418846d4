using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class OmissionTests
{
    private const double None = double.PositiveInfinity;

    private static readonly ProblemData Street =
        Problems.At((0, 0), (10, 0), (-5, 0)) with { AllowUnserved = true, VehicleLimit = 1 };

    private static readonly Dictionary<string, ProblemData> Days = new()
    {
        ["capacity: Stop 2 cannot be served: its demand of 11 is above the capacity of 10."] =
            Street.WithDemands(10, 1, 11),
        ["capacity: Stop 2 fits on no route: no vehicle has room left for its demand of 5."] =
            Street.WithDemands(10, 6, 5),
        ["time-window: Stop 2 fits on no route: wherever there is room, a time window would be missed."] =
            Street with { Closes = [None, 10, 10] },
        ["shift: Stop 2 fits on no route: the route would end after its shift."] =
            Street with { Fleet = [new() { ShiftEnd = 29 }] },
        ["duration: Stop 2 fits on no route: the route would pass its longest duration."] =
            Street with { Fleet = [new() { MaxDuration = 29 }] },
        ["penalty: Serving stop 2 would add 10 to the cost, and its penalty is 4."] =
            Street with { Penalties = [0, None, 4] },
        ["penalty: Serving stop 2 would take one more vehicle, and the fewest vehicles come first."] =
            Street.WithDemands(10, 6, 5) with
            {
                Penalties = [0, None, 99],
                VehicleLimit = 2,
                Objective = Objective.Vehicles,
            },
        ["skills: Stop 2 fits on no route: none that may serve it has the skill gas, and the plan may use no more vehicles."] =
            Street with { Fleet = [new(), new() { Skills = ["gas"] }], Skills = [[], [], ["gas"]] },
        ["capacity: Stop 2 fits on no route: no vehicle has room left for its collection of 5."] =
            Street.WithDemands(10, 0, 0) with { Collections = [[0, 6, 5]] },
        ["unplanned: Stop 2 is left out, though vehicle 1 could add it for 13."] = Street.WithDemands(10, 6, 5) with
        {
            Fleet = [new() { Capacity = [10], MaxReloads = 1, ReloadTime = 20, CostPerHour = 6 }],
            Penalties = [0, None, 4],
            Priorities = [0, 0, 1],
        },
        ["unplanned: Stop 2 is left out, though vehicle 1 could add it for 10."] = Street,
        ["unplanned: Stop 2 is on no route of a plan that is not feasible."] = Street with { AllowUnserved = false },
    };

    public static TheoryData<string> Reasons => [.. Days.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void A_stop_that_is_left_out_has_its_reason(string reason)
    {
        var omission = Assert.Single(PlanChecker.Check(Days[reason].Build(), Plan.Of([[1]])).Omissions);

        Assert.Equal(("2", reason), (omission.Id, $"{omission.Reason}: {omission.Message}"));
    }

    [Fact]
    public void A_rule_is_blamed_only_when_the_checker_rejects_every_insertion()
    {
        var reasons = new HashSet<string>();
        for (var seed = 0; seed < 5000; seed++)
        {
            var drawn = seed % 3 == 0
                ? SmallProblems.Draw(seed, 6) : MixedProblems.Make(seed, 0, MixedProblems.EveryRule, true);
            var problem = (drawn.Data with { AllowUnserved = true }).Build();
            var routes =
                SmallProblems.AnyPlan(problem, seed).Routes.Where(route => PlanChecker.Excess(problem, route) == 0);
            var plan = PlanChecker.Check(problem, new Plan([.. routes]));
            foreach (var (stop, omission) in plan.Feasible ? plan.UnservedPlaces.Zip(plan.Omissions) : [])
            {
                var served = Insertions(problem, plan.Plan, stop)
                    .Select(each => PlanChecker.Check(problem, each)).Where(each => each.Feasible).ToList();

                Assert.True(served.Count > 0 == (omission.Reason is "penalty" or "unplanned"),
                    $"Seed {seed}: {omission.Message}");
                Assert.False(omission.Reason == "penalty"
                    && served.Any(each => each.Score.Beats(plan.Score)), $"Seed {seed}");
                reasons.Add(omission.Reason);
            }
        }

        Assert.Equal(RouteRoom.Rules.Append("penalty").Append("unplanned").Order(), reasons.Order());
    }

    /// <summary>A shipment at any two positions, or a stop at any one, with or without a reload next to it.</summary>
    private static IEnumerable<Plan> Insertions(Problem problem, Plan plan, int stop)
    {
        if (problem.ShipmentAt(stop) is { } shipment)
        {
            return SmallProblems.WithStop(problem, plan, shipment.Pickup)
                .SelectMany(half => SmallProblems.WithStop(problem, half, shipment.Delivery));
        }

        var rows = Enumerable.Range(0, problem.DepotCount).SelectMany(depot => (int[][])[[depot, stop], [stop, depot]]);
        return SmallProblems.WithStop(problem, plan, stop)
            .SelectMany(_ => rows.Append([stop]), (served, row) => new Plan(
        [
            .. served.Routes.Select(route => route with
            {
                Stops = [.. route.Stops.SelectMany(at => at == stop ? row : [at])],
            }),
        ]));
    }
}
