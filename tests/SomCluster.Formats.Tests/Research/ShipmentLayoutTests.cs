using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>One shipment of 7 from node 2 to node 1, in each layout of research files.</summary>
public class ShipmentLayoutTests
{
    private const string LiLim =
        "3\t10\t1\n0\t0\t0\t0\t0\t900\t0\t0\t0\n1\t30\t0\t-7\t50\t200\t5\t2\t0\n2\t30\t40\t7\t0\t90\t6\t0\t1\n";

    private const string Sartori = """
        NAME: town
        LOCATION: Town
        TYPE: PDPTW
        SIZE: 3
        DEPOT: central
        ROUTE-TIME: 240
        TIME-WINDOW: 120
        CAPACITY: 10
        NODES
        0 41.5 2.1 0 0 240 0 0 0
        1 41.6 2.2 -7 50 200 5 2 0
        2 41.7 2.3 7 0 90 6 0 1
        EDGES
        0 11 12
        21 0 23
        31 32 0
        EOF
        """;

    private const string Lkh = """
        TYPE : PDPTW
        VEHICLES : 3
        CAPACITY : 10
        EDGE_WEIGHT_TYPE : EXACT_2D
        NODE_COORD_SECTION
        1 30 0
        2 30 40
        3 0 0
        PICKUP_AND_DELIVERY_SECTION
        1 -7 50 200 5 2 0
        2 7 0 90 6 0 1
        3 0 0 900 0 0 0
        DEPOT_SECTION
        3
        """;

    [Theory]
    [InlineData(LiLim, 3)]
    [InlineData(Sartori, VehicleType.Unlimited)]
    [InlineData(Lkh, 3)]
    public void Each_layout_gives_the_shipment_and_counts_vehicles_first(string text, int vehicles)
    {
        var problem = Texts.Read(text);

        var shipment = Assert.Single(problem.Data.Shipments);
        Assert.Equal((2, 1, 7), (shipment.Pickup, shipment.Delivery, shipment.Amount.Single()));
        Assert.Equal([0, 0, 0], problem.Data.Demands.Single());
        Assert.Equal((50, 200, 5), (problem.Opens(1), problem.Closes(1), problem.Service(1)));
        Assert.Equal(
            (Objective.Vehicles, vehicles, 10), (problem.Objective, problem.MaxVehicles, problem.Fleet[0].Capacity[0]));
    }

    [Theory]
    [InlineData("10\t1\n", "10\t0\n")]
    [InlineData("10\t1\n", "10\n\n")]
    [InlineData("\t", "  ")]
    [InlineData("\n", "\r\n")]
    [InlineData("\t0\t1\n", "\t0\t1\n-1\n")]
    public void Spelling_changes_nothing(string piece, string replacement) =>
        Assert.Equal(Texts.Facts(Texts.Read(LiLim)), Texts.Facts(Texts.Read(LiLim.With(piece, replacement))));

    [Fact]
    public void A_speed_divides_the_times() =>
        Assert.Equal(25, Texts.Read(LiLim.With("10\t1\n", "10\t2\n")).TravelTime(0, 2));

    [Fact]
    public void Edges_are_one_way_minutes_and_the_coordinates_are_on_the_earth()
    {
        var problem = Texts.Read(Sartori);

        Assert.Equal((23, 32, 32), (problem.Distance(1, 2), problem.Distance(2, 1), problem.TravelTime(2, 1)));
        Assert.Equal((Metric.GreatCircle, 2.2, 41.6), (problem.Data.Metric, problem.Data.X[1], problem.Data.Y[1]));
    }

    [Theory]
    [InlineData(LiLim, "5\t2\t0", "5\t9\t0", "line 3: Node 1 names 9 as its pickup, and there is no such node")]
    [InlineData(LiLim, "5\t2\t0", "5\t0\t0", "line 3: Node 1 must name either its pickup or its delivery")]
    [InlineData(LiLim, "6\t0\t1", "6\t1\t0", "line 3: Node 1 names 2 as its pickup, but that node does not name 1")]
    [InlineData(LiLim, "-7", "-8", "line 4: Node 2 picks up 7, and its delivery 1 has -8")]
    [InlineData(LiLim, "\n2\t", "\n1\t", "line 4: Node 1 is listed twice")]
    [InlineData(LiLim, "6\t0\t1", "6\t0", "line 4: Expected a number for the node's delivery")]
    [InlineData(Sartori, "SIZE: 3", "SIZE: 4", "line 4: SIZE is 4, but NODES has 3 rows")]
    [InlineData(Sartori, "31 32 0", "31 32", "line 17: Expected a number for a travel time")]
    [InlineData(Sartori, "31 32 0", "31 32 0 5", "line 16: Expected the file's end")]
    [InlineData(Sartori, "CAPACITY", "CAPACITI", "The nearest known keyword is CAPACITY")]
    [InlineData(Lkh, "PDPTW", "CVRP", "depends on the TYPE")]
    public void A_mistake_is_refused_with_its_line_and_cause(string text, string piece, string wrong, string message) =>
        Assert.Contains(message, Texts.Refusal(text.With(piece, wrong)));

    [Fact]
    public void An_end_of_a_shipment_cannot_become_the_depot() =>
        Assert.Contains("one end of a shipment", Texts.Refusal(LiLim, new ReadOptions { Depot = "2" }));
}
