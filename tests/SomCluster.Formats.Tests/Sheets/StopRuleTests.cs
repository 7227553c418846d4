namespace SomCluster.Formats.Tests;

/// <summary>The rules of a working day, as a sheet of stops says them.</summary>
public class StopRuleTests
{
    private const string Crew = "name,type,count,skills,Tail lift\nAnn,van,1,\"Gas, electric\",no\nBig,lorry,2,,yes";

    [Theory]
    [InlineData("Delivery,Pickup", "4,", ",3", Backhauls.Anywhere)]
    [InlineData("Weight (kg),Collect (t)", "4,0", "0,0.003", Backhauls.Anywhere)]
    [InlineData("Type,Quantity", "Lieferung,4", "Abholung,3", Backhauls.Anywhere)]
    [InlineData("Demand,Is pickup", "4,0", "3,1", Backhauls.Anywhere)]
    [InlineData("Demand,Collection", "4,no", "3,yes", Backhauls.Anywhere)]
    [InlineData("Linehaul,Backhaul", "4,", ",3", Backhauls.Last)]
    [InlineData("Stop type,Pallets", "linehaul,4", "backhaul,3", Backhauls.Last)]
    public void A_stop_hands_over_load(string headings, string first, string second, Backhauls backhauls)
    {
        var data = Day.Read($"id,x,y,{headings}\nd,0,0,,\na,1,1,{first}\nb,2,2,{second}");

        Assert.Equal([0, 4, 0], Assert.Single(data.Demands));
        Assert.Equal([0, 0, 3], Assert.Single(data.Collections));
        Assert.Equal(backhauls, data.Backhauls);
    }

    [Fact]
    public void Backhauls_are_an_option_or_a_column_of_the_fleet()
    {
        const string Stops = "id,x,y,Returns\nd,0,0,\na,1,1,2";

        Assert.Equal(Backhauls.Last, Day.Read(Stops, null, new ReadOptions { Backhauls = true }).Backhauls);
        Assert.Equal(Backhauls.Last, Day.Read(Stops, "capacity,Deliveries first\n9,yes").Backhauls);
    }

    [Theory]
    [InlineData("id,x,y,Shipment,Type,Qty\nb,2,2,S,delivery,\nd,0,0,,depot,\na,1,1,S,pickup,5", "S: a > b, 5")]
    [InlineData("id,x,y,shipment_id,demand\nd,0,0,,0\nb,2,2,7,-5\na,1,1,7,5", "7: a > b, 5")]
    [InlineData("id,x,y,Pair,Pickup,Delivery\nd,0,0,,,\nb,2,2,7,,5\na,1,1,7,5,", "7: a > b, 5")]
    [InlineData("id,x,y,Shipment,kg,m3\nd,0,0,,,\na,1,1,S,5,1\nb,2,2,S,5,1", "S: a > b, 5 1")]
    [InlineData("Order no,x,y,Action,kg\nd,0,0,,\n17,1,1,P,5\n17,2,2,D,5\n18,3,3,D,1", "17: 17 pickup > 17 delivery, 5")]
    [InlineData("id,pickup_x,pickup_y,delivery_x,delivery_y,kg\nd,0,0,,,\nS,1,1,2,2,5", "S: S pickup > S delivery, 5")]
    [InlineData("Shipment,From lat,From lon,To lat,To lon\nd,1,1,1,1\nS,1,1.1,1,1.2", "S: S pickup > S delivery, ")]
    [InlineData("id,lat,lon,Pickup lat,Pickup lon,load\nd,1,1,,,\na,1,1.3,,,2\nS,1,1.2,1,1.1,5",
        "S: S pickup > S delivery, 5")]
    public void A_shipment_is_two_rows_or_one(string sheet, string shipments) =>
        Assert.Equal(shipments, Day.Read(sheet).Shipments());

    [Fact]
    public void Each_end_in_one_row_has_its_own_place_times_and_text()
    {
        var data = Day.Read(
            "Order,Pickup address,Pickup lat,Pickup lon,Pickup window,Pickup service (min),Drop-off address,Drop-off lat,"
            + "Drop-off lon,Deliver by,Delivery service (min),Weight,Penalty,Note\n"
            + "Hub,,1,1,07:00-19:00,,,,,,,,,\n"
            + "S,Mill Lane,1.1,1.2,08:00-09:00,4,Quay,1.3,1.4,12:00,6,20,50,fragile");

        Assert.Equal(["Hub", "S pickup", "S delivery"], data.Ids);
        Assert.Equal([1, 1.1, 1.3], data.Y);
        Assert.Equal(["420-1140", "480-540", "0-720"], Enumerable.Range(0, 3).Select(data.WindowsOf));
        Assert.Equal([0, 4, 6], data.Service);
        Assert.Equal([0, 0, 0], data.Demands[0]);
        Assert.Equal(50, data.Penalties[1] + data.Penalties[2]);
        Assert.Equal([["", "Mill Lane", "Quay"], ["", "fragile", "fragile"]], data.Carried);
    }

    [Theory]
    [InlineData("Ready at", 540)]
    [InlineData("Available from", 540)]
    [InlineData("Deliver after", 0)]
    public void A_shipment_is_not_picked_up_before_it_is_ready(string heading, double pickup)
    {
        var data = Day.Read(
            $"Id,From lat,From lon,To lat,To lon,{heading},Due by\nHub,1,1,,,,\nS,1.1,1.2,1.3,1.4,09:00,12:00");

        Assert.Equal((pickup, "540-720"), (data.Opens[1], data.WindowsOf(2)));
    }

