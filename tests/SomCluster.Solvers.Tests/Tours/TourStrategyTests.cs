using SomCluster.Formats;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Tours;

namespace SomCluster.Solvers.Tests;

public class TourStrategyTests
{
    public static TheoryData<string> Kinds => TourProblems.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Small_tours_are_the_shortest_of_all_orders(string kind)
    {
        for (var seed = 0; seed < 16; seed++)
        {
            var problem = TourProblems.Of(kind, stops: 1 + seed % 8, seed);

            var plan = Inline.Solve(problem, new SolveOptions { Replications = 8 }).Plan;

            Assert.True(TourProblem.IsTour(problem) && plan.Feasible);
            Assert.Equal(TourProblems.Shortest(problem), plan.Cost, 1e-6);
        }
    }

    [SharedTheory]
    [InlineData("tsp/kroA200.tsp", 29368)]
    [InlineData("quirks/si175.tsp", 21407)]
    [InlineData("quirks/ftv33.atsp", 1286)]
    public void Published_optima_are_reached(string file, double optimum)
    {
        var problem = ProblemFile.Read(Repository.Instance(file)).Problem;

        Assert.Equal(optimum, Inline.Solve(problem, new SolveOptions { Replications = 8 }).Plan.Cost);
    }

    [Theory]
    [InlineData("plane", 60, 0)]
    [InlineData("one-way", 60, 0)]
    [InlineData("open", 100, 5)]
    [InlineData("gaps", 100, 5)]
    [InlineData("plane", 3100, 0)]
    public void One_seed_gives_one_plan_on_any_workers_and_through_crashes(string kind, int stops, int segments)
    {
        var problem = TourProblems.Of(kind, stops, seed: 1);
        var options = new SolveOptions { Iterations = 1501, Settings = Set("segments", $"{segments}") };

        var result = Inline.Solve(problem, options);

        Assert.True(result.Plan.Feasible);
        Assert.Equal(1501, result.Counts.Iterations);
        Assert.Equal(result.Routes(), Inline.Solve(problem, options, workers: 3).Routes());
        Assert.Equal(result.Routes(), Inline.SolveThroughCrashes(problem, options).Routes());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Replications_are_counted_as_asked(int segments)
    {
        var options = new SolveOptions { Replications = 5, Settings = Set("segments", $"{segments}") };

        Assert.Equal(5, Inline.Solve(TourProblems.Scattered(40).Build(), options).Counts.Replications);
    }

    [Fact]
    public void The_arcs_of_a_round_cover_the_tour_but_for_the_stops_between_them()
    {
        var problem = TourProblems.Scattered(50_000).Build();
        int[] tour = [.. problem.Stops];
        var rounds = new TourRounds(problem, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(60) });

        List<ArcWork> Arcs(int round) =>
            [.. rounds.Items(tour, round, default, new Moment(0, 4)).Select(item => (ArcWork)item.Work)];
        var arcs = Arcs(round: 1);

        Assert.Equal(8, arcs.Count);
        Assert.Equal([.. tour, 0], arcs.SelectMany(arc => arc.Stops.Append(arc.To)));
        Assert.All(arcs, arc => Assert.Equal(arc.Position, arc.From));
        Assert.NotEqual(arcs[1].Position, Arcs(round: 2)[1].Position);
    }

    [Theory]
    [InlineData("true", true)]
    [InlineData("false", false)]
    public void A_SOM_start_shows_its_rings_unless_it_is_turned_off(string setting, bool shown)
    {
        var options = new SolveOptions { Replications = 4, RecordRings = true, Settings = Set("som-starts", setting) };

        Assert.Equal(shown, Inline.Solve(TourProblems.Scattered(40).Build(), options).Trace.Rings.Length > 0);
    }

    [Fact]
    public void With_no_time_there_is_still_a_tour_and_an_initial_one_is_kept()
    {
        var problem = TourProblems.Scattered(100).Build();
        var hurried = new SolveOptions { TimeLimit = TimeSpan.Zero };
        var good = Inline.Solve(problem, new SolveOptions { Replications = 1 });

        var greedy = Inline.Solve(problem, hurried).Plan;

        Assert.True(greedy.Feasible && greedy.Cost > good.Plan.Cost);
        Assert.Equal(good.Routes(), Inline.Solve(problem, hurried with { Initial = good.Plan.Plan }).Routes());
    }

    [Fact]
    public void An_initial_plan_that_no_longer_fits_is_repaired()
    {
        var problem = TourProblems.Scattered(100).Build();
        var good = Inline.Solve(problem, new SolveOptions { Replications = 1 }).Plan.Plan.Routes[0].Stops;
        var broken = Plan.Of([good[..40], [good[3], .. good[41..70], 0, .. good[70..]]]);

        var plan = Inline.Solve(problem, new SolveOptions { TimeLimit = TimeSpan.Zero, Initial = broken }).Plan;

        Assert.True(plan.Feasible);
        Assert.Equal([.. good[..40], .. good[41..]], plan.Plan.Routes[0].Stops.Where(stop => stop != good[40]));
    }

    [Fact]
    public void A_job_that_is_stopped_within_a_round_keeps_the_arcs_that_are_done()
    {
        var options = new SolveOptions { Iterations = 1_000_000, Settings = Set("segments", "2") };
        var problem = TourProblems.Scattered(600).Build();
        var (run, runner, now) = (new JobRun(problem, options), new ItemRunner(problem, options), new Moment(0, 1));
        run.Accept(runner.Run(run.Next(now)!), now);
        run.Accept(runner.Run(run.Next(now)!), now);
        var (descended, arc) = (run.Result(now).Plan.Cost, run.Next(now)!);

        run.Stop(now);
        run.Accept(runner.Run(arc), now);

        Assert.True(run.Finished);
        Assert.True(run.Result(now).Plan is { Feasible: true } plan && plan.Cost < descended);
    }

    [Fact]
    public void It_fits_only_where_one_route_is_best()
    {
        var data = Problems.At((0, 0), (1, 0), (-1, 0));
        var single = data with { VehicleLimit = 1 };

        Assert.All(
            [
                data,
                data.WithDemands(5, 2, 3),
                single with { Objective = Objective.Longest },
                TourProblems.WithMatrix(data, (_, _) => 1),
            ],
            fitting => Assert.True(TourProblem.IsTour(fitting.Build())));
        Assert.All(
            [
                data.WithDemands(5, 3, 3),
                data with { Objective = Objective.Longest },
                data with { Fleet = [new VehicleType { Open = true }] },
                data with { Fleet = [new VehicleType { MaxDistance = 3 }] },
                TourProblems.WithMatrix(data, (from, to) => from * to == 0 ? 1 : 3),
                single with { Closes = [9, 9, 9] },
                single with { AllowUnserved = true },
            ],
            other => Assert.False(TourProblem.IsTour(other.Build())));
    }

    private static Dictionary<string, string> Set(string name, string value) => new() { [name] = value };
}
