using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class ReadOptionsTests
{
    [Fact]
    public void Options_replace_what_the_file_says()
    {
        var problem = Texts.Read(Examples.Solomon, new ReadOptions
        {
            Vehicles = 7,
            Capacity = 12,
            Objective = Objective.Longest,
            Rounding = Rounding.Nearest,
            Open = true,
            AllowUnserved = true,
            Speed = 30,
        });

        Assert.Equal(
            (7, 12, Objective.Longest), (problem.MaxVehicles, problem.Fleet[0].Capacity[0], problem.Objective));
        Assert.Equal((41, 82), (problem.Distance(0, 3), problem.TravelTime(0, 3)));
        Assert.True(problem.Fleet[0].Open && problem.Data.AllowUnserved);
    }

    [Fact]
    public void A_mixed_fleet_is_limited_and_never_enlarged()
    {
        Assert.Equal(2, Texts.Read(Examples.Fleet, new ReadOptions { Vehicles = 2 }).MaxVehicles);
        Assert.Equal(3, Texts.Read(Examples.Fleet, new ReadOptions { Vehicles = 9 }).MaxVehicles);
    }

    [Fact]
    public void Capacity_none_lifts_the_limit() =>
        Assert.False(
            Texts.Read(Examples.Vrplib, new ReadOptions { Capacity = double.PositiveInfinity }).Has(Features.Capacity));

    [Fact]
    public void Another_depot_takes_its_row_and_column_of_the_matrix_along()
    {
        var problem = Texts.Read(Examples.Matrix, new ReadOptions { Depot = "3" });

        Assert.Equal(["3", "1", "2"], problem.Data.Ids);
        Assert.Equal([0, 4, 5, 50, 0, 1, 3, 2, 0], problem.Data.DistanceMatrix);
    }

    [Fact]
    public void Rounding_leaves_a_rule_of_the_files_own_alone_and_says_so()
    {
        var reading =
            Texts.Reading(Examples.Vrplib.With("EUC_2D", "ATT"), new ReadOptions { Rounding = Rounding.None });

        Assert.Equal(10, reading.Problem.Distance(0, 1));
        Assert.Contains("ATT distances keep their own rule", Assert.Single(reading.Notices));
    }

    [Fact]
    public void An_option_that_does_not_fit_is_refused_by_name()
    {
        Assert.Contains("--depot names '9'", Texts.Refusal(Examples.Vrplib, new ReadOptions { Depot = "9" }));
        Assert.Contains("--vehicles must be", Texts.Refusal(Examples.Vrplib, new ReadOptions { Vehicles = 0 }));
        Assert.Contains(
            "--capacity has nothing to limit", Texts.Refusal(Examples.Matrix, new ReadOptions { Capacity = 5 }));
    }
}
