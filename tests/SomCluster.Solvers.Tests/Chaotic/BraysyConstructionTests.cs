using SomCluster.Routing.Model;
using SomCluster.Solvers.Chaotic;

namespace SomCluster.Solvers.Tests;

public class BraysyConstructionTests
{
    // A vehicle takes two stops. With stop 1, stop 2 is no detour, and stop 3 one of 5 + 5 - 8 = 2.
    private static readonly ProblemData Triple = Problems.At((0, 0), (8, 0), (1, 0), (4, 3)).WithDemands(2, 1, 1, 1);

    [Theory]
    [InlineData(0.4, 2)]
    [InlineData(0.6, 3)]
    public void The_bonus_for_distance_from_the_depot_outweighs_a_detour(double depotWeight, int companion) =>
        Assert.Equal([1, companion], FirstRoute(Triple, 1, depotWeight, farSeeds: true));

    [Theory]
    [InlineData(1, 2)]
    [InlineData(0.8, 3)]
    public void Added_waiting_counts_against_a_stop(double detourWeight, int companion) =>
        Assert.Equal([1, companion], FirstRoute(Triple with { Opens = [0, 0, 100, 0] }, detourWeight, 0, true));

    [Fact]
    public void An_early_seed_is_the_stop_that_closes_first() =>
        Assert.Equal([2, 3], FirstRoute(Triple with { Closes = [99, 99, 99, 50] }, 1, 0, farSeeds: false));

    private static int[] FirstRoute(ProblemData data, double detourWeight, double depotWeight, bool farSeeds)
    {
        var construction = new BraysyConstruction(new WindowTables(data.Build()), detourWeight, depotWeight, farSeeds);
        return [.. construction.Build()[0].Stops.Order()];
    }
}
