using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>The ways in which a person writes the rules of a working day.</summary>
public class WorkingDayJsonTests
{
    internal const string Day = """
        {
          "depots": [{ "id": "yard", "x": 0, "y": 0 }],
          "stops": [
            { "id": "shop", "x": 1, "y": 0, "service": 9, "serviceByType": { "bike": 4 }, "vehicles": "van",
              "windows": [["14:00", "16:00"], { "opens": "08:00", "closes": "10:00" }, ["09:00", "12:00"]] },
            { "id": "bank", "x": 2, "y": 0, "windows": [[null, "11:00"]], "skills": "keys" }
          ],
          "shipments": [
            { "id": "box", "amount": 3, "pickup": { "x": 3, "y": 0 }, "delivery": "bank",
              "skills": ["lift"], "vehicles": ["van", "bike"], "penalty": 50, "priority": 2 }
          ],
          "fleet": [
            { "name": "van", "capacity": 5, "maxReloads": 1, "reloadTime": 10,
              "breaks": [{ "duration": 30, "opens": "12:00", "closes": "13:00" }] },
            { "name": "bike", "openStart": true }
          ]
        }
        """;

    private static readonly ProblemData Data = Texts.Read(Day).Data;

    [Fact]
    public void An_end_is_written_out_or_named_and_takes_the_keys_of_its_shipment()
    {
        var shipment = Assert.Single(Data.Shipments);

        Assert.Equal(["yard", "shop", "bank", "box-pickup"], Data.Ids);
        Assert.Equal(("box", 3, 2, 3), (shipment.Id, shipment.Pickup, shipment.Delivery, shipment.Amount.Single()));
        Assert.Equal([[], [], ["keys", "lift"], ["lift"]], Data.Skills);
        Assert.Equal([[], [0], [0, 1], [0, 1]], Data.Pins);
        Assert.Equal((50, 2), (Data.Penalties[2] + Data.Penalties[3], Data.Priorities.Sum()));
    }

    [Fact]
    public void Windows_are_sorted_and_joined_and_one_alone_is_an_opening_and_a_closing()
    {
        Assert.Equal([[], [new(480, 720), new(840, 960)], [], []], Data.Windows);
        Assert.Equal([(480, 960), (0, 660)], Data.Opens.Zip(Data.Closes).ToArray()[1..3]);
        Assert.Equal([new TimeWindow(720, 780)], Data.Fleet[0].Breaks.Single().Windows);
    }

    [Fact]
    public void Windows_and_breaks_of_a_night_run_on_past_midnight()
    {
        var night = Texts.Read("""
            { "depots": [{ "id": 0, "x": 0, "y": 0, "opens": "21:00", "closes": "05:00" }],
              "stops": [{ "id": 1, "x": 2, "y": 0, "windows": [["23:00", "00:30"], ["02:00", "03:00"]] }],
              "fleet": [{ "breaks": [{ "duration": 20, "opens": "01:00", "closes": "02:00" }] }] }
            """);

        Assert.Equal([new(1380, 1470), new(1560, 1620)], night.Windows(1));
        Assert.Equal([new TimeWindow(1500, 1560)], night.Fleet[0].Breaks[0].Windows);
    }

    [Fact]
    public void A_type_takes_its_own_time_where_a_stop_gives_one()
    {
        var problem = Data.Build();

        Assert.Equal([9, 4], problem.Fleet.Select(type => problem.TravelBy(type).Service(1)));
    }

    [Theory]
    [InlineData(null, 200)]
    [InlineData(72.0, 100)]
    public void Speed_counts_in_the_problems_hour(double? option, double seconds) => Assert.Equal(seconds, Texts.Read(
        """
        { "hour": 3600, "speed": 36, "depots": [{ "id": 0, "x": 0, "y": 0 }], "stops": [{ "id": 1, "x": 2, "y": 0 }] }
        """,
        new ReadOptions { Speed = option }).TravelTime(0, 1));

    [Fact]
    public void Options_leave_the_pins_and_the_rules_of_each_type_as_they_were()
    {
        var problem = Texts.Read(Day, new ReadOptions { Vehicles = 1, Capacity = 9, Open = true });

        Assert.Equal(Data.Pins, problem.Data.Pins);
        Assert.Equal(1, problem.MaxVehicles);
        Assert.Equal(
            [("van", 9, 1, 1, false), ("bike", 9, 0, 0, true)],
            problem.Fleet.Select(type => (type.Name, type.Capacity[0], type.MaxReloads, type.Breaks.Count, type.OpenStart)));
    }

    [Fact]
    public void Pins_follow_their_names_into_another_fleet()
    {
        using var desk = new Desk();
        File.WriteAllText(desk.PathOf("fleet.csv"), "name,count,capacity\nbike,1,2\nvan,1,9\n");

        var problem = Texts.Read(Day, new ReadOptions { FleetPath = desk.PathOf("fleet.csv") });

        Assert.Equal("van", problem.Fleet[problem.Data.Pins[1].Single()].Name);
    }

    [Theory]
    [InlineData(", \"delivery\": \"bank\"", "", "line 9: Shipment 'box' has no 'delivery'")]
    [InlineData("\"delivery\": \"bank\"", "\"delivery\": \"bnak\"", "line 9: Shipment 'box' has the delivery 'bnak'")]
    [InlineData("{ \"x\": 3, \"y\": 0 }", "\"bank\"", "line 9: Shipment 'box' has the delivery 'bank', which is already")]
    [InlineData("\"skills\": \"keys\"", "\"demand\": 1", "line 9: Shipment 'box' has the delivery 'bank', which has")]
    [InlineData("\"skills\": \"keys\"", "\"penalty\": 1", "line 10: Shipment 'box' has a 'penalty', and so has")]
    [InlineData("\"amount\"", "\"weight\"", "line 9: 'weight' is not a key of a shipment. The nearest known key is 'amount'")]
    [InlineData(": \"van\",\n", ": \"van-1\",\n", "line 4: 'vehicles' names 'van-1', and the types in 'fleet' are van, bike")]
    [InlineData(": \"van\",\n", ": [{ \"type\": 3 }],\n", "line 4: An object in 'vehicles' needs a 'type' from 1 to 2")]
    [InlineData("\"bike\": 4", "\"bus\": 4", "line 4: 'serviceByType' names 'bus'")]
    [InlineData("\"skills\": \"keys\"", "\"opens\": 5", "line 6: Give either 'windows', or 'opens' and 'closes'")]
    [InlineData("[null, \"11:00\"]", "[\"11:00\"]", "line 6: A window needs two times")]
    [InlineData("[null, \"11:00\"]", "[50, 40]", "line 6: A window closes at 40, before it opens at 50")]
    [InlineData("\"duration\": 30, ", "", "line 14: A break needs a 'duration'")]
    [InlineData("\"maxReloads\": 1, ", "", "needs 'maxReloads'")]
    [InlineData("\"priority\": 2", "\"priority\": 0.5", "line 10: Expected a whole number from 0 to 1,000,000")]
    [InlineData("\"depots\"", "\"hour\": 3600, \"depots\"", "A time on the clock counts minutes")]
    [InlineData("true }\n  ]", "true, \"profile\": \"b\" }], \"profiles\": { \"a\": {} }", "line 15: Expected one of the")]
    public void A_mistake_is_refused_with_its_line_and_cause(string piece, string replacement, string message) =>
        Assert.Contains(message, Texts.Refusal(Day.With(piece, replacement)));
}
