using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

public class SomRulesTests
{
    /// <summary>All the rules together under which <c>auto</c> still uses the SOM.</summary>
    private static readonly Features Tolerated = Enum.GetValues<Features>()
        .Where(rule => SomRules.CanHelp(WorkingDays.Of(12, rule).Build()))
        .Aggregate((all, rule) => all | rule);

    [Theory]
    [InlineData(40)]
    [InlineData(250)]
    public void A_start_serves_every_stop_once_under_all_rules_that_it_tolerates(int stops)
    {
        var problem = WorkingDays.Of(stops, Tolerated).Build();

        var plan = new SomStart(problem).Run(1, new Rng(1), Deadline.None).Plan;

        Assert.Equal(problem.Stops, plan.Routes.SelectMany(route => route.Stops).Order());
    }

    [Fact]
    public void Retraining_breaks_no_rule_that_the_rings_do_not_see()
    {
        foreach (var rule in Enum.GetValues<Features>().Where(rule => Tolerated.HasFlag(rule)).Append(Tolerated))
        {
            var problem = WorkingDays.Of(40, rule | Features.VehicleCosts).Build();
            var apart = PlanChecker.Check(problem, Plan.Of(problem.Stops.Chunk(1)));

            var retrained = new Retrainer(problem).Improve(apart.Plan, new Rng(1), 150, Deadline.None);
            var plan = PlanChecker.Check(problem, retrained);

            Assert.Empty(plan.Violations);
            Assert.True(plan.Cost < apart.Cost, $"{rule}");
        }
    }

    [Fact]
    public void Rings_are_judged_by_their_length_where_only_hours_cost()
    {
        VehicleType hourly = new() { CostPerDistance = 0, CostPerDrivingHour = 30, CostPerHour = 12, SpeedFactor = 2 };
        var problem = (Problems.At((0, 0), (3, 4)) with { Fleet = [hourly], TimePerDistance = 4 }).Build();

        // 10 km take 20 minutes.
        Assert.Equal(14, RouteScore.Of(problem, [new Route(0, [1])]).Primary, 9);
    }
}
