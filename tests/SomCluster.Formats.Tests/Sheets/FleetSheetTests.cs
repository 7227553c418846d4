namespace SomCluster.Formats.Tests;

public sealed class FleetSheetTests : IDisposable
{
    private const string OneDepot = "id,lat,lon,demand\nd,1,1,\na,1,1.1,5";
    private const string TwoDepots = "id,lat,lon,depot,weight (kg),volume\nn,1,1,yes,,\ns,0,1,yes,,\na,1,1.1,,5,2";

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Every_column_reaches_the_vehicle_type()
    {
        var problem = Read(
            "Type;Count;Volume;Payload (t);Start;End;Shift;Max duration;Range (miles);Fixed cost;Cost per km\n"
            + "Lorry;2;20;3,5;s;n;06:30-16:00;8 h;100;€140;0,95\nBike;;;0,1;n;none;;;;;",
            TwoDepots).Problem;

        var (lorry, bike) = (problem.Fleet[0], problem.Fleet[1]);
        Assert.Equal([3500, 20], lorry.Capacity);
        Assert.Equal([100, double.PositiveInfinity], bike.Capacity);
        Assert.Equal(160.9344, lorry.MaxDistance, 1e-9);
        Assert.Equal(
            new VehicleType
            {
                Name = "Lorry",
                Count = 2,
                Capacity = lorry.Capacity,
                Start = 1,
                End = 0,
                ShiftStart = 390,
                ShiftEnd = 960,
                MaxDuration = 480,
                MaxDistance = lorry.MaxDistance,
                FixedCost = 140,
                CostPerDistance = 0.95,
            },
            lorry);
        Assert.Equal(new VehicleType { Name = "Bike", Capacity = bike.Capacity, Open = true }, bike);
        Assert.True(problem.Data.ClockTimes);
    }

    [Theory]
    [InlineData("shift_start,shift_end\n8:00 AM,4:00 PM")]
    [InlineData("start,end\n08:00,16:00")]
    [InlineData("shift\n480-960")]
    public void A_shift_has_several_spellings(string fleet)
    {
        var type = Assert.Single(Read(fleet).Problem.Fleet);

        Assert.Equal((480, 960), (type.ShiftStart, type.ShiftEnd));
    }

    [Fact]
    public void The_fleet_names_the_depots_of_a_sheet_that_marks_none()
    {
        var problem = Read("name,start\nvan,n\nvan,S", "id,x,y,demand\na,1,1,4\ns,0,0,\nn,0,9,").Problem;

        Assert.Equal(["s", "n", "a"], problem.Data.Ids);
        Assert.Equal([("van n", 1), ("van S", 0)], problem.Fleet.Select(type => (type.Name, type.Start)));
        Assert.Equal(4, problem.Demand(2));
    }

    [Fact]
    public void A_fleet_replaces_the_vehicles_of_a_research_file()
    {
        var reading = Read("count,capacity\n1,30\n2,10", Examples.Vrplib);

        Assert.Equal([(1, 30.0), (2, 10.0)], reading.Problem.Fleet.Select(type => (type.Count, type.Capacity[0])));
        Assert.Contains(reading.Notices, notice => notice.Contains("replaces the problem's own vehicles"));
    }

    [Theory]
    [InlineData("name,capacity,colour\nvan,9,red", OneDepot, "Not understood, and so not used: 'colour'.")]
    [InlineData("name,capacity\nvan,9", OneDepot, "each row is one vehicle")]
    [InlineData("start,max weight\nn,9", TwoDepots, "No column gives a capacity for volume, so nothing limits it.")]
    public void What_is_assumed_is_said(string fleet, string stops, string notice) =>
        Assert.Contains(notice, string.Join('\n', Read(fleet, stops).Notices));

    [Theory]
    [InlineData("Miles", "Max miles,Cost per mile", 100, 2)]
    [InlineData("Distance (m)", "Max km,Cost per km", 100_000, 0.002)]
    [InlineData("Distance", "Max km,Cost per km", 100, 2)]
    public void Limits_and_rates_take_the_unit_of_the_matrix(string unit, string headings, double limit, double rate)
    {
        using var files = new Desk();
        var options = new ReadOptions
        {
            MatrixPath = files.Put("roads.csv", $"From,To,{unit}\nyard,a,7\n"),
            FleetPath = files.Put("fleet.csv", $"Name,{headings}\nVan,100,2\n"),
        };

        var problem = Texts.Read("id,lat,lon\nyard,45.7,4.8\na,45.8,4.9\n", options);

        Assert.Equal(7, problem.Distance(0, 1));
        Assert.Equal((limit, rate), (problem.Fleet[0].MaxDistance, problem.Fleet[0].CostPerDistance));
    }

    [Fact]
    public void A_column_of_names_that_is_all_blank_leaves_the_vehicles_numbered()
    {
        using var files = new Desk();
        var options = new ReadOptions { FleetPath = files.Put("fleet.csv", "Name,Count\n,2\n,3\n") };

        var fleet = Texts.Read("id,x,y\nd,0,0", options).Fleet;

        Assert.Equal([("", 2), ("", 3)], fleet.Select(type => (type.Name, type.Count)));
    }

    [Theory]
    [InlineData("foo,bar\n1,2", OneDepot, "No row of headings describes a fleet.")]
    [InlineData("count,capacity", OneDepot, "There are no vehicles")]
    [InlineData("count\n1.5", OneDepot, "line 2: The column 'count' has '1.5', where a whole number")]
    [InlineData("capacity\nlots", OneDepot, "line 2: The column 'capacity' has 'lots'")]
    [InlineData("longest duration\n8", OneDepot, "'8', which may be hours or minutes.")]
    [InlineData("shift\n16:00-08:00", OneDepot, "so the shift ends before it begins.")]
    [InlineData("start,capacity\nn,9", TwoDepots, "It is not clear which load the column 'capacity' limits.")]
    [InlineData("count\n1", TwoDepots, "line 2: The vehicle needs a depot in a column called start.")]
    [InlineData("start\na", TwoDepots, "'a', which is not the id of a depot. The depots are 'n', 's'.")]
    public void A_wrong_fleet_is_refused(string fleet, string stops, string message)
    {
        var refusal = Assert.Throws<InputException>(() => Read(fleet, stops)).Message;

        Assert.StartsWith(desk.PathOf("fleet"), refusal);
        Assert.Contains(message, refusal);
    }

    private ProblemReading Read(string fleet, string stops = OneDepot) =>
        Texts.Reading(stops, new ReadOptions { FleetPath = desk.Put("fleet", fleet) });
}
