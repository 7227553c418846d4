using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;

namespace SomCluster.Solvers.Tests;

public class SweepTests
{
    private static readonly SolveOptions Options = new() { Method = "sweep" };

    // A rectangle about the depot. Two routes along its short sides cost 2 x 16, along its long sides 2 x 18.
    private static readonly ProblemData Rectangle = Problems.At((0, 0), (4, 3), (-4, 3), (-4, -3), (4, -3));

    [Fact]
    public void Every_stop_starts_the_ray_once_and_the_best_start_wins()
    {
        var result = Inline.Solve(Rectangle.WithDemands(2, 1, 1, 1, 1).Build(), Options);

        Assert.Equal([32, 32, 36, 36], result.Trace.ReplicationCosts.Order());
        Assert.Equal(32, result.Plan.Cost);
    }

    [Fact]
    public void A_limit_on_distance_ends_a_route()
    {
        var problem = (Rectangle with { Fleet = [new VehicleType { MaxDistance = 17 }] }).Build();

        var result = Inline.Solve(problem, Options);

        Assert.Equal((32, 4), (result.Plan.Cost, result.Counts.Feasible));
    }

    [Theory]
    [InlineData("plane")]
    [InlineData("open")]
    public void After_two_opt_no_reversal_shortens_the_route(string kind)
    {
        var problem = TourProblems.Of(kind, 30, seed: 1);
        int[] stops = [.. problem.Stops];

        TwoOpt.Improve(problem, stops, Deadline.None);

        Assert.Equal(problem.Stops, stops.Order());
        var length = problem.RouteDistance(problem.Fleet[0], stops);
        for (var first = 0; first < stops.Length; first++)
        {
            for (var count = 2; first + count <= stops.Length; count++)
            {
                int[] turned = [.. stops];
                Array.Reverse(turned, first, count);
                Assert.True(problem.RouteDistance(problem.Fleet[0], turned) > length - 1e-6);
            }
        }
    }
}
