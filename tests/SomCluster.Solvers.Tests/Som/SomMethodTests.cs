using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Fuzzy;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

public class SomMethodTests
{
    private static readonly Problem Forty = Problems.Scattered(40).Build();

    private static readonly Dictionary<string, ProblemData> Odd = new()
    {
        ["one stop"] = Problems.At((0, 0), (3, 4)).WithDemands(5, 5),
        ["all at the depot"] = Problems.At((2, 2), (2, 2), (2, 2), (2, 2)).WithDemands(2, 1, 1, 1),
        ["all at one place"] = Problems.At((0, 0), (2, 2), (2, 2), (2, 2), (2, 2)).WithDemands(2, 1, 1, 1, 1),
        ["on a line"] = Problems.At((0, 0), (1, 0), (2, 0), (3, 0), (-4, 0)).WithDemands(2, 1, 1, 1, 1),
        ["no demand"] = Problems.At((0, 0), (1, 5), (2, 0), (3, 3)).WithDemands(1, 0, 0, 0),
        ["no capacity"] = Problems.At((0, 0), (1, 5), (2, 0), (3, 3)),
        ["a vehicle each"] = Problems.Scattered(9).WithDemands(10, 6, 6, 6, 6, 6, 6, 6, 6, 6),
        ["tenths"] = Problems.Scattered(10).WithDemands(1, [.. Enumerable.Repeat(0.1, 10)]) with { VehicleLimit = 1 },
        ["more vehicles than stops"] = Problems.Scattered(3) with { VehicleLimit = 50 },
        ["tiny"] = Problems.At((0, 0), (1e-200, 0), (0, 1e-200), (2e-200, 1e-200)).WithDemands(2, 1, 1, 1),
        ["far apart"] = Problems.At((1e14, 0), (0, 1e-3), (1e-3, 0), (0, 0)).WithDemands(2, 1, 1, 1),
        ["open"] = Problems.Scattered(30) with { Fleet = [new VehicleType { Capacity = [50], Open = true }] },
    };

    public static TheoryData<string> OddNames => [.. Odd.Keys];

    public static TheoryData<bool> BothWays => [false, true];

    [Theory]
    [MemberData(nameof(OddNames))]
    public void Degenerate_problems_are_solved(string name)
    {
        var problem = Odd[name].Build();

        Assert.Empty(Inline.Solve(problem, Fuzzy(onSegments: false)).Plan.Violations);
        Assert.Empty(Inline.Solve(problem, Fuzzy(onSegments: true)).Plan.Violations);
    }

    [Theory]
    [MemberData(nameof(BothWays))]
    public void Each_ring_takes_its_own_vehicles_capacity_and_depot(bool onSegments)
    {
        var data = Problems.At((0, 0), (100, 0), (1, 1), (2, -1), (99, 1), (98, -1), (101, 2), (102, -2));
        var problem = ((data with { DepotCount = 2 }).WithDemands(0, 1, 1, 1, 1, 1, 1) with
        {
            Fleet = [new() { Count = 1, Capacity = [2] }, new() { Count = 1, Capacity = [4], Start = 1 }],
        }).Build();

        var routes = Inline.Solve(problem, Fuzzy(onSegments)).Plan.Plan.Routes.OrderBy(route => route.Type);

        Assert.Equal([[2, 3], [4, 5, 6, 7]], routes.Select(route => route.Stops.Order().ToArray()));
    }

    [Theory]
    [MemberData(nameof(BothWays))]
    public void The_plan_is_the_same_on_any_number_of_workers_and_through_crashes(bool onSegments)
    {
        var problem = Problems.Scattered(onSegments ? 150 : 40).Build();
        var alone = Inline.Solve(problem, Fuzzy(onSegments));

        Assert.Equal(alone.Routes(), Inline.Solve(problem, Fuzzy(onSegments), workers: 5).Routes());
        Assert.Equal(alone.Routes(), Inline.SolveThroughCrashes(problem, Fuzzy(onSegments)).Routes());
        Assert.NotEqual(alone.Routes(), Inline.Solve(problem, Fuzzy(onSegments) with { Seed = 2 }).Routes());
    }

    [Fact]
    public void Telemetry_has_a_row_for_each_step_and_the_rings_end_on_the_stops()
    {
        var trace = Inline.Solve(Forty, Fuzzy(onSegments: false) with { RecordRings = true }).Trace;

        Assert.Equal(["x1", "x2", "alpha", "delta", "nu", "G", "restricted"], trace.TelemetryColumns);
        Assert.Equal([10, 20, 30], trace.Telemetry.Take(3).Select(row => row.Epoch));
        Assert.Equal(25 / (1 + 9 * 0.25), trace.Telemetry[0].Values[4], 9);
        Assert.Equal(0, trace.Rings[0].Epoch);
        var neurons = trace.Rings[^1].Rings.SelectMany(ring => ring.Chunk(2)).ToList();
        Assert.All(Forty.Stops, stop => Assert.Contains(neurons, neuron =>
            double.Hypot(neuron[0] + 500 - Forty.Data.X[stop], neuron[1] + 500 - Forty.Data.Y[stop]) < 50));
    }

    [Fact]
    public void Rules_that_change_nothing_make_the_fuzzy_som_the_updated_som()
    {
        var rules = FuzzyRules.DefaultText().Replace("0.75", "1").Replace("1.25", "1");
        var updated = Inline.Solve(Forty, Fuzzy(onSegments: false) with { Method = "updated-som" }).Trace;

        Assert.Equal(updated.ReplicationCosts, Inline.Solve(Forty, With("rules", rules)).Trace.ReplicationCosts);
        Assert.NotEqual(updated.ReplicationCosts, Inline.Solve(Forty, Fuzzy(false)).Trace.ReplicationCosts);
    }

