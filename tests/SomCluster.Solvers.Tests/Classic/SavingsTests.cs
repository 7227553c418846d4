using SomCluster.Formats;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Classic;

namespace SomCluster.Solvers.Tests;

public class SavingsTests
{
    // The savings, largest first: 1-2 and 3-4 save 8 (4 + 8 - 4) and 6 (3 + 6 - 3), 2-4 saves 4, and 1-3 saves 2.
    private static readonly ProblemData Corner = Problems.At((0, 0), (4, 0), (8, 0), (0, 3), (0, 6));

    [Theory]
    [InlineData(1, 4, 42)]
    [InlineData(2, 2, 28)]
    [InlineData(4, 1, 24)]
    public void Routes_join_in_the_order_of_their_savings_as_far_as_they_fit(double capacity, int routes, double cost)
    {
        var plan = Checked(Corner.WithDemands(capacity, 1, 1, 1, 1));

        Assert.Equal((routes, cost), (plan.Routes.Count, plan.Cost));
    }

    [Theory]
    [InlineData(24, 28, 24)]
    [InlineData(23, 28, 28)]
    [InlineData(24, 27, 28)]
    public void Limits_on_distance_and_duration_stop_a_join(double distance, double duration, double cost)
    {
        var type = new VehicleType { MaxDistance = distance, MaxDuration = duration };

        Assert.Equal(cost, Checked(Corner with { Service = [0, 1, 1, 1, 1], Fleet = [type] }).Cost);
    }

    [Fact]
    public void A_one_way_ring_is_driven_the_short_way()
    {
        var data = TourProblems.WithMatrix(Corner, (from, to) => (from - to + 5) % 5 == 1 ? 1 : 10);

        Assert.Equal([4, 3, 2, 1], Assert.Single(Savings.Build(data.Build()).Routes).Stops);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(1150)]
    public void It_equals_the_textbook_method_or_with_near_pairs_only_comes_close(int stops)
    {
        var data = Problems.Scattered(stops);
        var textbook = Textbook(data.Build(), capacity: 50);

        Assert.Equal(textbook, Checked(data).Cost, stops < 1000 ? 1e-6 : 0.01 * textbook);
    }

    [Fact]
    public void A_crowd_at_one_place_fills_its_vehicles()
    {
        const int Stops = 5000;
        var data = Problems.At([(0, 0), .. Enumerable.Repeat((3.0, 4.0), Stops)]);

        var plan = Checked(data.WithDemands(10, [.. Enumerable.Repeat(1.0, Stops)]));

        Assert.InRange(plan.Routes.Count, Stops / 10, 1.01 * Stops / 10);
    }

    [SharedTheory]
    [InlineData("savings", "eil22", 388.8)]
    [InlineData("savings", "CMT1", 584.6)]
    [InlineData("savings", "CMT5", 1395.7)]
    [InlineData("sweep", "eil22", 398.3)]
    [InlineData("sweep", "eil33", 879.6)]
    public void The_baselines_give_the_published_figures(string method, string file, double published)
    {
        var data = ProblemFile.Read(Repository.Instance($"cvrp/{file}.vrp")).Problem.Data;

        var result = Inline.Solve((data with { Rounding = Rounding.None }).Build(), new SolveOptions { Method = method });

        Assert.Equal(published, result.Plan.Cost, 0.1);
    }

    private static CheckedPlan Checked(ProblemData data)
    {
        var problem = data.Build();
        var plan = PlanChecker.Check(problem, Savings.Build(problem));
        Assert.True(plan.Feasible);
        return plan;
    }

    private static double Textbook(Problem problem, double capacity)
    {
        var routeOf = problem.Stops.ToDictionary(stop => stop, stop => new List<int> { stop });
        var cost = problem.Stops.Sum(stop => 2 * problem.Distance(0, stop));
        var pairs = problem.Stops.SelectMany(one => Enumerable.Range(1, one - 1).Select(other =>
            (one, other, saving: problem.Distance(0, one) + problem.Distance(0, other) - problem.Distance(one, other))));
        foreach (var (one, other, saving) in pairs.OrderByDescending(pair => pair.saving))
        {
            var (front, back) = (routeOf[one], routeOf[other]);
            if (front != back && (front[0] == one || front[^1] == one) && (back[0] == other || back[^1] == other)
                && front.Concat(back).Sum(stop => problem.Demand(stop)) <= capacity)
            {
                List<int> joined =
                [
                    .. front[^1] == one ? front : Enumerable.Reverse(front),
                    .. back[0] == other ? back : Enumerable.Reverse(back),
                ];
                joined.ForEach(stop => routeOf[stop] = joined);
                cost -= saving;
            }
        }

        return cost;
    }
}
