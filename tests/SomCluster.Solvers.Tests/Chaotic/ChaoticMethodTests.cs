using SomCluster.Formats;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Chaotic;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Solvers.Tests;

public class ChaoticMethodTests
{
    private static readonly ProblemData Forty = WindowedProblems.Random(40, seed: 1);
    private static readonly SolveOptions Short = new() { Method = "chaotic", Iterations = 150, Replications = 1 };

    [Fact]
    public void Progress_goes_by_the_replications_and_not_by_the_iterations_of_one()
    {
        var (problem, now) = (Forty.Build(), new Moment(0, 1));
        var run = new JobRun(problem, Short with { Replications = 4 });

        run.Accept(new ItemRunner(problem, run.Options).Run(run.Next(now)), now);

        Assert.Equal(0.25, run.Progress(now).Fraction);
    }

    [Theory]
    [InlineData("chaotic")]
    [InlineData("chaotic-cross")]
    public void One_seed_gives_one_plan_on_any_workers_and_through_crashes(string method)
    {
        var problem = Forty.Build();
        var options = Short with { Method = method, Iterations = 40, Replications = 3 };

        var result = Inline.Solve(problem, options);

        Assert.Equal(3, result.Counts.Feasible);
        Assert.Equal(3 * 40, result.Counts.Iterations);
        Assert.Equal(result.Routes(), Inline.Solve(problem, options, workers: 3).Routes());
        Assert.Equal(result.Routes(), Inline.SolveThroughCrashes(problem, options).Routes());
    }

    [Theory]
    [InlineData("chaotic")]
    [InlineData("chaotic-cross")]
    public void The_search_improves_on_the_construction(string method)
    {
        var problem = Forty.Build();
        var built = Inline.Solve(problem, Short with { Method = method, Iterations = 1 });

        Assert.True(Inline.Solve(problem, Short with { Method = method }).Plan.Score.Beats(built.Plan.Score));
    }

    [Fact]
    public void Telemetry_has_a_row_an_iteration_and_shows_theta_steered()
    {
        var settings = new Dictionary<string, string> { ["theta"] = "-5" };

        var trace = Inline.Solve(Forty.Build(), Short with { Settings = settings }).Trace;

        Assert.Equal(["theta", "firing_rate", "max_firing_rate", "vehicles", "distance"], trace.TelemetryColumns);
        Assert.Equal(Enumerable.Range(1, 150), trace.Telemetry.Select(row => row.Epoch));
        Assert.InRange(trace.Telemetry[^1].Values[0], -3.6, -3.49);
    }

    [Fact]
    public void The_unit_of_distance_does_not_change_the_plan()
    {
        var kilometres = Forty.WithOneWayRoads(seed: 2);
        var metres = kilometres with { DistanceMatrix = [.. kilometres.DistanceMatrix.Select(leg => leg * 1000)] };

        var (coarse, fine) = (Inline.Solve(kilometres.Build(), Short), Inline.Solve(metres.Build(), Short));

        Assert.True(coarse.Plan.Feasible);
        Assert.Equal(coarse.Plan.Distance * 1000, fine.Plan.Distance);
    }

    [Fact]
    public void Under_the_distance_objective_it_keeps_to_the_fleet()
    {
        var fewest = Inline.Solve(Forty.Build(), Short).Plan.Routes.Count;
        var problem = (Forty with { Objective = Objective.Distance, VehicleLimit = fewest }).Build();

        Assert.Empty(Inline.Solve(problem, Short).Plan.Violations);
    }

    [Fact]
    public void It_goes_on_from_an_initial_plan()
    {
        var problem = Forty.Build();
        var alone = Plan.Of(problem.Stops.Select(stop => new[] { stop }));
        var silent = new Dictionary<string, string> { ["theta"] = "-1000000", ["decay"] = "0" };

        var result = Inline.Solve(problem, Short with { Initial = alone, Iterations = 3, Settings = silent });

        // No neuron fires, and the ejection chain saves one vehicle in each iteration.
        Assert.Equal([39, 38, 37], result.Trace.Telemetry.Select(row => row.Values[3]));
    }

    [Fact]
    public void With_no_time_it_still_gives_a_feasible_plan() =>
        Assert.True(Inline.Solve(Forty.Build(), Short with { TimeLimit = TimeSpan.Zero }).Plan.Feasible);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_stop_that_no_vehicle_can_reach_in_time_gets_a_route_of_its_own(int stops)
    {
        var data = WindowedProblems.Random(stops, seed: 1);
        (data.Opens[1], data.Closes[1]) = (0, 1);
        var problem = data.Build();

        var plan = new ChaoticSearch(problem, Short, cross: false).Run(1, new Rng(1), Deadline.None).Plan;

        Assert.Equal([1], plan.Routes[^1].Stops);
        Assert.Single(PlanChecker.Check(problem, plan).Violations);
    }

    [Fact]
    public void Too_many_stops_are_refused_with_the_methods_that_fit()
    {
        var refusal = Assert.Throws<InputException>(() => Inline.Solve(Problems.Scattered(2001).Build(), Short));

        Assert.Contains("chaotic takes at most 2000 stops. These fit this problem: auto", refusal.Message);
    }

    [SharedFact]
    public void R101_comes_within_one_percent_of_the_papers_figure()
    {
        var problem = ProblemFile.Read(Repository.Instance("vrptw/R101.txt"), new ReadOptions()).Problem;

        var plan = Inline.Solve(problem, new SolveOptions { Method = "chaotic" }).Plan;

        Assert.Equal(19, plan.Routes.Count);
        Assert.InRange(plan.Distance, 1650, 1659.42 * 1.01);
    }
}
