using System.Globalization;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>The published problems and plans for the rules of a working day, read with no options.</summary>
public class FieldTests
{
    [SharedFact]
    public void Every_problem_has_the_objective_and_rounding_of_its_best_known_value() => Assert.All(Rows(), row =>
    {
        var problem = ProblemFile.Read(row.Path).Problem;

        Assert.Equal(
            (row.Objective, row.Rounding),
            (JsonVocabulary.Objectives.NameOf(problem.Objective), RoundingRule.Name(problem.Data)));
        Assert.Empty(Obstacles.Of(problem));
    });

    [SharedFact]
    public void Every_plan_is_feasible_at_the_best_known_cost() => Assert.All(Planned(""), row =>
    {
        var (problem, plan) = Read(row);

        var verdict = PlanChecker.Check(problem, plan);

        Assert.Empty(verdict.Violations);
        Assert.Equal(row.Vehicles, $"{verdict.Routes.Count}");
        Assert.Equal(row.Best, verdict.Cost, 0.0101);
    });

    [SharedTheory]
    [InlineData("shipments/", "shipment")]
    [InlineData("rules/VRPB", "backhaul")]
    [InlineData("rules/SDVRPTW", "pin")]
    [InlineData("rules/MTVRPTWR", "capacity")]
    [InlineData("rules/MTVRPTWR", "time-window")]
    [InlineData("rules/PCVRPTW", "time-window")]
    [InlineData("roads/ORTEC-VRPTW", "time-window")]
    [InlineData("roads/ORTEC-n", "capacity")]
    [InlineData("roads/Loggi", "capacity")]
    public void Every_plan_is_refused_for_the_one_rule_that_a_change_breaks(string family, string rule) =>
        Assert.All(Planned(family), row =>
        {
            var (problem, plan) = Read(row);

            Assert.Contains(Changes(problem, plan.Routes), routes =>
                PlanChecker.Check(problem, new Plan(routes)).Violations is [_, ..] broken
                && broken.All(violation => violation.Rule == rule));
        });

    [SharedFact]
    public void Late_releases_alone_refuse_a_changed_plan() => Assert.All(Planned("rules/MTVRPTWR-R"), row =>
    {
        var (problem, plan) = Read(row);
        var unreleased = new Problem(problem.Data with { Release = [] });

        Assert.Contains(Changes(problem, plan.Routes).Select(routes => new Plan(routes)), changed =>
            !PlanChecker.Check(problem, changed).Feasible && PlanChecker.Check(unreleased, changed).Feasible);
    });

    /// <summary>Plans in which a route is reversed or loses a reload, two swap vehicles, or one call is moved.</summary>
    private static IEnumerable<Route[]> Changes(Problem problem, Route[] routes)
    {
        Route[] With(int index, IEnumerable<int> stops, Route[] others) =>
            [.. others[..index], others[index] with { Stops = [.. stops] }, .. others[(index + 1)..]];
        var random = new Random(1);
        for (var attempt = 0; attempt < 2000; attempt++)
        {
            var (one, other) = (random.Next(routes.Length), random.Next(routes.Length));
            var stops = routes[one].Stops;
            yield return With(one, stops.Reverse(), routes);
            yield return With(one, stops.Where(stop => stop >= problem.DepotCount), routes);
            yield return With(one, routes[other].Stops, With(other, stops, routes));

            var call = stops[random.Next(stops.Length)..][..1];
            var without = With(one, stops.Where(stop => stop != call[0]), routes);
            var at = random.Next(without[other].Stops.Length + 1);
            yield return With(other, [.. without[other].Stops[..at], .. call, .. without[other].Stops[at..]], without);
        }
    }

    private static (Problem Problem, Plan Plan) Read(Row row)
    {
        var problem = ProblemFile.Read(row.Path).Problem;
        var routes = PlanFile.Read(Path.ChangeExtension(row.Path, ".sol"), problem).Plan.Routes;
        return (problem, new Plan([.. routes.Where(route => route.Stops.Length > 0)]));
    }

    private static Row[] Planned(string family)
    {
        Row[] rows = [.. Rows().Where(row => row.File.StartsWith(family, StringComparison.Ordinal)
            && File.Exists(Path.ChangeExtension(row.Path, ".sol")))];
        Assert.NotEmpty(rows);
        return rows;
    }

    private static Row[] Rows() =>
    [
        .. File.ReadLines(Path.Combine(Repository.Shared, "field", "best-known.csv")).Skip(1)
            .Select(line => line.Split(','))
            .Select(row => new Row(row[0], row[1], row[2], row[3], double.Parse(row[4], CultureInfo.InvariantCulture))),
    ];

    private sealed record Row(string File, string Objective, string Rounding, string Vehicles, double Best)
    {
        public string Path => System.IO.Path.Combine(Repository.Shared, "field", File);
    }
}
