using SomCluster.Routing.Model;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Tests;

public class LongRoutesTests
{
    [Fact]
    public void ALongRouteRoundACircleIsPutInOrderAndAShortOneIsLeft()
    {
        const int Corners = 121;
        var circle = Enumerable.Range(0, Corners).Select(corner => Math.SinCos(corner * Math.Tau / Corners));
        var problem = Problems.At([.. circle, (5, 0), (7, 0), (6, 0)]).Build();
        int[] shuffled = [.. Enumerable.Range(1, Corners - 1)];
        new Rng(1).Shuffle(shuffled.AsSpan());

        var plan = Reorder(problem, Plan.Of([shuffled, [122, 121, 123]]));

        var perimeter = Corners * 2 * Math.Sin(Math.PI / Corners);
        Assert.Equal(perimeter, problem.RouteDistance(problem.Fleet[0], plan.Routes[0].Stops), 6);
        Assert.Equal([122, 121, 123], plan.Routes[1].Stops);
    }

    [Fact]
    public void AShorterOrderThatWouldTakeTooLongIsNotTaken()
    {
        // Only the legs from each stop to the next by number are quick.
        const int Places = 101;
        var times = Enumerable.Range(0, Places * Places)
            .Select(cell => cell % Places == (cell / Places + 1) % Places ? 1.0 : 50);
        VehicleType hurried = new() { MaxDuration = Places };
        var data = Problems.Scattered(Places - 1) with { TimeMatrix = [.. times], Fleet = [hurried] };
        int[] byNumber = [.. Enumerable.Range(1, Places - 1)];

        Assert.Equal(byNumber, Reorder(data.Build(), Plan.Of([byNumber])).Routes[0].Stops);
        Assert.NotEqual(byNumber, Reorder((data with { Fleet = [new()] }).Build(), Plan.Of([byNumber])).Routes[0].Stops);
    }

    [Fact]
    public void AShorterOrderWhoseHoursCostMoreIsNotTaken()
    {
        const int Places = 101;
        var times = Enumerable.Range(0, Places * Places)
            .Select(cell => cell % Places == (cell / Places + 1) % Places ? 1.0 : 5000);
        VehicleType hourly = new() { CostPerDrivingHour = 60 };
        var data = Problems.Scattered(Places - 1) with { TimeMatrix = [.. times], Fleet = [hourly] };
        int[] byNumber = [.. Enumerable.Range(1, Places - 1)];

        Assert.Equal(byNumber, Reorder(data.Build(), Plan.Of([byNumber])).Routes[0].Stops);
    }

    [Theory]
    [InlineData(nameof(Features.Shipments))]
    [InlineData(nameof(Features.Backhauls))]
    [InlineData(nameof(Features.Reloads))]
    [InlineData(nameof(Features.Profiles))]
    [InlineData(nameof(Features.OpenStarts))]
    public void RoutesWhoseOrderARuleDecidesGetNoneOfTheEffort(string rule)
    {
        var problem = WorkingDays.Of(200, Enum.Parse<Features>(rule)).Build();

        Assert.Equal(0, LongRoutes.ShareOf(problem, Plan.Of([[.. problem.Stops]])));
    }

    [Fact]
    public void LongerRoutesGetMoreOfTheEffortAndShortOnesNone()
    {
        var problem = Problems.Scattered(640).Build();
        double ShareAt(int length) => LongRoutes.ShareOf(problem, Plan.Of(problem.Stops.Chunk(length)));

        Assert.Equal([0, 0, 0.08, 0.16], [ShareAt(20), ShareAt(80), ShareAt(160), ShareAt(320)]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AJobWithLongRoutesIsFeasibleAndRepeatable(bool open)
    {
        var data = Problems.Scattered(400, capacity: 800);
        var problem = (data with { Fleet = [data.Fleet[0] with { Open = open, Count = 5 }] }).Build();
        var options = new SolveOptions { Iterations = 20_000 };

        var result = Inline.Solve(problem, options);
        var limited = Inline.Solve(problem, options with { TimeLimit = TimeSpan.FromHours(1) }, workers: 3);

        Assert.True(result.Plan.Feasible);
        Assert.True(LongRoutes.ShareOf(problem, result.Plan.Plan) > 0);
        Assert.Equal(result.Routes(), limited.Routes());
    }

    private static Plan Reorder(Problem problem, Plan plan) =>
        LongRoutes.Reorder(problem, plan, iterations: 2000, double.PositiveInfinity, new Rng(1), Deadline.None);
}
