using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

public class WarmStartTests
{
    private static readonly SolveOptions Quick = new() { Iterations = 1500 };

    public static TheoryData<string> Rules =>
        [.. Enum.GetValues<Features>().Where(rule => rule > MixedProblems.BasicRules).Select(rule => $"{rule}"), "all"];

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_feasible_plan_is_kept_as_it_is_and_gets_no_worse(string rule)
    {
        var day = Day(rule, stops: 30);
        var first = Inline.Solve(day, Quick);
        var warm = Quick with { Initial = first.Plan.Plan, Seed = 2 };

        var (start, _) = FirstPlan.Build(day, warm, new Rng(1));
        var again = Inline.Solve(day, warm with { Iterations = 100 });

        Assert.Empty(first.Plan.Violations);
        Assert.False(first.Plan.Score.Beats(PlanChecker.Check(day, start).Score));
        Assert.False(first.Plan.Score.Beats(again.Plan.Score));
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_plan_that_breaks_the_rules_is_repaired(string rule)
    {
        var day = Day(rule, stops: 30);
        var broken = Jumble(day);

        var result = Inline.Solve(day, Quick with { Initial = broken });

        Assert.NotEmpty(PlanChecker.Check(day, broken).Violations);
        Assert.Empty(result.Plan.Violations);
    }

    [Theory]
    [InlineData("None")]
    [InlineData("Skills")]
    [InlineData("TimeWindows")]
    [InlineData("Reloads, SeveralDepots")]
    public void A_reload_where_the_vehicle_may_have_none_is_dropped_and_the_stops_stay(string rules)
    {
        var day = Day(rules, stops: 12);
        var (depot, one, other) = (day.DepotCount - 1, day.DepotCount, day.DepotCount + 1);

        var loaded = PlanSearch.From(new SearchModel(day), Plan.Of([[one, depot, other]]), new Rng(1)).Current;

        Assert.Equal([one, other], Assert.Single(loaded.Routes).Stops);
    }

    [Fact]
    public void A_broken_plan_so_large_that_it_is_mended_in_parts_is_repaired()
    {
        const Features WithMatrices = Features.OneWayDistances | Features.MissingRoads | Features.Profiles;
        var day = WorkingDays.Of(3100, WorkingDays.EveryRule & ~WithMatrices).Build();

        var result = Inline.Solve(day, new SolveOptions { Initial = Jumble(day), TimeLimit = TimeSpan.Zero });

        Assert.Empty(result.Plan.Violations);
    }

    [Fact]
    public void New_stops_join_a_plan_whose_routes_stay_as_they_were()
    {
        var day = Day("all", stops: 40);
        var before = Inline.Solve(day, Quick).Plan.Plan.Routes;
        Route[] kept = [.. before.OrderBy(route => route.Stops.Length).Skip(1)];

        var (start, _) = FirstPlan.Build(day, Quick with { Initial = new Plan(kept) }, new Rng(1));

        Assert.Empty(PlanChecker.Check(day, start).Violations);
        Assert.All(kept, old =>
        {
            int[] stops = [.. old.Stops.Where(place => place >= day.DepotCount)];
            Assert.Contains(start.Routes, route => route.Stops.Where(stops.Contains).SequenceEqual(stops));
        });
    }

    [Fact]
    public void A_day_in_segments_gives_one_plan_on_any_workers_and_through_crashes()
    {
        var day = Day("all", stops: 80);
        var options = new SolveOptions
        {
            Initial = Jumble(day),
            Iterations = 4000,
            Settings = new Dictionary<string, string> { ["segments"] = "3" },
        };

        var result = Inline.Solve(day, options, workers: 5);

        Assert.Empty(result.Plan.Violations);
        Assert.Equal(result.Routes(), Inline.SolveThroughCrashes(day, options).Routes());
    }

    private static Problem Day(string rule, int stops) =>
        WorkingDays.Of(stops, rule == "all" ? WorkingDays.EveryRule : Enum.Parse<Features>(rule)).Build();

    /// <summary>Any stops on any vehicles in any order, some twice and some not at all, with depots among them.</summary>
    private static Plan Jumble(Problem day)
    {
        var rng = new Rng(7);
        var depots = day.Stops.Chunk(8).Select(_ => rng.Next(day.DepotCount));
        int[] places = [.. day.Stops.Skip(2), .. day.Stops.TakeLast(3), .. depots];
        rng.Shuffle(places.AsSpan());
        return new Plan([.. places.Chunk(9).Select(calls => new Route(rng.Next(day.Fleet.Length), calls))]);
    }
}
