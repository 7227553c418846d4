using SomCluster.Cli.Experiments;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Tests;

public class StatisticsTests
{
    [Fact]
    public void A_mean_has_students_interval()
    {
        // The standard error is the root of 2.5 / 5, and t(4) is 2.7764.
        var (mean, low, high) = Estimate.MeanOf([1, 2, 3, 4, 5]).Value;

        Assert.Equal(3, mean, 1e-12);
        Assert.Equal(3 - 1.9632, low.Value, 1e-4);
        Assert.Equal(3 + 1.9632, high.Value, 1e-4);
        Assert.Equal(new Estimate(7, null, null), Estimate.MeanOf([7]));
        Assert.Null(Estimate.MeanOf([]));
    }

    [Theory]
    [InlineData(0, 10, 0, 27.75)]
    [InlineData(50, 100, 40.38, 59.62)]
    [InlineData(10, 10, 72.25, 100)]
    public void A_share_has_wilsons_interval(int hits, int tries, double low, double high)
    {
        var share = Estimate.ShareOf(hits, tries).Value;

        Assert.Equal(low, share.Low.Value, 0.01);
        Assert.Equal(high, share.High.Value, 0.01);
    }

    [Theory]
    [InlineData(2.0 / 64, new[] { 1, 2, 3, 4, 5, 6 })]
    [InlineData(6.0 / 64, new[] { 1, -2, 3, 4, 5, 6, 0 })]
    [InlineData(6.0 / 16, new[] { 1, -1, 2, 3 })]
    [InlineData(1.0, new[] { 0, 0 })]
    public void The_signed_rank_test_counts_the_ways_to_sign_the_ranks(double p, int[] differences) =>
        Assert.Equal(p, SignedRankTest.P(differences.Select(difference => (double)difference)), 1e-12);

    [Fact]
    public void Many_pairs_are_tested_by_the_normal_curve()
    {
        // With equal sizes it is the sign test: 20 above the expected 150, over the root of 75, is z = 2.309.
        Assert.Equal(0.0209, SignedRankTest.P([.. Enumerable.Repeat(1.0, 170), .. Enumerable.Repeat(-1.0, 130)]), 1e-4);
    }

    [Fact]
    public void A_sample_counts_infeasible_runs_in_its_share_but_not_in_its_costs()
    {
        var sample = Of(Objective.Distance, [Run(10), Run(null), Run(14)], [Run(null)], [Run(12)]);

        Assert.Equal((10, 11, 12), (sample.Best, sample.JobBest, sample.Mean?.Value));
        Assert.Equal((2, 60), (sample.Spread, sample.Feasible?.Value));
    }

    [Fact]
    public void Fewer_vehicles_win_where_that_is_the_objective() =>
        Assert.Equal(20, Of(Objective.Vehicles, [Run(10) with { Vehicles = 3 }, Run(20)]).Best);

    [Fact]
    public void A_slot_has_the_runs_that_end_in_it()
    {
        // The first run is left out. The others end at 1, 2, 3, 7 and 8 s, and the last slot is not whole.
        RunRow[] runs = [Run(2, seconds: 30), Run(9), Run(7), Run(5), Run(3, seconds: 4), Run(1)];
        var sample = Of(Objective.Distance, runs) with { Slot = 2.1 };

        Assert.Equal(6, sample.SlotBest?.Value);
        Assert.Equal(200.0 / 3, sample.SlotFeasible.Value.Value, 1e-9);
    }

    [Theory]
    [InlineData(6, 6, "file", 6)]
    [InlineData(2, 3, "seed", 6)]
    [InlineData(1, 2, "replication", 8)]
    public void Pairs_are_the_largest_units_of_which_there_are_six(int files, int seeds, string unit, int pairs)
    {
        RunRow[] Four(double cost) => [.. Enumerable.Range(1, 4).Select(at => Run(cost) with { Replication = at })];
        Sample Costing(double cost) => Of(Objective.Distance, [.. Enumerable.Repeat(Four(cost), seeds)]);

        var test = Comparison.Of("a", "b", [.. Enumerable.Repeat((Costing(110), Costing(100)), files)])
            .Single(test => test.Measure == Measure.Mean);

        Assert.Equal((unit, pairs, 10), (test.Unit, test.Higher, test.Mean.Value));
    }

    private static RunRow Run(double? cost, double seconds = 1) => new(1, 1, cost, 2, cost is not null, 0, seconds);

    private static Sample Of(Objective objective, params RunRow[][] seeds) =>
        new(seeds.Index().ToDictionary(seed => (long)seed.Index, seed => seed.Item), objective);
}
