namespace SomCluster.Formats.Tests;

/// <summary>Several windows, dates, nights, and numbers whose unit is in doubt.</summary>
public class SheetTimeTests
{
    [Theory]
    [InlineData("window", "\"14:00-16:00, 08:00-12:00\"")]
    [InlineData("window", "8-12h / 14-16h")]
    [InlineData("window", "8am to noon and 2-4 pm")]
    [InlineData("window", "08:00-12:00 14:00-16:00")]
    [InlineData("window", "\"[(480, 720), (840, 960)]\"")]
    [InlineData("Window 1,Window 2", "08:00-12:00,14:00-16:00")]
    [InlineData("opens,closes,opens2,closes2", "08:00,12:00,14:00,16:00")]
    [InlineData("tw1_start,tw1_end,tw2_start,tw2_end", "480,720,840,960")]
    [InlineData("Morning from,Morning to,Afternoon from,Afternoon to", "08:00,12:00,14:00,16:00")]
    [InlineData("Window,Second window,Window 3", "08:00-10:00,14:00-16:00,09:00-12:00")]
    [InlineData("Opening hours,Closed", "08:00-16:00,12:00-14:00")]
    public void A_stop_has_several_windows(string headings, string cells) =>
        Assert.Equal("480-720 840-960", Day.Read($"id,lat,lon,{headings}\nd,1,1\na,1,1.1,{cells}").WindowsOf(1));

    [Fact]
    public void A_blank_second_window_is_none() => Assert.Equal(
        "480-720", Day.Read("id,x,y,Window,Window 2\nd,0,0\na,1,1,8:00-12:00,\nb,1,2,,9:00-10:00").WindowsOf(1));

    [Theory]
    [InlineData("opens,closes", "20:00,06:00", "23:00,01:30", "02:00,03:00")]
    [InlineData("opens,closes", "30/06/2032 20:00,01/07/2032 06:00", "30/06/2032 23:00,01/07/2032 01:30",
        "01/07/2032 2:00,01/07/2032 3:00")]
    [InlineData("opens,closes", "6/7/32 8 pm,6/8/32 6 am", "6/7/32 11 pm,6/8/32 1:30 am", "6/8/32 2 am,6/8/32 3 am")]
    [InlineData("window", "2032-12-31T20:00 - 2033-01-01T06:00", "2032-12-31 23:00-01:30", "2033-01-01 02:00-03:00")]
    [InlineData("window", "8 pm - 6 am", "23:00-01:30", "02:00-03:00")]
    [InlineData("Date,window", "2032-05-01,20:00-06:00", "2032-05-01,23:00-01:30", "2032-05-02,02:00-03:00")]
    public void A_night_is_one_stretch_of_time(string headings, string depot, string late, string early)
    {
        var data = Day.Read($"id,x,y,{headings}\nd,0,0,{depot}\na,1,1,{late}\nb,2,2,{early}");

        Assert.Equal(["1200-1800", "1380-1530", "1560-1620"], Enumerable.Range(0, 3).Select(data.WindowsOf));
    }

    [Fact]
    public void A_night_shift_moves_the_small_hours_and_says_so()
    {
        var data = Day.Read(
            "id,x,y,window\nd,0,0,\na,1,1,01:00-02:00", "shift,break window,break\n22:00-06:00,2:00-3:00,20");

        Assert.Equal(("1500-1560", 1800), (data.WindowsOf(1), data.Fleet[0].ShiftEnd));
        Assert.Equal(1560, data.Fleet[0].Breaks[0].Windows[0].Opens);
        Assert.Contains("taken for the next day's: 'a'", data.AllWarnings());
    }

    [Theory]
    [InlineData("shift\n22:00-06:00", "01:00", 1500)]
    [InlineData("shift\n22:00-06:00", "09:00", 540)]
    [InlineData("shift start\n22:00", "01:00", 1500)]
    [InlineData("shift start\n20:00", "08:00", 480)]
    [InlineData("shift\n14:00-22:00", "01:00", 60)]
    public void A_stop_that_opens_in_the_night_and_never_closes_waits_for_it(string fleet, string opens, double expected)
    {
        var data = Day.Read($"id,x,y,opens\nd,0,0,04:00\na,1,1,{opens}", fleet);

        Assert.Equal([240, expected], data.Opens);
        Assert.Equal(expected > 1440, data.AllWarnings().Contains("next day's: 'a'", StringComparison.Ordinal));
    }