    [Fact]
    public void The_ends_of_a_shipment_may_be_places_of_a_matrix()
    {
        using var desk = new Desk();
        var roads = desk.Put("roads.csv", "from,to,km\nYard,Mill,1\nYard,Quay,2\nMill,Quay,3");

        var problem = Texts.Read("id,From,To\nd,Yard,\nS,Mill,Quay\nT,Quay,Yard", new ReadOptions { MatrixPath = roads });

        Assert.Equal((3, 0, 2), (problem.Distance(1, 2), problem.Distance(2, 3), problem.Distance(3, 4)));
    }

    [Theory]
    [InlineData("id,x,y,Shipment,Type\nd,0,0,,\na,1,1,S,pickup\nb,2,2,S,delivery\nc,3,3,T,pickup", "line 5:",
        "half a shipment")]
    [InlineData("id,x,y,Shipment,Type\nd,0,0,,\na,1,1,S,pickup\nb,2,2,,delivery", "line 3:", "Add its delivery")]
    [InlineData("id,x,y,Shipment,Type\nd,0,0,,\na,1,1,S,pickup\nb,2,2,S,pickup", "line 4:",
        "one pickup and one delivery")]
    [InlineData("id,x,y,Shipment,Type,kg\nd,0,0,,,\na,1,1,S,pickup,5\nb,2,2,S,delivery,4", "line 4:",
        "but picks up 5 on line 3")]
    [InlineData("id,pickup x,pickup y,delivery x,delivery y\nd,0,0,,\nS,1,1,,", "line 3:", "half a shipment")]
    [InlineData("id,pickup x,pickup y,delivery x,delivery y\nd,0,0,,\nS,,,1,1", "line 3:", "half a shipment")]
    [InlineData("id,pickup x,pickup y,delivery x,delivery y\nd,0,0,,\nS,?,1,2,2", "line 3:", "'pickup x' has '?'")]
    [InlineData("id,pickup x,pickup y,delivery x,delivery y\nS,1,1,2,2", "line 2:", "Add a row for the depot")]
    [InlineData("id,x,y,Skills\nd,0,0,\na,1,1,gas", "line 1:", "no vehicle has any")]
    [InlineData("id,x,y,Allowed vehicles,Pinned vehicle\nd,0,0,,\na,1,1,van,van", "line 1:", "there is no fleet")]
    public void A_broken_rule_is_refused_with_its_row(string sheet, string line, string message)
    {
        var refusal = Day.Refusal(sheet);

        Assert.StartsWith($"in.txt, {line}", refusal);
        Assert.Contains(message, refusal);
    }

    [Fact]
    public void Times_differ_by_the_type_of_vehicle()
    {
        var problem = new Problem(Day.Read(
            "id,x,y,Release,Setup (min),Service (min),Service lorry (min),Setup "
                + "(Ann)\nd,0,0\na,1,1,09:00,3,10,25,1\nb,2,2,,0,8,,",
            Crew));
        var (ann, lorry) = (problem.TravelBy(problem.Fleet[0]), problem.TravelBy(problem.Fleet[1]));

        Assert.Equal((10, 25, 8), (ann.Service(1), lorry.Service(1), lorry.Service(2)));
        Assert.Equal((1, 3), (ann.Setup(0, 1), lorry.Setup(0, 1)));
        Assert.Equal([0, 540, 0], problem.Data.Release);
    }

    [Fact]
    public void Skills_are_lists_or_columns_of_yes_and_no()
    {
        var data = Day.Read("id,x,y,Required skills,Needs tail lift?\nd,0,0,,\na,1,1,gas; Electric.,\nb,2,2,,x", Crew);

        Assert.Equal([[], ["gas", "electric"], ["tail lift"]], data.Skills);
        Assert.Equal([["gas", "electric"], ["tail lift"]], data.Fleet.Select(type => type.Skills));
    }

    [Theory]
    [InlineData("Vehicle", "ann", "Ann")]
    [InlineData("Vehicle type", "lorry", "Big")]
    [InlineData("Allowed vehicles", "Big; Ann", "Ann Big")]
    [InlineData("Driver", "Ａnn.", "Ann")]
    [InlineData("Pin", "Big-2", "Big-2")]
    public void A_stop_names_its_vehicles(string heading, string cell, string names)
    {
        var data = Day.Read($"id,x,y,depot,{heading}\na,1,1,,{cell}\nd,0,0,yes,\nb,2,2,,", Crew);

        Assert.Equal(names, string.Join(' ', data.Pins[1].Select(type => data.Fleet[type].Name)));
        Assert.Equal((0, 3), (data.Pins[2].Length, data.Fleet.Sum(type => type.Count)));
    }

    [Fact]
    public void An_unknown_vehicle_is_refused_with_its_row() => Assert.StartsWith(
        "in.txt, line 4: The column 'Vehicle' has 'Ann, Bob', but the fleet has no vehicle 'Bob'.",
        Day.Refusal("id,x,y,Vehicle\nd,0,0,\na,1,1,Ann\nb,2,2,\"Ann, Bob\"", Crew));

    [Theory]
    [InlineData("90", "", 90, 0)]
    [InlineData("High", "low", 3, 1)]
    public void A_priority_is_a_number_or_a_word(string first, string second, int high, int low) => Assert.Equal(
        [0, high, low],
        Day.Read($"id,x,y,Priority\nd,0,0,\na,1,1,{first}\nb,2,2,{second}", null,
            new ReadOptions { AllowUnserved = true })
            .Priorities);
}
