using System.Runtime.Intrinsics;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Repairs;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

/// <summary>The insertion kernels, against plain loops that ask the checker.</summary>
public class ScanTests
{
    private int allowed;
    private int refused;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheCapacityScanFindsTheCheapestLegWithRoom(bool onPlane)
    {
        var metric = onPlane ? Metric.Euclidean : Metric.Manhattan;
        for (var seed = 0; seed < 30; seed++)
        {
            var data = Problems.Scattered(150, seed, capacity: 20 + 8 * seed);
            var problem = (data with { Metric = metric, Rounding = (Rounding)(seed % 3) }).Build();
            var stop = 1 + seed;
            var routes = Savings.Build(problem).Routes.Select(route => route.Stops.Where(other => other != stop).ToArray());
            var model = new SearchModel(problem);
            var plan = PlanLoader<CapacityRule>.Load(model, Plan.Of(routes));

            Placement Within<TReach>(double limit)
                where TReach : struct, IReach<TReach> =>
                CapacityScan.Cheapest<TReach>(model, plan.Routes, plan.Room, stop, (float)limit);

            var expected = plan.ToPlan().Routes.Min(route => Cheapest(problem, route, [stop]));
            Placement[] found = onPlane
                ? [Within<PlaneReach>(1e9), Within<SkippingReach>(double.MaxValue), Within<SkippingReach>(expected + 0.01)]
                : [Within<TableReach>(1e9)];
            Assert.All(found, placement => Assert.Equal(expected, placement.Cost, 0.01));
        }
    }

    [Theory]
    [InlineData(Rounding.None)]
    [InlineData(Rounding.Nearest)]
    [InlineData(Rounding.Tenths)]
    public void OnlyLegsPastTheBoundAreSkipped(Rounding rounding)
    {
        var problem = (Problems.Scattered(300, seed: 5, capacity: 1e6) with { Rounding = rounding }).Build();
        var model = new SearchModel(problem);
        var route = new RuledRoute<CapacityRule>(model);
        route.Assign(model.Vehicles[0], Savings.Build(problem).Routes.MaxBy(each => each.Stops.Length).Stops);
        var skipped = 0;
        foreach (var stop in problem.Stops)
        {
            var reach = SkippingReach.Of(model.Legs, stop);
            for (var leg = 0; leg <= route.Count; leg++)
            {
                var detour = model.Legs[route.Places[leg], stop] + model.Legs[stop, route.Places[leg + 1]] - route.Legs[leg];
                Assert.Equal(leg, SkippingReach.SkipFar(reach, route, leg, detour + 0.001f));
                skipped += SkippingReach.SkipFar(reach, route, leg, 1) > leg ? 1 : 0;
            }
        }

        Assert.True(skipped > 0.9 * problem.StopCount * route.Count, $"{skipped} skipped");
    }

    [Fact]
    public void InsertionFindsTheCheapestLegsThatKeepTheRules()
    {
        // Sieves and bounds may pass over a short cut or a spared setup, and a new trip is a move of its own.
        const Features Rules = MixedProblems.EveryRule & ~(Features.OneWayDistances | Features.Setups | Features.Reloads);
        for (var seed = 0; seed < 150; seed++)
        {
            var data = MixedProblems.Make(seed, stops: 24, Rules).Data;

            // So may a limit on the load during a break, since a pickup is first tried as if it rode to the end.
            DriverBreak Loosened(DriverBreak rest) => data.Shipments.Length > 0 ? rest with { MaxLoad = [] } : rest;
            var unloaded = data.Fleet.Select(type => type with { Breaks = [.. type.Breaks.Select(Loosened)] });
            data = data with { Objective = Objective.Distance, Rounding = Rounding.None, Fleet = [.. unloaded] };
            UnderRules.Run(this, nameof(CompareInsertions), new SearchModel(data.Build()), seed);
        }

        Assert.True(Math.Min(allowed, refused) > 1000, $"{allowed} allowed, {refused} refused");
    }

    [Fact]
    public void TheLeastOfTheLaterLanesEqualsAPlainLoop()
    {
        var random = new Random(1);
        for (var count = 0; count < 100; count++)
        {
            float[] values = [.. Enumerable.Range(0, 8).Select(_ => (float)random.Next(-20, 20))];
            float[] expected = [.. Enumerable.Range(0, 8).Select(lane => values[lane..].Min())];

            Assert.Equal(Vector256.Create(expected), LaterLanes.Least(Vector256.Create(values)));
        }
    }

    [Fact]
    public void TheVectorSortEqualsAStableSort()
    {
        var random = new Random(1);
        int[] ranks = [.. Enumerable.Range(0, 100).Select(_ => random.Next(30))];
        for (var count = 0; count <= 64; count++)
        {
            var stops = random.GetItems<int>([.. Enumerable.Range(0, 100)], count);
            var expected = stops.OrderBy(stop => ranks[stop]).ToArray();

            InsertionOrders.SortFew(stops, ranks);

            Assert.Equal(expected, stops);
        }
    }

    private static double Cheapest(Problem problem, Route route, int[] stops)
    {
        IEnumerable<int[]> Insertions(int[] places, int stop) =>
            Enumerable.Range(0, places.Length + 1).Select(at => (int[])[.. places[..at], stop, .. places[at..]]);

        return Insertions(route.Stops, stops[0])
            .SelectMany(places => stops.Length > 1 ? Insertions(places, stops[1]) : [places])
            .Select(places => PlanChecker.CheckRoute(problem, route with { Stops = places }))
            .Where(tried => tried.Excess == 0)
            .Select(tried => tried.Cost - PlanChecker.Cost(problem, route))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
    }

    /// <summary>Offers every other stop to each route of a first plan, as the only route that there may be.</summary>
    private void CompareInsertions<TRules>(SearchModel model, int seed)
        where TRules : struct, IRule<TRules>
    {
        var problem = model.Problem;
        foreach (var route in Mending.Of(problem, Plan.Empty, new Rng(1)).Routes.Take(4))
        {
            var plan = PlanLoader<TRules>.Load(model, new Plan([route]));
            plan.VehicleLimit = 1;
            var insertion = new GreedyInsertion<TRules>(model, plan, new Rng(1));
            foreach (var stop in problem.Stops.Except(route.Stops))
            {
                plan.PickUp(stop);
                var before = plan.Cost;
                insertion.Place(stop, double.MaxValue, blink: false, eager: true);
                var found = plan.SlotOf[stop] >= 0 ? plan.Cost - before : double.PositiveInfinity;
                plan.Undo();

                var expected = Cheapest(problem, route, model.Pairs.With(stop));
                var agree = found == expected || Math.Abs(found - expected) < 0.01;
                Assert.True(agree, $"seed {seed}, stop {stop}: {found}, not {expected}");
                (allowed, refused) = double.IsFinite(found) ? (allowed + 1, refused) : (allowed, refused + 1);
            }
        }
    }
}
