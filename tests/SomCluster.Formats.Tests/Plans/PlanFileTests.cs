using SomCluster.Formats.Json;
using SomCluster.Formats.Plans;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class PlanFileTests
{
    private static readonly Problem Yard = Texts.Read(Examples.Vrplib);

    [Theory]
    [InlineData("Route #1: 1 2\nRoute #2: 3\nCost 200\n", 200.0)]
    [InlineData("Route #1: 1 2 \r\nRoute #2:\r\nRoute #3: 3\r\nCost: 200.5\r\nTime 3.2", 200.5)]
    [InlineData("Route 1 : 0 1 2 0\nRoute 2 : 0 3 0\n", null)]
    [InlineData("TYPE : TOUR\nTOUR_SECTION\n1 2 3 -1\n1 4 -1\n-1\nEOF\n", null)]
    [InlineData("DIMENSION : 6\nTOUR_SECTION\n1 2 3 6 5 4 -1\nEOF\n", null)]
    [InlineData("yard, Cost: 0_200\nThe tours traveled by the 3 salesmen are:\n1 2 3 1 (#2)  Cost: 120\n"
        + "1 1 (#0)  Cost: 0\n1 4 1 (#1)  Cost: 80\n", null)]
    [InlineData("Instance name : yard\nReference : A book,\n2nd edition\nSolution\nRoute 1 : 1 2\nRoute 2 : 3\n", null)]
    [InlineData("TOUR_SECTION\n4\n1\n2\n3\n1\n-1\n", null)]
    [InlineData("""{"cost":200,"routes":[{"stops":[{"id":"2","x":[]},{"id":3}]},{"stops":["4"]}]}""", 200.0)]
    public void Each_spelling_gives_the_same_plan(string text, double? stated)
    {
        var reading = Texts.ReadPlan(text, Yard);

        Assert.Equal([[1, 2], [3]], PlanChecker.Check(Yard, reading.Plan).Routes.Select(route => route.Route.Stops));
        Assert.Equal(stated, reading.StatedCost);
    }

    [Theory]
    [InlineData("Route #1: 1 2\nRoute #2: 3 9\n", "line 2: The plan has a stop numbered 9")]
    [InlineData("Route #1: 1 x\n", "line 1: Expected a whole number for a stop, but found 'x'")]
    [InlineData("TOUR_SECTION\n1 2 3 4 5 -1\n", "line 2: The plan has a node numbered 5")]
    [InlineData("DIMENSION : 5\nTOUR_SECTION\n1 2 3 6 4 -1\n", "line 3: The plan has a node numbered 6")]
    [InlineData("DIMENSION : 5\nTOUR_SECTION\n1 2 3 -1 1 5 4 -1\n", "line 3: The plan has a node numbered 5")]
    [InlineData("Route #1: 1 0 2 3\n", "line 1: The plan has a stop numbered 0")]
    [InlineData("{ \"routes\": [\n{ \"stops\": [\"9\"] }] }", "line 2: The plan has stop '9'")]
    [InlineData("""{ "stops": [] }""", "no 'routes'")]
    [InlineData(Examples.Vrplib, "This is a problem")]
    [InlineData("4\n0 1 2 3\n", "only numbers")]
    [InlineData("<!doctype html>\n<html></html>", "such as a report")]
    [InlineData(" \n", "empty")]
    public void A_wrong_plan_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Texts.ReadPlan(text, Yard)).Message);

    [Fact]
    public void A_lenient_reading_drops_what_the_problem_lacks_and_says_so()
    {
        var reading = Texts.ReadPlan("Route #1: 1 9 2\n", Yard, lenient: true);

        Assert.Equal([1, 2], reading.Plan.Routes.Single().Stops);
        Assert.Contains("a stop numbered 9", Assert.Single(reading.Notices));
    }

    [Fact]
    public void Plans_are_written_as_other_tools_read_them()
    {
        static SolveResult Result(params int[][] routes) => new(PlanChecker.Check(Yard, Plan.Of(routes)));

        Assert.Equal(
            "Route #1: 1 2\nRoute #2: 3\nCost 200\n", Texts.Written(to => SolFormat.Write(to, Result([1, 2], [3]))));
        Assert.Equal(
            "NAME : yard.tour\nCOMMENT : Length = 140\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n4\n3\n2\n-1\nEOF\n",
            Texts.Written(to => TourFormat.Write(to, Result([3, 2, 1]))));
    }

    [Theory]
    [InlineData(".sol")]
    [InlineData(".tour")]
    [InlineData(".json")]
    public void What_is_written_reads_back_to_the_same_plan(string format) =>
        Assert.All(Enumerable.Range(0, 1000), seed =>
    {
        static IEnumerable<string> Routes(CheckedPlan plan) =>
            plan.Routes.Select(
                route => $"{route.Vehicle} of {route.Route.Type}: {string.Join(' ', route.Route.Stops)}");
        var problem = SmallProblems.Draw(seed, 8);
        problem = format == ".tour" ? (problem.Data with { Fleet = problem.Fleet[..1] }).Build() : problem;
        var plan = PlanChecker.Check(problem, SmallProblems.AnyPlan(problem, seed));
        Action<Stream, SolveResult> write =
            format == ".sol" ? SolFormat.Write : format == ".tour" ? TourFormat.Write : ResultJson.Write;

        var reading = Texts.ReadPlan(Texts.Written(to => write(to, new SolveResult(plan))), problem);

        Assert.Equal(Routes(plan), Routes(PlanChecker.Check(problem, reading.Plan)));
    });
}
