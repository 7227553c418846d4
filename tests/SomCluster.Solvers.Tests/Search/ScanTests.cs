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
            var plan = PlanLoader.Load<IRules.CapacityOnly>(model, Plan.Of(routes));

            var found = onPlane
                ? CapacityScan.Cheapest<PlaneReach>(model, plan.Routes, plan.Room, stop)
                : CapacityScan.Cheapest<TableReach>(model, plan.Routes, plan.Room, stop);

            var expected = plan.ToPlan().Routes.Min(route => ShortestDetour(problem, route, stop));
            Assert.Equal(expected, found.Cost, 0.01);
        }
    }

    [Fact]
    public void TheGeneralScanFindsTheShortestDetourThatKeepsTheRules()
    {
        var (allowed, refused) = (0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            // The scan is asked only about routes that have room.
            var data = MixedProblems.Make(seed, stops: 40).Data;
            var problem = (data with { Fleet = [.. data.Fleet.Select(type => type with { Capacity = [] })] }).Build();
            if (problem.Has(Features.MissingRoads))
            {
                continue;
            }

            var model = new SearchModel(problem);
            var plan = PlanLoader.Load<IRules.All>(model, Mending.Of(problem, Plan.Empty, new Rng(1)));
            foreach (var (route, stop) in plan.Routes.Where(route => route.Count > 0).SelectMany(
                route => problem.Stops.Except(route.Stops.ToArray()).Select(stop => (route, stop))))
            {
                var detour = float.PositiveInfinity;
                var leg = new GeneralScan<MeasuredReach>(model, stop).Shortest(route, ref detour, -1);

                var expected = ShortestDetour(problem, new Route(route.Vehicle.Index, [.. route.Stops]), stop);
                Assert.Equal(expected, leg < 0 ? double.PositiveInfinity : detour, 0.01);
                (allowed, refused) = leg < 0 ? (allowed, refused + 1) : (allowed + 1, refused);
            }
        }

        Assert.True(Math.Min(allowed, refused) > 1000);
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

    private static double ShortestDetour(Problem problem, Route route, int stop)
    {
        var type = problem.Fleet[route.Type];
        return Enumerable.Range(0, route.Stops.Length + 1)
            .Select(position => route with { Stops = [.. route.Stops[..position], stop, .. route.Stops[position..]] })
            .Where(tried => PlanChecker.Excess(problem, tried) == 0)
            .Select(tried => problem.RouteDistance(type, tried.Stops) - problem.RouteDistance(type, route.Stops))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
    }
}
