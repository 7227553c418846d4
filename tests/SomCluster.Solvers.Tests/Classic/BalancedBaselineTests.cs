using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;

namespace SomCluster.Solvers.Tests;

public class BalancedBaselineTests
{
    private static readonly ProblemData Corner = Problems.At((0, 0), (4, 0), (8, 0), (0, 3), (0, 6));

    [Fact]
    public void The_cheapest_place_is_on_the_leg_that_passes_nearest() =>
        Assert.Equal(new Insertion(2, 0), Insertion.Cheapest(Corner.Build(), [2, 4], 3));

    [Theory]
    [InlineData(true, "1 2 | 3 4")]
    [InlineData(false, "4 3 | 2 1")]
    public void Insertion_gives_each_arm_of_a_corner_its_own_vehicle(bool farthest, string routes)
    {
        var plan = BalancedInsertion.Build(Balanced(Corner, 2), farthest);

        Assert.Equal(routes, string.Join(" | ", plan.Routes.Select(route => string.Join(' ', route.Stops))));
    }

    [Fact]
    public void The_generalised_two_opt_shares_a_route_with_an_idle_vehicle()
    {
        var problem = Balanced(Corner, 2);

        var plan = PlanChecker.Check(problem, GeneralisedTwoOpt.Improve(problem, Plan.Of([[2, 3, 1, 4]]), Deadline.None));

        Assert.Equal((16, 28), (plan.Longest, plan.Distance));
    }

    [Fact]
    public void After_the_generalised_two_opt_no_exchange_of_tails_shortens_the_longer_route()
    {
        var problem = Balanced(TourProblems.Scattered(30), 2);
        double Longer(int[] one, int[] other) =>
            Math.Max(problem.RouteDistance(problem.Fleet[0], one), problem.RouteDistance(problem.Fleet[0], other));

        var plan = GeneralisedTwoOpt.Improve(problem, Plan.Of(problem.Stops.Chunk(15)), Deadline.None);

        Assert.True(PlanChecker.Check(problem, plan).Feasible);
        var (first, second) = (plan.Routes[0].Stops, plan.Routes[1].Stops);
        var exchanges =
            from other in new[] { second, [.. Enumerable.Reverse(second)] }
            from cut in Enumerable.Range(0, first.Length + 1)
            from otherCut in Enumerable.Range(0, other.Length + 1)
            select Longer([.. first[..cut], .. other[otherCut..]], [.. other[..otherCut], .. first[cut..]]);
        Assert.Equal(Longer(first, second), exchanges.Min(), 1e-6);
    }

    [Fact]
    public void The_elastic_net_goes_round_a_circle_as_its_reach_shrinks()
    {
        var circle = Problems.At([.. Enumerable.Range(0, 12).Select(hour => double.SinCosPi(hour * 5 / 6.0))]);

        var result = Inline.Solve(Balanced(circle, 1), new SolveOptions { Method = "elastic-net", RecordRings = true });

        Assert.Equal(24 * double.SinPi(1 / 12.0), result.Plan.Cost, 1e-9);
        Assert.Equal(0.2 * 0.99, result.Trace.Telemetry[1].Values[0], 1e-12);
        Assert.NotEmpty(result.Trace.Rings);
    }

    [Fact]
    public void The_elastic_net_gives_opposite_arms_a_ring_each()
    {
        var arms = Problems.At((0, 0), (4, 0), (8, 0), (-4, 0), (-8, 0));

        Assert.Equal(16, Inline.Solve(Balanced(arms, 2), new SolveOptions { Method = "elastic-net" }).Plan.Cost);
    }

    private static Problem Balanced(ProblemData data, int vehicles) =>
        (data with { Objective = Objective.Longest, Fleet = [new VehicleType { Count = vehicles }] }).Build();
}
