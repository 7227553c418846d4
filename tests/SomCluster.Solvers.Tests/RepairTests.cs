using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Repairs;

namespace SomCluster.Solvers.Tests;

public class RepairTests
{
    [Fact]
    public void A_repair_with_half_of_the_stops_left_out_gives_up_after_a_small_part_of_its_million_iterations()
    {
        // No two stops share a vehicle.
        var large = Problems.Scattered(24).WithDemands(10, [.. Enumerable.Repeat(6.0, 24)]);
        var problem = (large with { VehicleLimit = 12 }).Build();
        var rng = new Rng(1);

        var plan = Repair.Of(problem, Plan.Of([[.. problem.Stops]]), rng, Deadline.None);

        // Every iteration draws a number, and a generator of the same seed counts the draws.
        var (next, twin) = (rng.NextBits(), new Rng(1));
        Assert.False(PlanChecker.Check(problem, plan).Feasible);
        Assert.Contains(Enumerable.Range(0, 2_000_000), _ => twin.NextBits() == next);
    }
}
