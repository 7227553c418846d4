namespace SomCluster.Formats.Tests;

/// <summary>The rules of a working day, as a fleet's sheet says them.</summary>
public class FleetRuleTests
{
    [Theory]
    [InlineData("Break (min),Break window", "30,12:00-14:00", "30 in 720-840")]
    [InlineData("Break duration,Break earliest,Break latest", "0:45,11:30,13:00", "45 in 690-780")]
    [InlineData("Pause,Pause von,Pause bis", "20 min,09:00,10:00", "20 in 540-580")]
    [InlineData("Break start,Break end", "12:00,12:30", "30 in 720-720")]
    [InlineData("Break start,Break end", "23:45,00:15", "30 in 1425-1425")]
    [InlineData("Break start,Break end,Break (min)", "12:00,12:30,30", "30 in 720-720")]
    [InlineData("Break start,Break end,Break (min)", "12:00,14:00,30", "30 in 720-810")]
    [InlineData("Break start,Break end,Break (min)", "23:45,00:15,30", "30 in 1425-1425")]
    [InlineData("Break earliest start,Break latest start,Break (min)", "12:00,12:30,30", "30 in 720-750")]
    [InlineData("Break", "12:00-12:30", "30 in 720-720")]
    [InlineData("name,Breaks", "van,10:00-10:15; 13:00-13:30", "15 in 600-600, 30 in 780-780")]
    [InlineData("Break start,Break length", "12:00,30", "30 in 720-720")]
    [InlineData("Lunch", "40", "40 in ")]
    [InlineData("Break 1,Break 1 window,Break 2,Break 2 window", "15,9-10h,30,12-13h / 14-15h",
        "15 in 540-600, 30 in 720-780 840-900")]
    [InlineData("name,Break (min),Break window", "van,,", "")]
    public void Breaks(string headings, string cells, string breaks)
    {
        static string Text(DriverBreak rest) =>
            $"{rest.Duration} in {string.Join(' ', rest.Windows.Select(each => $"{each.Opens}-{each.Closes}"))}";

        Assert.Equal(breaks, string.Join(", ", Day.Vehicle(headings, cells).Breaks.Select(Text)));
    }

    [Theory]
    [InlineData("Reloads,Reload time (min)", "2,15", 2, 15)]
    [InlineData("Max trips,Loading time", "3,0:20", 2, 20)]
    [InlineData("Can reload", "yes", VehicleType.Unlimited, 0)]
    [InlineData("Reloads", "1", 1, 0)]
    [InlineData("Nachladezeit", "10", VehicleType.Unlimited, 10)]
    public void Reloads(string headings, string cells, int reloads, double time)
    {
        var type = Day.Vehicle(headings, cells);

        Assert.Equal((reloads, time), (type.MaxReloads, type.ReloadTime));
    }

    [Fact]
    public void A_percentage_is_a_share_of_the_usual_speed()
    {
        var chosen = new ReadOptions { FleetColumns = ["speed-factor=Speed (%)"] };

        Assert.Equal(0.8, Day.Vehicle("Speed factor (%)", "80").SpeedFactor);
        Assert.Equal(0.8, Day.Vehicle("Speed (%)", "80", chosen).SpeedFactor);
        Assert.Contains("\"speed-factor=Speed (%)\"", Day.Refusal("id,x,y\nd,0,0", "name,Speed (%)\nvan,80"));
    }

    [Fact]
    public void A_place_to_reload_becomes_a_depot()
    {
        var data = Day.Read("id,x,y\nyard,0,0\na,1,1\ntip,5,5", "start,reloads,reload at\nyard,2,tip");

        Assert.Equal(["yard", "tip", "a"], data.Ids);
        Assert.Equal([1], data.Fleet[0].ReloadDepots);
    }

    [Fact]
    public void A_json_problems_pins_follow_their_names_into_another_fleet()
    {
        const string Pinned = """
            {"depots": [{"id": "d", "x": 0, "y": 0}], "stops": [{"id": "a", "x": 1, "y": 1, "vehicles": ["van"]}],
             "fleet": [{"name": "van"}]}
            """;

        Assert.Equal([1], Day.Read(Pinned, "name,count\nbike,1\nvan,1").Pins[1]);
        Assert.Contains("is pinned to 'van', which this fleet lacks", Day.Refusal(Pinned, "name,count\nbike,1"));
    }

