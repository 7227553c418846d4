using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

public class EjectionChainTests
{
    private static readonly ProblemData Line = Problems.At((0, 0), (1, 0), (2, 0), (3, 0), (4, 0), (5, 0));

    [Fact]
    public void A_stop_that_fits_nowhere_takes_the_place_of_one_that_does()
    {
        // Both routes have 2 to spare. Stop 5 needs 4, so it takes the place of stop 2, which needs only 2.
        var tables = new WindowTables(Line.WithDemands(10, 6, 2, 7, 1, 4).Build());

        var routes = new EjectionChain(tables).Shorten(tables.Timed([1, 2], [3, 4], [5]));

        Assert.Equal([[1, 5], [2, 3, 4]], routes.Select(route => route.Stops.Order().ToArray()));
    }

    [Fact]
    public void A_chain_that_fails_changes_nothing()
    {
        // The loads add up to two vehicles, but three stops of 6 cannot share them.
        var tables = new WindowTables(Line.WithDemands(10, 6, 1, 6, 1, 6).Build());
        var routes = tables.Timed([1, 2], [3, 4], [5]);

        Assert.Null(new EjectionChain(tables).Shorten(routes));
        Assert.Equal([[1, 2], [3, 4], [5]], routes.StopsOf());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_shorter_plan_keeps_the_windows(bool oneWay)
    {
        var data = WindowedProblems.Random(60, seed: 5, width: 600);
        var problem = (oneWay ? data.WithOneWayRoads(seed: 6) : data).Build();
        var tables = new WindowTables(problem);
        var chain = new EjectionChain(tables);
        var routes = tables.Timed([.. problem.Stops.Select(stop => new[] { stop })]);

        while (chain.Shorten(routes) is { } shorter)
        {
            Assert.Equal(routes.Length - 1, shorter.Length);
            Assert.Empty(PlanChecker.Check(problem, Plan.Of(shorter.StopsOf())).Violations);
            routes = shorter;
        }

        Assert.InRange(routes.Length, 1, 12);
    }
}
