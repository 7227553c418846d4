using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Tests;

public class ToleranceTests
{
    private const double None = double.PositiveInfinity;

    [Theory]
    [InlineData(0, 1e-9)]
    [InlineData(480, 1.0 / 60)]
    [InlineData(1.9e9, 1)]
    [InlineData(1.9e9, 0.0078125)]
    [InlineData(1.9e12, 1)]
    [InlineData(9e14, 1)]
    public void One_tick_late_is_late_on_any_clock(double epoch, double tick)
    {
        var day = Problems.At((0, 0), (7 * tick, 0)) with { Opens = [epoch, 0] };
        ProblemData[] Days(int spare) =>
        [
            day with { Closes = [None, epoch + (7 + spare) * tick] },
            day with { Closes = [epoch + (14 + spare) * tick, None] },
            day with { Fleet = [new() { ShiftEnd = epoch + (14 + spare) * tick }] },
            day with { Fleet = [new() { MaxDuration = (14 + spare) * tick }] },
            day with { Fleet = [new() { Breaks = [new() { Duration = tick }], MaxDuration = (15 + spare) * tick }] },
        ];

        Assert.All(Days(0), AssertHasPlan);
        Assert.All(Days(-1), AssertHasNoPlan);
    }

    [Theory]
    [InlineData(1e-6, 1e-9)]
    [InlineData(1, 1e-6)]
    [InlineData(1e9, 0.001)]
    [InlineData(5e9, 1)]
    [InlineData(1e15, 1)]
    public void One_unit_over_is_over_at_any_size(double limit, double unit)
    {
        var (half, pair) = (limit / 2, Problems.At((0, 0), (0, 0), (0, 0)) with { VehicleLimit = 1 });
        ProblemData[] Days(double over) =>
        [
            pair.WithDemands(limit, half, half + over),
            pair.WithDemands(limit, 0, 0) with { Collections = [[0, half, half + over]] },
            Problems.At((0, 0), (0, 0))
                with { DistanceMatrix = [0, half, half + over, 0], Fleet = [new() { MaxDistance = limit }] },
        ];

        Assert.All(Days(0), AssertHasPlan);
        Assert.All(Days(unit), data => Assert.False(InOrder(data).Feasible));
    }

    [Theory]
    [InlineData(10, 0.1, 1)]
    [InlineData(3, 0.0001, 0.0003)]
    [InlineData(50_000, 0.1, 5000)]
    [InlineData(50_000, 12_345.7, 617_285_000)]
    public void Many_fractions_fit_their_sum(int stops, double each, double sum)
    {
        double[] column = [.. Enumerable.Repeat(each, stops)];
        var data =
            Problems.At(new (double, double)[stops + 1]).WithDemands(sum, column) with { Service = [0, .. column] };
        var type = data.Fleet[0] with { Count = 1, ShiftStart = 1.9e9, ShiftEnd = 1.9e9 + sum, MaxDuration = sum };

        AssertHasPlan(data with { Fleet = [type] });
    }

    [Fact]
    public void A_message_shows_the_unit_that_is_over() => Assert.Equal(
        "Vehicle 1 carries 1000000000000001, 1 over its capacity of 1000000000000000.",
        InOrder(Problems.At((0, 0), (0, 0), (0, 0)).WithDemands(1e15, 1e15, 1)).Violations[0].Message);

    [Fact]
    public void A_unit_of_a_large_cost_counts_and_rounding_does_not()
    {
        Assert.True(new Score(0, 0, 1e14, 0).Beats(new Score(0, 0, 1e14 + 1, 0)));
        Assert.False(new Score(0, 0, 0.3, 0).Beats(new Score(0, 0, 0.1 + 0.2, 0)));
    }

    private static CheckedPlan InOrder(ProblemData data)
    {
        var problem = data.Build();
        return PlanChecker.Check(problem, Plan.Of([[.. problem.Stops]]));
    }

    private static void AssertHasPlan(ProblemData data)
    {
        Assert.Empty(InOrder(data).Violations);
        Assert.Empty(Obstacles.Of(data.Build()));
    }

    /// <summary>The explanations see it too.</summary>
    private static void AssertHasNoPlan(ProblemData data)
    {
        var omission = PlanChecker.Check((data with { AllowUnserved = true }).Build(), Plan.Empty).Omissions[0];

        Assert.False(InOrder(data).Feasible);
        Assert.NotEqual("unplanned", omission.Reason);
    }
}
