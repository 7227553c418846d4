using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Tests;

public class SegmentTests
{
    [Theory]
    [InlineData("plane", 1)]
    [InlineData("plane", 7)]
    [InlineData("one-way", 7)]
    [InlineData("plane", 100)]
    public void Segments_share_out_the_routes_evenly(string kind, int parts)
    {
        var problem = TourProblems.Of(kind, 200, seed: 1);
        var plan = Plan.Of(problem.Stops.Chunk(5));

        var segments = SegmentCutter.Cut(problem, new Plan([.. plan.Routes, new Route(0, [])]), parts, new Rng(1));

        Assert.Equal(Math.Min(parts, 40), segments.Count);
        Assert.Equal(plan.Routes, segments.SelectMany(segment => segment.Routes).OrderBy(route => route.Stops[0]));
        Assert.All(segments, segment => Assert.Equal(40.0 / segments.Count, segment.Routes.Length, 1.0));
    }

    [Fact]
    public void Neighbouring_routes_stay_together_and_each_cut_lies_elsewhere()
    {
        var line = Problems.At((0, 0), (1, 0), (101, 0), (2, 0), (102, 0)).Build();
        var (scattered, rng) = (Problems.Scattered(100).Build(), new Rng(1));
        int[][] Halves(Problem problem) =>
        [
            .. SegmentCutter.Cut(problem, Plan.Of(problem.Stops.Chunk(1)), 2, rng)
                .Select(half => half.Routes.Select(route => route.Stops[0]).Order().ToArray())
                .OrderBy(half => half[0]),
        ];

        Assert.Equal([[1, 3], [2, 4]], Halves(line));
        Assert.NotEqual(Halves(scattered), Halves(scattered));
    }

    [Theory]
    [InlineData("two depots")]
    [InlineData("one-way")]
    public void An_excerpt_has_the_figures_of_its_stops_and_maps_plans_back(string kind)
    {
        var data = TourProblems.Of(kind, 12, seed: 1).Data;
        double[] Column(double scale) => [.. data.Ids.Select((_, place) => scale * place)];
        var whole = (data with { Opens = Column(1), Service = Column(2), Penalties = Column(3) }).Build();

        var excerpt = new Excerpt(whole, new Segment(Plan.Of([[9, 4], [7]]), [11], FleetShare.Spare(whole, [])));

        var part = excerpt.Problem;
        int[] places = [.. Enumerable.Range(0, whole.DepotCount), 9, 4, 7, 11];
        Assert.Equal(Figures(whole, places), Figures(part, [.. Enumerable.Range(0, part.PlaceCount)]));
        Assert.Equal([[9, 4], [7]], excerpt.InWhole(excerpt.Plan).Routes.Select(route => route.Stops));
        Assert.Equal([part.PlaceCount - 1], excerpt.Plan.Missing(part));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(13)]
    [InlineData(50)]
    public void Segments_share_out_the_spare_vehicles_and_the_stops_that_are_left_out(int vehicles)
    {
        var problem = (Problems.Scattered(60) with { VehicleLimit = vehicles }).Build();
        var plan = Plan.Of(problem.Stops.Take(50).Chunk(5));

        var segments = Segment.Cut(problem, plan, 4, new Rng(1));

        var parts = segments.ConvertAll(segment => segment.Open(problem));
        Assert.Equal(vehicles, parts.Sum(part => part.Problem.MaxVehicles));
        Assert.All(parts, part => Assert.True(part.Problem.MaxVehicles >= part.Plan.Routes.Length));
        Assert.Equal(Enumerable.Range(51, 10), segments.SelectMany(segment => segment.LeftOut).Order());
        Assert.Equal(60, segments.Sum(segment => segment.StopCount(problem)));
    }

    private static IEnumerable<double> Figures(Problem problem, int[] places) => places.SelectMany(place =>
        places.Select(to => problem.Distance(place, to))
            .Concat([problem.Demand(place), problem.Opens(place), problem.Service(place), problem.Penalty(place)]));
}
