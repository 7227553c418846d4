namespace SomCluster.Formats.Tests;

/// <summary>A remedy for a column that is not understood must not plan for the opposite of what the column says.</summary>
public class LeftoverTests
{
    [Theory]
    [InlineData("Do not deliver between", "12:00-13:00", "closed")]
    [InlineData("Avoid times", "12:00-13:00", "closed")]
    [InlineData("No delivery before", "13:00", "opens")]
    [InlineData("No delivery after", "13:00", "closes")]
    [InlineData("Never earlier", "09:00", "opens")]
    public void Times_that_are_forbidden_get_the_role_that_forbids_them(string heading, string cell, string role) =>
        Assert.Contains($"--column \"{role}={heading}\"", Day.Refusal(Stops(heading, cell)));

    [Fact]
    public void Not_later_and_not_earlier_are_a_window() =>
        Assert.Equal("540-780", Day.Read(Stops("Not later than,Not earlier than", "13:00,09:00")).WindowsOf(1));

    [Theory]
    [InlineData("Excluded vehicles", "Van", "List the vehicles that may serve a stop")]
    [InlineData("No trucks", "yes", "List the vehicles that may serve a stop")]
    [InlineData("Predecessor", "b", "Only windows and shipments bind the order")]
    [InlineData("Visit after", "b", "Only windows and shipments bind the order")]
    [InlineData("Sequence", "1", "Only windows and shipments bind the order")]
    public void A_rule_of_stops_that_no_role_has_is_a_warning_that_offers_none(string heading, string cell, string advice)
    {
        var warnings = Day.Read(Stops(heading, cell)).AllWarnings();

        Assert.Contains($"'{heading}' is not used in planning. {advice}", warnings);
        Assert.DoesNotContain("--column", warnings);
    }

    [Theory]
    [InlineData("Break after (h)")]
    [InlineData("Max wait (min)")]
    [InlineData("Cost per stop")]
    [InlineData("Max stops per trip")]
    [InlineData("Overtime rate")]
    public void A_rule_of_vehicles_that_no_role_has_can_only_be_ignored(string heading)
    {
        var refusal = Day.Refusal("id,x,y\nd,0,0", $"name,{heading}\nvan,4");

        Assert.EndsWith(
            $"There is no such rule as '{heading}'. To plan without it, pass --fleet-column \"ignore={heading}\".",
            refusal);
    }

    private static string Stops(string headings, string cells) => $"id,x,y,{headings}\nd,0,0,\na,1,1,{cells}";
}
