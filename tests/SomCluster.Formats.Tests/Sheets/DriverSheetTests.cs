using CsCheck;
using SomCluster.Formats.Sheets;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class DriverSheetTests
{
    private static readonly Problem Four = Texts.Read("id,x,y\nd,0,0\n007,1,0\nb,2,0\nc,3,0");

    [Fact]
    public void A_row_says_who_comes_when_with_what_and_formulas_stay_text()
    {
        var rows = Results.OfAwkward().Written(DriverSheet.Write).Split("\r\n");

        // A tenth of a degree takes 11.1 minutes, and the way back 15.7.
        Assert.Equal(
            [
                "\uFEFFvehicle,order,stop,arrival,departure,load,Order (input),<i>note</i>,opens,closes,latitude,"
                    + "longitude,start depot,start time,end depot,end time,why unserved,slack",
                "1,1,</script><b>,08:30,08:40,2,17,<img src=x onerror=alert(1)>,08:30,09:00,0,0.1,yard,08:19,yard,09:12,,30",
                "1,2,'=1+1,08:51,08:56,3.5,-4,\"'@SUM(A1), \"\"é\"\"\\\",,,0.1,0.1,yard,08:19,yard,09:12,,",
            ],
            rows[..3]);
        Assert.StartsWith(",unserved,far,,,1,", rows[3]);
        Assert.Contains("its penalty is 20", rows[3]);
    }

    [Fact]
    public void Plain_text_needs_no_byte_order_mark() =>
        Assert.StartsWith("vehicle,", Results.Of(Four, [1, 2, 3]).Written(DriverSheet.Write), StringComparison.Ordinal);

    [Theory]
    [InlineData("stop;vehicle;order\nc;1;1,5\nb;2;1\n7;1;2")]
    [InlineData("Vehicle,Stop\n1,d\n1,c\n1,007\n1,d\n2,b")]
    public void A_sheet_that_a_planner_has_edited_reads_back(string sheet) =>
        Assert.Equal([[3, 1], [2]], Texts.ReadPlan(sheet, Four).Plan.Routes.Select(route => route.Stops));

    [Theory]
    [InlineData("vehicle,order,stop\n1,1,z", "plan.txt, line 2: The plan has stop 'z', which the problem does not.")]
    [InlineData("vehicle,order,stop\n1,first,b", "plan.txt, line 2: The column 'order' has 'first'")]
    [InlineData("vehicle,order,stop\n1,1,b\n,2,c", "plan.txt, line 3: The column 'vehicle' is blank")]
    [InlineData("id,x,y\nd,0,0", "plan.txt: This is no plan")]
    public void A_wrong_sheet_is_refused(string sheet, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Texts.ReadPlan(sheet, Four)).Message);

    [Fact]
    public void Any_plan_reads_back_whatever_its_names()
    {
        var names = Gen.OneOf(
            Gen.String[Gen.Char["=+-@'\",;|#\t\n a0é<"], 1, 5].Where(name => name.Trim().Length > 0),
            Gen.OneOfConst("total", "vehicle", "stop", "unserved", "# a", "kg", "-", "1"));
        var random = new PCG(1, 11);
        for (var round = 0; round < 400; round++)
        {
            string[] Draw(int count) =>
                [.. names.Array[count].Generate(random, null, out _).DistinctBy(name => name.Trim())];
            string[] ids = ["depot", .. Draw(8)];
            var problem = (Problems.Scattered(ids.Length - 1, round) with
            {
                Ids = ids,
                CarriedNames = Draw(1),
                Carried = [names.Array[ids.Length].Generate(random, null, out _)],
                Fleet = [.. Draw(2).Select(name => new VehicleType { Name = name.Trim(), Count = 1 + round % 3 })],
            }).Build();
            var routes = problem.Stops.Skip(round % 2).Reverse().Chunk(4)
                .Select((stops, index) => new Route(index % problem.Fleet.Length, stops));
            var result = Results.Of(problem, new Plan([.. routes]));

            var back = PlanChecker.Check(problem, Texts.ReadPlan(result.Written(DriverSheet.Write), problem).Plan);

            Assert.Equal(Facts(result.Plan), Facts(back));
        }
    }

    private static IEnumerable<string> Facts(CheckedPlan plan) =>
        plan.Routes.Select(route => $"{route.Vehicle} {route.Route.Type}: {string.Join(' ', route.Route.Stops)}");
}
