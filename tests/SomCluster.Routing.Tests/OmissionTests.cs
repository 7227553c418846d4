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
        for (var seed = 0; seed < 4000; seed++)
        {
            var problem = (SmallProblems.Draw(seed, 6).Data with { AllowUnserved = true }).Build();
            var plan = PlanChecker.Check(problem, SmallProblems.AnyPlan(problem, seed));
            foreach (var (stop, omission) in plan.Feasible ? plan.UnservedPlaces.Zip(plan.Omissions) : [])
            {
                var fits = SmallProblems.WithStop(problem, plan.Plan, stop)
                    .Any(each => PlanChecker.Check(problem, each).Feasible);
                Assert.True(fits == (omission.Reason is "penalty" or "unplanned"), $"Seed {seed}: {omission.Message}");
                reasons.Add(omission.Reason);
            }
        }

        Assert.Equal(RouteRoom.Rules.Append("penalty").Append("unplanned").Order(), reasons.Order());
    }
}