    [Fact]
    public void Limits_and_costs_of_time() => Assert.Equal(
        new VehicleType
        {
            Count = 1,
            MaxStops = 12,
            MaxDrivingTime = 270,
            MaxDuration = 540,
            CostPerHour = 30,
            CostPerDrivingHour = 12,
            CostPerServiceHour = 7,
            SpeedFactor = 0.8,
        },
        Day.Vehicle(
            "Max stops,Max driving hours,Max working hours,Cost per minute,Cost per driving hour,Cost per service "
                + "hour (€),Speed factor",
            "12,4.5,9,0.5,12,7,0.8"));

    [Fact]
    public void Speeds_are_kept_by_each_vehicle()
    {
        var problem = new Problem(Day.Read("id,lat,lon\nd,0,0\na,0,1", "name,Speed (km/h)\nvan,60\nbike,15"));

        Assert.Equal([111.2, 444.8], problem.Fleet.Select(type => Math.Round(problem.TravelBy(type).Time(0, 1), 1)));
        Assert.Empty(problem.Data.Warnings);
    }

    [Fact]
    public void A_profile_has_the_matrix_that_its_row_names()
    {
        using var desk = new Desk();
        desk.Put("paths.csv", "from,to,km,min\nd,a,3,12");
        var fleet = desk.Put("fleet.csv", "name,profile,matrix\nvan,,\nbike,cycle,paths.csv\nlorry,hgv,");

        var problem = Texts.Read("id,x,y,depot\na,3,4,\nd,0,0,yes", new ReadOptions { FleetPath = fleet });

        Assert.Equal([(5, 5), (3, 12), (5, 5)], problem.Fleet.Select(problem.TravelBy)
            .Select(by => (by.Distance(0, 1), by.Time(0, 1))));
        Assert.Contains("drive like any other: 'hgv'.", problem.Data.AllWarnings());
    }

    [Theory]
    [InlineData("start,end", "none,d", true, false)]
    [InlineData("start,end", "none,none", true, true)]
    [InlineData("Return to depot", "no", false, true)]
    [InlineData("Return to depot", "yes", false, false)]
    public void A_route_has_no_start_or_no_end(string headings, string cells, bool openStart, bool open)
    {
        var type = Day.Vehicle(headings, cells);

        Assert.Equal((openStart, open), (type.OpenStart, type.Open));
    }

    [Theory]
    [InlineData("yard,50,8\na,50,8.1", "yard|Bo start|a")]
    [InlineData("a,50,8.1\nb,50,8.2", "Al start|Bo start|a|b")]
    public void Vehicles_start_at_their_coordinates(string rows, string ids)
    {
        var data = Day.Read($"id,lat,lon\n{rows}", "name,Home latitude,Home longitude\nAl,50,8\nBo,50.2,8.3");

        Assert.Equal(ids, string.Join('|', data.Ids));
        Assert.Equal([(50, 8), (50.2, 8.3)], data.Fleet.Select(type => (data.Y[type.Start], data.X[type.Start])));
    }

    [Theory]
    [InlineData("Disponible", "sí", "no")]
    [InlineData("Active", "1", "0")]
    [InlineData("Status", "Available", "In maintenance")]
    [InlineData("In service", "x", "")]
    [InlineData("Out of service", "", "yes")]
    public void A_vehicle_that_is_not_available_is_not_used(string heading, string first, string second) =>
        Assert.Equal([1, 0],
            Day.Read("id,x,y\nd,0,0", $"name,{heading}\na,{first}\nb,{second}").Fleet.Select(type => type.Count));

    [Theory]
    [InlineData("Break", "1", "which may be hours or minutes")]
    [InlineData("Break", "12:00", "which is a time of day")]
    [InlineData("Break start", "12:00", "The break needs a length")]
    [InlineData("Break end", "12:30", "The break needs a length")]
    [InlineData("Break start,Break end,Break (min)", "12:00,12:30,45", "The break takes 45 minutes")]
    [InlineData("Break after (h)", "4.5", "looks like a rule")]
    [InlineData("Max trips", "0", "a whole number of 1 or more")]
    [InlineData("Reload at", "a;b", "which is not the id of a depot")]
    [InlineData("Speed factor", "0", "which must be above 0")]
    public void A_wrong_rule_is_refused_with_its_row(string heading, string cell, string message)
    {
        var refusal = Assert.Throws<InputException>(() => Day.Vehicle($"name,{heading}", $"van,{cell}")).Message;

        Assert.Contains("fleet.csv, line 2: ", refusal);
        Assert.Contains(message, refusal);
    }
}
