using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Tests;

public class WorkingDaySegmentTests
{
    private static readonly Problem Day = WorkingDays.Of(60, WorkingDays.EveryRule).Build();

    [Fact]
    public void Every_column_of_a_problem_is_cut_down_in_an_excerpt()
    {
        var whole = (Day.Data with { Z = new double[Day.PlaceCount], TimeMatrix = Day.Data.DistanceMatrix }).Build();
        var part = new Segment(Plan.Of([[9, 4]]), [], FleetShare.Spare(whole, [])).Open(whole).Problem;

        var uncut = typeof(ProblemData).GetProperties()
            .Where(column => column.GetValue(part.Data) is Array kept && column.GetValue(whole.Data) == (object)kept)
            .Select(column => column.Name);

        Assert.Equal(["Carried", "CarriedNames", "LoadNames", "Warnings"], uncut.Order());
        Assert.Same(part.Data.DistanceMatrix, part.Data.TimeMatrix);
    }

    [Fact]
    public void The_checker_says_the_same_of_a_route_in_an_excerpt_as_in_the_whole()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var rng = new Rng((ulong)seed);
            int[] stops = [.. Day.Stops.Where(stop => Day.ShipmentAt(stop) is null)];
            rng.Shuffle(stops.AsSpan());
            var plan = new Plan([.. Day.Data.Shipments.Take(8).Zip(stops.Chunk(3), (shipment, calls) => new Route(
                1 + rng.Next(2), [calls[0], shipment.Pickup, 2, calls[1], calls[2], shipment.Delivery]))]);

            foreach (var segment in Segment.Cut(Day, plan, 3, rng))
            {
                var excerpt = segment.Open(Day);

                Assert.Equal(Verdicts(Day, segment.Plan), Verdicts(excerpt.Problem, excerpt.Plan));
                Assert.Equal(Verdicts(Day, segment.Plan), Verdicts(Day, excerpt.InWhole(excerpt.Plan)));
                Assert.Equal(segment.StopCount(Day), excerpt.Problem.StopCount);
            }
        }
    }

    [Fact]
    public void An_excerpt_has_only_the_types_that_it_may_use_with_their_depots_and_keeps_pins_shut()
    {
        var vans = new FleetShare([2, 0, 0], 2);

        var plain = new Segment(Plan.Of([[4, 5]]), [], vans).Open(Day).Problem;
        var pinned = new Segment(Plan.Of([[4, 5]]), [11], vans).Open(Day).Problem;

        Assert.Equal(["0", "4", "5"], plain.Data.Ids);
        Assert.Equal("van", Assert.Single(plain.Fleet).Name);
        Assert.Empty(plain.Data.Profiles);
        Assert.Equal([("van", 2), ("bike", 0)], pinned.Fleet.Select(type => (type.Name, type.Count)));
        Assert.Equal([1], pinned.Data.Pins[^1]);
        Assert.Equal("2", pinned.Data.Ids[pinned.Fleet[1].Start]);
    }

    [Fact]
    public void The_ends_of_a_shipment_stay_in_one_segment_even_when_the_plan_has_parted_them()
    {
        var (first, second) = (Day.Data.Shipments[0], Day.Data.Shipments[1]);
        var plan = Plan.Of([[4, first.Pickup], [first.Delivery, 5], [6, second.Pickup]]);

        var segments = Segment.Cut(Day, plan, 12, new Rng(1));

        Assert.Equal([4, 5, 6], segments.SelectMany(one => one.Plan.Routes).SelectMany(route => route.Stops).Order());
        Assert.Equal(Day.StopCount, segments.Sum(segment => segment.StopCount(Day)));
        Assert.All(Day.Data.Shipments, shipment => Assert.Contains(
            shipment.Delivery, Assert.Single(segments, segment => segment.LeftOut.Contains(shipment.Pickup)).LeftOut));
    }

    [Fact]
    public void Single_vehicles_of_many_types_are_spread_over_the_segments()
    {
        var problem = Technicians(stops: 400, vehicles: 40).Build();
        var served = new Plan([.. problem.Stops.Chunk(20).Select((stops, type) => new Route(type, stops))]);

        foreach (var plan in new[] { Plan.Empty, served })
        {
            var shares = Segment.Cut(problem, plan, 4, new Rng(1)).ConvertAll(segment => segment.Vehicles);

            Assert.All(shares, share => Assert.Equal((10, 10), (share.Total, share.Counts.Sum())));
            Assert.All(Enumerable.Range(0, 40), type => Assert.Equal(1, shares.Sum(share => share.Counts[type])));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_left_out_stop_meets_the_one_vehicle_that_may_serve_it(ulong seed)
    {
        const int Skilled = 7, PinnedToSpare = 8, PinnedToBusy = 9;
        var data = Technicians(stops: 400, vehicles: 40);
        var problem = (data with
        {
            Fleet = [.. data.Fleet.Select((type, index) => type with { Skills = index == 33 ? ["gas"] : [] })],
            Skills = [.. data.Ids.Select(string[] (_, place) => place == Skilled ? ["gas"] : [])],
            Pins = [.. data.Ids.Select(int[] (_, place) =>
                place switch { PinnedToSpare => [25], PinnedToBusy => [3], _ => [] })],
        }).Build();
        var plan = new Plan([.. problem.Stops.Skip(40).Chunk(20).Select((stops, type) => new Route(type, stops))]);

        var segments = Segment.Cut(problem, plan, 8, new Rng(seed));

        int[] VehiclesNear(int stop) => segments.Single(segment => segment.LeftOut.Contains(stop)).Vehicles.Counts;
        Assert.Equal(
            (1, 1, 1), (VehiclesNear(Skilled)[33], VehiclesNear(PinnedToSpare)[25], VehiclesNear(PinnedToBusy)[3]));
    }

    [Fact]
    public void Skilled_vehicles_are_shared_by_the_need_for_them_although_they_all_start_in_one_corner()
    {
        var data = Technicians(stops: 800, vehicles: 80);
        var problem = (data with
        {
            DepotCount = 2,
            X = [500, 0, .. data.X[2..]],
            Y = [500, 0, .. data.Y[2..]],
            Fleet = [.. data.Fleet.Select((van, index) => index < 24 ? van with { Skills = ["gas"], Start = 1 } : van)],
            Skills = [.. data.Ids.Select(string[] (_, place) => place % 10 > 6 ? ["gas"] : [])],
        }).Build();

        var segments = Segment.Cut(problem, Plan.Empty, 4, new Rng(1));

        Assert.All(segments, segment => Assert.Equal(
            segment.LeftOut.Count(stop => stop % 10 > 6) / 10.0, segment.Vehicles.Counts[..24].Sum(), 1.5));
    }

    private static ProblemData Technicians(int stops, int vehicles) => Problems.Scattered(stops) with
    {
        Fleet = [.. Enumerable.Range(0, vehicles).Select(index => new VehicleType { Name = $"t{index}", Count = 1 })],
    };

    private static IEnumerable<(double Cost, double Excess)> Verdicts(Problem problem, Plan plan) =>
        plan.Routes.Select(route => (PlanChecker.Cost(problem, route), PlanChecker.Excess(problem, route)));
}