    [Fact]
    public void A_path_in_place_of_the_rules_is_not_opened()
    {
        var options = With("rules", Path.Combine(Repository.Root, "config", "fuzzy-rules.json"));

        Assert.Contains("not valid JSON", Assert.Throws<InputException>(() => Inline.Solve(Forty, options)).Message);
    }

    [Fact]
    public void A_setting_reaches_the_engine()
    {
        var result = Inline.Solve(Forty, With("alpha", "0.07") with { Method = "updated-som" });

        Assert.Equal(0.07, result.Trace.Telemetry[0].Values[2]);
    }

    [Fact]
    public void Settings_that_would_make_the_rings_fly_apart_are_refused() =>
        Assert.Contains(
            "mu is 1 and lambda is 0.3", Assert.Throws<InputException>(() => new JobRun(Forty, With("mu", "1"))).Message);

    [Theory]
    [InlineData("fuzzy-som", false)]
    [InlineData("fuzzy-som", true)]
    [InlineData("torki-som", false)]
    [InlineData("hybrid-som", false)]
    public void Extreme_settings_still_give_a_plan_with_every_stop(string method, bool onSegments)
    {
        var problem = Problems.Scattered(12, capacity: method == "hybrid-som" ? double.PositiveInfinity : 30).Build();
        var ends = Methods.Find(method).Settings.OfType<Setting.Number>()
            .SelectMany(setting => new[] { setting.Least, setting.Most }, (setting, value) => (setting.Name, value))
            .Where(end => end is not (("mu" or "lambda" or "epochs" or "tries"), > 0.4));
        foreach (var (name, value) in ends)
        {
            var options = With(name, $"{value}") with { Replications = onSegments ? null : 1, Iterations = 5 };

            Assert.Empty(Inline.Solve(problem, options with { Method = method }).Plan.Unserved);
        }
    }

    [Fact]
    public void A_rule_that_rings_cannot_honour_is_refused_by_name()
    {
        var problem = (Problems.Scattered(5) with { Fleet = [new VehicleType { MaxDuration = 1e4 }] }).Build();

        Assert.Contains("duration", Assert.Throws<InputException>(() => Inline.Solve(problem, Fuzzy(false))).Message);
    }

    [Fact]
    public void A_wrong_objective_is_refused_with_the_one_that_fits()
    {
        var problem = Problems.At((0, 0), (3, 4)).Build();

        var error = Assert.Throws<InputException>(() => new JobRun(problem, new SolveOptions { Method = "minmax-som" }));

        Assert.Contains("'distance', only towards 'longest'", error.Message);
    }

    [Theory]
    [InlineData(200, 100, null)]
    [InlineData(201, null, 201 * 50L)]
    public void With_no_budget_the_size_decides_between_the_paper_and_segments(int stops, int? runs, long? trainings)
    {
        var options = new JobRun(Problems.Scattered(stops).Build(), new SolveOptions { Method = "fuzzy-som" }).Options;

        Assert.Equal((runs, trainings), (options.Replications, options.Iterations));
    }

    [Theory]
    [InlineData("torki-som")]
    [InlineData("hybrid-som")]
    public void Stops_on_a_circle_are_visited_in_turn(string method)
    {
        var corners = Enumerable.Range(0, 12).Select(corner => Math.SinCos(Math.Tau * (corner * 5 % 12) / 12));

        var plan = Inline.Solve(Problems.At([.. corners]).Build(), new() { Method = method, Replications = 2 }).Plan;

        Assert.Equal(24 * Math.Sin(Math.PI / 12), plan.Cost, 9);
    }

    [Fact]
    public void The_random_descent_leaves_no_move_that_helps()
    {
        var problem = Problems.Scattered(14).Build();
        var plan = new RandomDescent(problem, 20_000).Improve(Plan.Of([[.. problem.Stops]]), new Rng(1), Deadline.None);
        var tour = plan.Routes[0].Stops;
        var length = problem.RouteDistance(problem.Fleet[0], tour);

        var moved = from i in Enumerable.Range(0, 14)
                    from j in Enumerable.Range(i + 1, 13 - i)
                    let inner = tour[(i + 1)..j]
                    from middle in (int[][])[[tour[j], .. Enumerable.Reverse(inner), tour[i]], [tour[j], .. inner, tour[i]],
                        [.. inner, tour[j], tour[i]], [tour[j], tour[i], .. inner]]
                    select problem.RouteDistance(problem.Fleet[0], [.. tour[..i], .. middle, .. tour[(j + 1)..]]);

        Assert.Equal(problem.Stops, tour.Order());
        Assert.True(moved.Min() >= length - 1e-6);
    }

    [Fact]
    public void The_minmax_som_balances_its_routes_and_polish_shortens_them()
    {
        var data = Problems.Scattered(60, capacity: double.PositiveInfinity);
        var problem = (data with { Objective = Objective.Longest, VehicleLimit = 3 }).Build();

        var plain = Inline.Solve(problem, With("polish", "false") with { Method = "minmax-som" });
        var polished = Inline.Solve(problem, With("polish", "true") with { Method = "minmax-som" });

        Assert.InRange(plain.Plan.Longest, 0, 1.1 * plain.Plan.Distance / 3);
        Assert.True(polished.Trace.ReplicationCosts.Sum() < plain.Trace.ReplicationCosts.Sum());
    }

    private static SolveOptions Fuzzy(bool onSegments) =>
        new() { Method = "fuzzy-som", Replications = onSegments ? null : 8, Iterations = onSegments ? 700 : null };

    private static SolveOptions With(string name, string value) =>
        Fuzzy(onSegments: false) with { Settings = new Dictionary<string, string> { [name] = value } };
}
