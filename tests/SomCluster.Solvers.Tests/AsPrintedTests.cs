using SomCluster.Routing.Model;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Replications;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class AsPrintedTests
{
    private static readonly Problem Forty = Problems.Scattered(40).Build();

    [Fact]
    public void Every_method_but_auto_has_the_setting() => Assert.Equal(
        ["auto"],
        Methods.All.Where(method => !method.Settings.Contains(AsPrinted.Setting)).Select(method => method.Name));

    [Fact]
    public void The_five_switches_lead_from_the_paper_back_to_our_defaults()
    {
        var full = Problems.Scattered(40).WithDemands(5, [.. Enumerable.Repeat(1.0, 40)]);
        var problem = (full with { VehicleLimit = 8 }).Build();
        string[] ours = ["second-plan=true", "widen=true", "bar-early=true", "scale=true", "whole-ring=false"];
        string Course(params string[] settings)
        {
            var result = Inline.Solve(problem, With("updated-som", settings) with { Replications = 20 });
            return $"{result.Counts} {string.Join(' ', result.Trace.ReplicationCosts)}";
        }

        Assert.Equal(Course(), Course(["as-printed=true", .. ours]));
        Assert.All(ours, left => Assert.NotEqual(Course(), Course(["as-printed=true", .. ours.Except([left])])));
    }

    [Fact]
    public void An_overloaded_plan_is_not_repaired()
    {
        var problem = (Problems.Scattered(40, capacity: 40) with { VehicleLimit = 6 }).Build();

        var printed = Inline.Solve(problem, With("torki-som", "c=0", "as-printed=true") with { Replications = 1 });

        Assert.False(printed.Plan.Feasible);
        Assert.Contains("nothing repairs", Assert.Single(printed.Notes));
        Assert.True(Inline.Solve(problem, With("torki-som", "c=0") with { Replications = 1 }).Plan.Feasible);
    }

    [Fact]
    public void The_fuzzy_som_runs_replications_even_under_a_time_limit()
    {
        var run = new JobRun(Forty, With("fuzzy-som", "as-printed=true") with { TimeLimit = TimeSpan.FromHours(1) });

        Assert.IsType<Batch>(run.Next(new Moment(0, 1)).Work);
    }

    [Theory]
    [InlineData("hybrid-som", Objective.Distance, 2, 0.01)]
    [InlineData("elastic-net", Objective.Longest, 0, 2)]
    public void The_papers_value_is_in_the_telemetry(string method, Objective objective, int column, double value)
    {
        var places = Problems.At((0, 0), (1, 5), (2, 0), (3, 3), (7, 1));
        var problem = (places with { Objective = objective, VehicleLimit = 1 }).Build();

        var result = Inline.Solve(problem, With(method, "as-printed=true") with { Replications = 1 });

        Assert.True(result.Plan.Feasible);
        Assert.Equal(value, result.Trace.Telemetry[0].Values[column]);
    }

    private static SolveOptions With(string method, params string[] settings) => new()
    {
        Method = method,
        Settings = settings.Select(text => text.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]),
    };
}
