using SomCluster.Routing.Checking;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Tests;

public class ThermostatTests
{
    private static readonly Problem Day = Problems.Scattered(60).Build();

    [Theory]
    [InlineData(10, 1.05)]
    [InlineData(625, 1)]
    [InlineData(5000, 0.95)]
    public void AStiffSearchIsHeatedAndALooseOneCooled(int regroupings, double factor)
    {
        var thermostat = new Thermostat(new SolveOptions());
        thermostat.Measure(10_000, regroupings);

        thermostat.Step(round: 1, heat: 1);

        Assert.Equal(factor, thermostat.Factor, 9);
    }

    [Fact]
    public void ItWaitsForEnoughToMeasureAndKeepsWithinBounds()
    {
        var thermostat = new Thermostat(new SolveOptions());
        thermostat.Measure(100, 0);
        Assert.Null(thermostat.Step(round: 1, heat: 1));

        for (var round = 2; round < 50; round++)
        {
            thermostat.Measure(10_000, 0);
            thermostat.Step(round, heat: 1);
        }

        Assert.Equal(1.2, thermostat.Factor);
    }

    [Fact]
    public void ItsStepsAreInTheTelemetryAndItsRulesCanBeReplaced()
    {
        var alwaysColder = FuzzyRules.DefaultText("search-rules.json")
            .Replace("1.05", "0.8").Replace("0.95", "0.8").Replace("\"same\": 1", "\"same\": 0.8");

        var (steered, fixedSchedule) = (Solve("rules", alwaysColder), Solve("controller", "false"));

        Assert.Equal([0.9], Factors(steered).Select(factor => Math.Round(factor, 9)).Distinct());
        Assert.Empty(Factors(fixedSchedule));
    }

    [Fact]
    public void TheSomsRulesAreRefusedForTheSearch() => Assert.Contains(
        "'alpha', which is none of x1, x2, heat",
        Assert.Throws<InputException>(() => Solve("rules", FuzzyRules.DefaultText())).Message);

    [Fact]
    public void ASomKickThatIsPolishedMendsAPoorPlan()
    {
        var poor = Plan.Of(Day.Stops.Chunk(3));

        var kicked = PlanChecker.Check(Day, SomKick.Try(Day, poor, heat: 0.1, 30_000, new Rng(1), Deadline.None));

        Assert.True(kicked.Feasible);
        Assert.True(kicked.Cost < 0.8 * PlanChecker.Check(Day, poor).Cost);
    }

    private static SolveResult Solve(string setting, string value) => Inline.Solve(
        Day, new SolveOptions { Iterations = 200_000, Settings = new Dictionary<string, string> { [setting] = value } });

    private static IEnumerable<double> Factors(SolveResult result) => result.Trace.Telemetry
        .Select(row => row.Values.ElementAtOrDefault(Array.IndexOf(result.Trace.TelemetryColumns, "factor")))
        .Where(factor => factor > 0);
}
