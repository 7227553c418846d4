using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

/// <summary>The search's rules against the checker's, with which they share no code.</summary>
public class RuleTests
{
    private int valid;
    private int broken;

    [Fact]
    public void AnyRouteIsJudgedAndPricedAsTheCheckerDoes()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var problem = MixedProblems.Make(seed, stops: 6, MixedProblems.EveryRule, anyUnits: true);
            UnderRules.Run(this, nameof(CompareRoutes), new SearchModel(problem), seed);
        }

        Assert.True(Math.Min(valid, broken) > 10_000, $"{valid} valid, {broken} broken");
    }

    [Fact]
    public void TheUpsetIsJudgedAndPricedAsTheCheckerDoes()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var data =
                MixedProblems.Make(seed, stops: 6, Features.MixedFleet | Features.Reloads | Features.Capacity).Data;
            var random = new Random(seed);
            T[] AtStops<T>(Func<T> draw, T depot) => [depot, .. data.Ids.Skip(1).Select(_ => draw())];
            var upset = new Upset(
                30,
                AtStops(() => random.Next(-1, data.Fleet.Length), -1),
                AtStops(() => random.Next(6), 0),
                AtStops(() => random.Next(4) == 0, false),
                [.. data.Fleet.Select(_ => (double)random.Next(400))]);
            var problem = new Problem(data with { Objective = Objective.Distance }, upset);
            UnderRules.Run(this, nameof(CompareRoutes), new SearchModel(problem), seed);
        }

        Assert.True(Math.Min(valid, broken) > 500, $"{valid} valid, {broken} broken");
    }

    [Fact]
    public void AProblemIsCompiledOnlyForTheRulesThatItHas()
    {
        var plain = Problems.Scattered(5);
        var windowed = plain with { Closes = [.. plain.Ids.Select(_ => 900.0)] };

        Assert.Equal(typeof(CapacityRule), RuleSet.Of(new SearchModel(plain.Build())));
        Assert.Equal(
            typeof(Both<Both<CapacityRule, OptionalStopsRule>, WindowRule>), RuleSet.Of(new SearchModel(windowed.Build())));
    }

    [Fact]
    public void VehiclesThatDifferOnlyInNameAreSearchedAsOneAndKeepTheirNames()
    {
        var van = new VehicleType { Count = 1, Capacity = [10] };
        VehicleType[] fleet = [van with { Name = "a" }, van with { Name = "b", Capacity = [10] }, van with { Name = "c" }];
        var data = Problems.Scattered(3).WithDemands(10, 9, 9, 9) with { Fleet = fleet, Pins = [[], [], [2], []] };

        var plan = Inline.Solve(data.Build(), new SolveOptions { Iterations = 100 }).Plan;

        Assert.Equal([[0, 1], [2]], AlikeTypes.Of(data.Build()));
        Assert.Equal(["a", "b", "c"], plan.Routes.Select(route => route.Vehicle).Order());
        Assert.Equal([2], plan.Routes.Single(route => route.Vehicle == "c").Route.Stops);
    }

    /// <summary>
    /// Each route is made whole, and then changed by a stop, so that the rules' updates are tested too.
    /// </summary>
    private void CompareRoutes<TRules>(SearchModel model, int seed)
        where TRules : struct, IRule<TRules>
    {
        var (problem, rng) = (model.Problem, new Rng((ulong)seed));
        var (route, changed) = (new RuledRoute<TRules>(model), new RuledRoute<TRules>(model));
        for (var count = 0; count < 100; count++)
        {
            var vehicle = model.Vehicles[rng.Next(model.Vehicles.Length)];
            int[] places = [.. problem.Stops, .. vehicle.ReloadPlaces, .. vehicle.ReloadPlaces];
            rng.Shuffle(places.AsSpan());
            route.Assign(vehicle, places.AsSpan(0, 1 + rng.Next(places.Length - 1)));
            Compare(model, route, seed);
            if (route.Count > 0 && places[^1] >= problem.DepotCount)
            {
                changed.Try(route, rng.Next(route.Count + 1), places[^1]);
                Compare(model, changed, seed);
            }

            if (route.Count > 1 && route.Reloads == 0)
            {
                changed.CopyFrom(route);
                changed.Remove(1 + rng.Next(route.Count), 1);
                Compare(model, changed, seed);
            }
        }
    }

    private void Compare<TRules>(SearchModel model, RuledRoute<TRules> route, int seed)
        where TRules : struct, IRule<TRules>
    {
        if (route.Count == 0)
        {
            return;
        }

        var verdict = PlanChecker.CheckRoute(model.Problem, new Route(route.Vehicle.Types[0], [.. route.Stops]));
        var holds = route.IsValid() && !route.Legs.AsSpan(0, route.Count + 1).Contains(route.Table.NoRoad);
        var which = $"seed {seed}, type {verdict.Route.Type}: {string.Join(' ', verdict.Route.Stops)}";
        Assert.True(holds == (verdict.Excess == 0), $"The search says {holds} of {which}");
        if (holds)
        {
            var legs = route.Legs.Take(route.Count + 1).Sum(leg => (double)leg);
            var cost = RoutePricing.Plain.Cost(route.Vehicle, legs) + route.RulesCost;
            var expected = model.Problem.Objective == Objective.Longest ? verdict.Distance : verdict.Cost;
            Assert.True(Math.Abs(cost - expected) <= 1e-3 * expected + 1e-9, $"{cost}, not {expected}, for {which}");
        }

        (valid, broken) = holds ? (valid + 1, broken) : (valid, broken + 1);
    }
}
