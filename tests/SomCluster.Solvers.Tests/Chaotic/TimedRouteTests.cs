using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

public class TimedRouteTests
{
    private static readonly WindowTables Tables = new((Problems.At((0, 0), (3, 0), (3, 4), (0, 4)) with
    {
        Opens = [0, 10, 0, 0],
        Closes = [40, 30, 20, 4],
        Service = [0, 2, 1, 0],
    }).WithDemands(10, 4, 5, 2).Build());

    [Fact]
    public void Times_run_forward_and_backward()
    {
        var route = new TimedRoute(Tables, [1, 2]);

        Assert.Equal([0, 12, 17, 22], route.Calls.Select(call => call.Leave));
        Assert.Equal([11, 14, 20, 40], route.Calls.Select(call => Math.Round(call.Latest, 6)));
        Assert.Equal((12, 9, true), (route.Distance, route.Load, route.Feasible));
    }

    [Fact]
    public void A_stop_fits_only_where_it_is_reached_in_time()
    {
        var route = new TimedRoute(Tables, [1, 2]);

        Assert.Equal([true, false, false], new[] { 1, 2, 3 }.Select(position => route.HasTimeFor(3, position)));
    }

    [Theory]
    [InlineData(new[] { 1, 3 })]
    [InlineData(new[] { 3, 1, 2 })]
    public void A_late_or_overloaded_route_is_not_feasible(int[] stops) =>
        Assert.False(new TimedRoute(Tables, stops).Feasible);
}
