using SomCluster.Routing.Checking;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;

namespace SomCluster.Solvers.Tests;

public class FirstPlanTests
{
    [Fact]
    public void ALaterStopFillsTheRoomThatTheNextOneIsTooLargeFor()
    {
        // Cut in order, from either end of the line, these would need three vehicles.
        var problem = Problems.At((0, 0), (1, 0), (2, 0), (3, 0), (4, 0)).WithDemands(10, 6, 6, 4, 4).Build();

        var plan = PlanChecker.Check(problem, TourSplit.Build(problem));

        Assert.True(plan.Feasible);
        Assert.Equal([10, 10], plan.Routes.Select(route => route.Load[0]));
    }

    [Fact]
    public void ALargeFleetWithNoVehicleToSpareIsFilledAtOnce()
    {
        var data = Problems.Scattered(8000, capacity: 100);
        var needed = (int)Math.Ceiling(data.Demands[0].Sum() / 100) + 1;
        var problem = (data with { Fleet = [data.Fleet[0] with { Count = needed }] }).Build();

        var result = Inline.Solve(problem, new SolveOptions { Iterations = 1 });

        Assert.True(Savings.Build(problem).Routes.Length > needed);
        Assert.True(result.Plan.Feasible);
    }

    [Fact]
    public void FewOpenRoutesAreShorterThanTheSameRoutesWithTheWayBack()
    {
        var data = Problems.Scattered(3000, capacity: 1800);
        double CostOf(bool open)
        {
            var problem = (data with { Fleet = [data.Fleet[0] with { Count = 10, Open = open }] }).Build();
            var plan = PlanChecker.Check(problem, FirstPlan.Build(problem, new SolveOptions(), new Rng(1)).Plan);
            Assert.True(plan.Feasible);
            return plan.Cost;
        }

        Assert.True(CostOf(open: true) < CostOf(open: false));
    }
}
