using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class SolomonTests
{
    private const string FleetBlock = "VEHICLE\nNUMBER     CAPACITY\n  3         10";

    private static readonly Problem Clean = Texts.Read(Examples.Solomon);

    [Fact]
    public void Distances_are_unrounded_and_vehicles_count_first()
    {
        Assert.Equal(("YARD", Objective.Vehicles), (Clean.Name, Clean.Objective));
        Assert.Equal((3, 10, 40.5), (Clean.MaxVehicles, Clean.Fleet[0].Capacity[0], Clean.Distance(0, 3)));
        Assert.Equal((4, 50, 60, 10), (Clean.Demand(1), Clean.Opens(1), Clean.Closes(1), Clean.Service(1)));
    }

    [Theory]
    [InlineData(FleetBlock, "VEHICLE NUMBER 3\nCAPACITY: 10")]
    [InlineData(" ", "\u00A0")]
    [InlineData("\n", " \r\n")]
    [InlineData("6          0       200         10", "6.00 0.00 200.00 10.00\n 999 0.00 0.00 0 0 0 0")]
    public void Spelling_changes_nothing(string piece, string replacement) =>
        Assert.Equal(Texts.Facts(Clean), Texts.Facts(Texts.Read(Examples.Solomon.With(piece, replacement))));

    [Fact]
    public void A_file_with_no_vehicles_has_no_limits_and_says_so()
    {
        var reading = Texts.Reading(Examples.Solomon.With(FleetBlock, ""));

        Assert.Equal(Features.TimeWindows, reading.Problem.Features);
        Assert.Contains("--capacity", Assert.Single(reading.Notices));
    }

    [Fact]
    public void Layouts_of_bare_numbers_are_refused_by_name() =>
        Assert.Contains("Cordeau", Texts.Refusal("2 4 1 1\n0 80\n1 37 52 0 7 1 1 1\n2 20 20 0 0 0 0\n"));

    [Theory]
    [InlineData("    2      30", "1 30", "line 12: Customer 1 is listed twice")]
    [InlineData("60         10", "60 10 2 0", "line 11: The row goes on after SERVICE TIME")]
    [InlineData("60         10", "60", "line 11: Expected a number for SERVICE TIME")]
    public void A_mistake_is_refused_with_its_line_and_cause(string piece, string replacement, string message) =>
        Assert.Contains(message, Texts.Refusal(Examples.Solomon.With(piece, replacement)));
}
