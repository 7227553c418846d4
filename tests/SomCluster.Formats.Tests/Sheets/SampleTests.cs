using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

public class SampleTests
{
    [Theory]
    [InlineData("deliveries.csv", null, null, 38, 1)]
    [InlineData("two-depots.csv", "fleet.csv", null, 21, 2)]
    [InlineData("old-town.csv", null, "old-town-roads.csv", 5, 1)]
    [InlineData("villages.vrp", null, null, 30, 1)]
    [InlineData("couriers.json", null, null, 8, 1)]
    public void A_sample_reads_and_its_plan_reads_back(
        string name, string? fleet, string? matrix, int stops, int depots)
    {
        using var desk = new Desk();
        var options = new ReadOptions
        {
            FleetPath = fleet is null ? null : Repository.Sample(fleet),
            MatrixPath = matrix is null ? null : Repository.Sample(matrix),
        };

        var problem = ProblemFile.Read(Repository.Sample(name), options).Problem;
        var result = Results.Of(problem, [.. problem.Stops.Reverse()]);
        ResultFile.Write(desk.PathOf("plan.csv"), result);
        ResultFile.Write(desk.PathOf("plan.html"), result);

        Assert.Equal((stops, depots), (problem.StopCount, problem.DepotCount));
        Assert.Equal(
            result.Plan.Cost, PlanChecker.Check(problem, PlanFile.Read(desk.PathOf("plan.csv"), problem).Plan).Cost);
        Assert.EndsWith("</html>\n", File.ReadAllText(desk.PathOf("plan.html")));
    }
}
