using SomCluster.Formats.Plans;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Tests;

/// <summary>The plans in Released were written by version 1.0, which understood neither Booking nor Truck ID.</summary>
public class ReleasedPlanTests
{
    /// <summary>Each route's type, and its places with the depot as 0 and the stops in the sheet's order.</summary>
    private const string Routes = "0: 1 2; 1: 3";

    public static IEnumerable<object[]> Plans =>
        from sheet in new[] { "numbers", "words", "known" }
        from extension in new[] { "csv", "json", "sol" }
        select new object[] { sheet, extension };

    [Theory]
    [MemberData(nameof(Plans))]
    public void A_released_plan_means_the_same_routes(string sheet, string extension)
    {
        var (read, path) = (Read(sheet), Released($"{sheet}-plan.{extension}"));

        Assert.Equal("2", read.Problem.Fleet[0].Name);
        Assert.Equal(Routes, Text(PlanFile.Read(path, read.Problem, lenient: false, read.Former)));
        Assert.Equal(Routes, Text(PlanFile.Read(path, read.Problem, lenient: true, read.Former)));
    }

    [Theory]
    [MemberData(nameof(Plans))]
    public void A_new_plan_is_not_taken_for_a_released_one(string sheet, string extension)
    {
        using var desk = new Desk();
        var (read, path) = (Read(sheet), desk.PathOf($"plan.{extension}"));
        var plan = new Plan([new Route(0, [1, 2]), new Route(1, [3])]);
        ResultFile.Write(path, new SolveResult(PlanChecker.Check(read.Problem, plan)));

        var reading = PlanFile.Read(path, read.Problem, former: read.Former);

        Assert.Equal(Routes, Text(reading));
        Assert.Empty(reading.Notices);
    }

    [Fact]
    public void A_plan_that_may_be_either_says_so()
    {
        using var desk = new Desk();
        var (read, path) = (Read("known"), desk.Put("plan.csv", "vehicle,stop\n2,Mill\n2,Quay\n1,Farm"));

        var reading = PlanFile.Read(path, read.Problem, former: read.Former);

        Assert.Equal(Routes, Text(reading));
        Assert.Contains("If version 1.0 wrote it", Assert.Single(reading.Notices));
    }

    [Fact]
    public void Rows_keep_their_numbers_where_the_depot_is_called_by_one()
    {
        const string Stops = "Booking,x,y\nMill,1,0\nYard,0,0";

        Assert.Equal(["2", "1"], Day.Read(Stops, options: new ReadOptions { Depot = "2" }).Ids);
        Assert.Equal(["2", "1"], Day.Read(Stops, "count,start\n1,2").Ids);
        Assert.Equal(["Yard", "Mill"], Day.Read(Stops, "count,start\n1,Yard").Ids);
    }

    [Theory]
    [InlineData("3", null)]
    [InlineData(null, "count,start\n1,3")]
    public void A_depots_number_that_a_column_has_too_is_its_rows_unless_the_column_is_chosen(
        string? depot, string? fleet)
    {
        const string Stops = "Booking,x,y\n3,10,0\n1,20,0\n2,30,0";

        var byRow = Day.Read(Stops, fleet, new ReadOptions { Depot = depot });
        var byColumn = Day.Read(Stops, fleet, new ReadOptions { Depot = depot, Columns = ["id=Booking"] });

        Assert.Equal((30, 10), (byRow.X[0], byColumn.X[0]));
        Assert.Contains(byRow.Warnings, warning => warning.Contains("--column id=Booking"));
        Assert.Empty(byColumn.Warnings);
    }

    [Fact]
    public void A_column_that_agrees_with_the_depots_row_gives_the_ids()
    {
        var read = Day.Read("Booking,x,y\n1,10,0\n7,20,0", options: new ReadOptions { Depot = "1" });

        Assert.Equal(["1", "7"], read.Ids);
        Assert.Empty(read.Warnings);
    }

    private static string Released(string name) => Path.Combine(AppContext.BaseDirectory, "Plans", "Released", name);

    private static ProblemReading Read(string sheet) =>
        ProblemFile.Read(Released($"{sheet}.csv"), new ReadOptions { FleetPath = Released("fleet.csv") });

    private static string Text(PlanReading reading) =>
        string.Join("; ", reading.Plan.Routes.Select(route => $"{route.Type}: {string.Join(' ', route.Stops)}"));
}