    [Fact]
    public void A_json_problem_has_nights_and_warnings_too()
    {
        var data = Day.Read("""
            {"depots": [{"id": "d", "latitude": 1, "longitude": 1, "opens": "19:00", "closes": "04:00"}],
             "stops": [{"id": "a", "latitude": 1, "longitude": 1.1, "opens": "00:30", "closes": "01:00", "demand": 1}]}
            """);

        Assert.Equal(("1140-1680", "1470-1500"), (data.WindowsOf(0), data.WindowsOf(1)));
        Assert.Contains("driven at 50 km/h", data.AllWarnings());
        Assert.Contains("Nothing limits a vehicle's load", data.AllWarnings());
    }

    [Theory]
    [InlineData("Liefertag,window", "3.2.2032,8:00-9:00", "4.2.2032,8:00-9:00", "name\nvan", "has several dates")]
    [InlineData("Delivery day", "Monday", "Friday", "name\nvan", "has several dates: 'Monday', 'Friday'.")]
    [InlineData("closes", "2032-02-30 09:00", "", "name\nvan", "whose date does not exist")]
    [InlineData("closes", "2032-02-03T09:00Z", "2032-02-03T09:00+01:00", "name\nvan", "Write all in local time")]
    [InlineData("closes", "2032-02-03 09:00", "", "shift\n2032-02-09 06:00-14:00", "another day, 2032-02-09, than")]
    [InlineData("Date", "2032-02-03", "2032-02-03", "name,date\nvan,2032-02-02", "another day, 2032-02-02, than")]
    [InlineData("opens,closes", "32400,36000", "36000,54000", "name\nvan",
        "--column opens:s=opens --column closes:s=closes")]
    [InlineData("service", "1200", "1800", "name\nvan", "--column service:s=service")]
    public void Doubtful_days_and_units_are_refused(
        string headings, string first, string second, string fleet, string message) =>
        Assert.Contains(message, Day.Refusal($"id,lat,lon,{headings}\nd,1,1\na,1,1.1,{first}\nb,1,1.2,{second}", fleet));

    [Theory]
    [InlineData("id,x,y,closes\nd,0,0,2032-02-03 09:00\na,1,1,2032-02-05 09:00",
        "several days, from 2032-02-03 to 2032-02-05")]
    [InlineData("id,lat,lon,service\nd,1,1,\na,1,1.1,240", "If the column holds seconds")]
    [InlineData("id,x,y\nd,-3.7038,40.4168\na,-0.3763,39.4699\nb,-5.9845,37.3891",
        "--column longitude=x --column latitude=y")]
    [InlineData("id,x,y\nd,35.68,139.69\na,34.69,135.5\nb,35.18,136.91", "--column longitude=y --column latitude=x")]
    [InlineData("id,x,y,demand,weight\nd,0,0,,\na,1,1,2,30", "The column 'weight' is not used in planning.")]
    public void What_may_be_misread_is_a_warning(string sheet, string warning) =>
        Assert.Contains(warning, Day.Read(sheet).AllWarnings());

    [Fact]
    public void A_plain_sheet_has_no_warning() => Assert.Empty(Day.Read(
        "id,x,y,demand,note\nd,20,20,0,\na,31.5,12,2,ring\nb,8,40,1,", null, new ReadOptions { Capacity = 5 }).Warnings);

    [Theory]
    [InlineData("Tiempo de servicio (seg)", "150")]
    [InlineData("Service (in seconds)", "150")]
    [InlineData("Seconds on site", "150")]
    [InlineData("Service", "150 Sek.")]
    [InlineData("Service", "PT2M30S")]
    public void A_unit_stands_in_the_heading_or_the_cell(string heading, string cell) =>
        Assert.Equal(2.5, Day.Read($"id,lat,lon,{heading}\nd,1,1,\na,1,1.1,{cell}").Service[1]);
}
