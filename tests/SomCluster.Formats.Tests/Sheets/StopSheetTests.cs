using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Tests;

public class StopSheetTests
{
    private const double None = double.PositiveInfinity;

    [Theory]
    [InlineData("name,street\na,High St", "line 1: No headings name the coordinates: there is 'name', 'street'.")]
    [InlineData("1,0,0\n2,3,4", "line 1: No headings name the coordinates")]
    [InlineData("id,x,y\n", "line 1: There are no rows below the headings")]
    [InlineData("id,x,y\nd,0,0\n\na,,4", "line 4: The column 'x' is blank, and every row needs its coordinates.")]
    [InlineData("id,x,y\r\n\"d\r\ne\",0,0\r\na,1O,4", "line 4: The column 'x' has '1O', where a number is expected.")]
    [InlineData("id,x,y\r\n\r\nd,0,0\ra,?,4\r\n", "line 4: The column 'x' has '?'")]
    [InlineData("id,x,y\nd,0,0\na,NaN,4", "line 3: The column 'x' has 'NaN'")]
    [InlineData("id,x,y\nd,0,0\na,1e999,4", "line 3: The column 'x' has '1e999', which is beyond the limit")]
    [InlineData("id,x,y\nd,0,0\na,1,4\na,2,2", "line 4: The column 'id' has 'a', an id that line 3 has too.")]
    [InlineData("id,x,y\nd,0,0\n,1,4", "line 3: The column 'id' is blank")]
    [InlineData("id,x,y\nd,0,0\na,1,5,4,5", "line 3: The line has 5 cells, but there are 3 headings.")]
    [InlineData("id,x,y,note\nd,0,0,\"ring\na,1,5,\nb,2,2,", "line 2: A cell opens with a quote that is not closed")]
    [InlineData("id,x,y,note\nd,0,0,\"ring\na,1,5,\"back\"\nb,2,2,", "line 2: A cell opens with a quote")]
    [InlineData("id,x,y,demand\nd,0,0,0\na,1,4,-2", "line 3: The column 'demand' has '-2', which must be 0 or more.")]
    [InlineData("id,x,y,demand\nd,0,0,0\na,1,4,#N/A", "line 3: The column 'demand' has '#N/A'")]
    [InlineData("id,x,y,demand\nd,0,0,0\na,1,4,\"1,234\"", "'1,234', which may be 1.234 or 1234.")]
    [InlineData("id;x;y;demand\nd;0;0;0\na;1;4;1.234", "'1.234', which may be 1.234 or 1234.")]
    [InlineData("id,x,y,weight\nd,0,0,1 kg\na,1,4,2 pallets", "'2 pallets', whose unit is pallets and not kg.")]
    [InlineData("id,x,y,demand,Demand\nd,0,0,0,0", "The columns 'demand' and 'Demand' give the same load.")]
    [InlineData("id,x,y,due,closes\nd,0,0,9,9", "The columns 'closes' and 'due' mean the same.")]
    [InlineData("id,x,y,window,closes\nd,0,0,1-9,9", "The columns 'window' and 'closes' both give the window.")]
    [InlineData("id,x,y,window\nd,0,0,8:00-9:00 / 14:00-15:00", "line 2: The depot has several windows")]
    [InlineData("id,x,y,depot\nd,0,0,yes\na,1,4,North", "line 3: The column 'depot' has 'North', where yes or no")]
    [InlineData("id,lat,lon\nd,151.2,-33.8", "but a latitude is from -90 to 90. Are the columns swapped?")]
    [InlineData("id,lat,lon\nd,45761,4.8", "Has it lost its decimal mark?")]
    [InlineData("id,lat,lon\nd,45.7 E,4.8", "where a latitude in degrees is expected.")]
    [InlineData("id,lat,lon,opens,closes\nd,1,1,9:00,5:00", "so the window ends before it begins.")]
    [InlineData("id,lat,lon,opens,closes\nd,1,1,8,17", "'17', which may be a time of day or minutes.")]
    [InlineData("id,lat,lon,opens,closes\nd,1,1,8,17:00", "'8', which may be a time of day or minutes.")]
    [InlineData("id,lat,lon,opens,closes\nd,1,1,830,1700", "'1700', which may be a time of day or minutes.")]
    [InlineData("id,lat,lon,closes\nd,1,1,8:75", "'8:75', where a time is expected")]
    [InlineData("id,lat,lon,closes\nd,1,1,13:00 PM", "'13:00 PM', where a time is expected")]
    public void A_wrong_or_ambiguous_sheet_is_refused_with_its_cause(string sheet, string message)
    {
        var refusal = Texts.Refusal(sheet);

        Assert.StartsWith("in.txt, line ", refusal);
        Assert.Contains(message, refusal);
    }

    [Theory]
    [InlineData("id;x;y;demand\nd;0;0;0\na;1;4;1,234", 1.234)]
    [InlineData("id;x;y;demand\nd;0;0,5;0\na;1;4;1.234", 1234)]
    [InlineData("id,x,y,demand\nd,0,0.5,0\na,1,4,\"1,234\"", 1234)]
    [InlineData("id;x;y;demand\nd;0;0.5;0\na;1;4;1.234", 1.234)]
    public void Other_numbers_settle_an_ambiguous_one_and_the_log_says_so(string sheet, double demand)
    {
        var reading = Texts.Reading(sheet);

        Assert.Equal(demand, reading.Problem.Demand(1));
        Assert.Contains(reading.Notices, notice => notice.Contains($"on line 3 is read as {demand},"));
    }

    [Theory]
    [InlineData("opens,closes", "480,720", 480, 720)]
    [InlineData("opens (h),closes (h)", "8.5,17", 510, 1020)]
    [InlineData("opens (min),closes (min)", "8,17", 8, 17)]
    [InlineData("opens,closes", "0.354166666666667,0.5", 510, 720)]
    [InlineData("opens,closes", "12:15 AM,noon", 15, 720)]
    [InlineData("opens,closes", "22:00,26:00", 1320, 1560)]
    [InlineData("opens,closes", "18:00,00:00", 1080, 1440)]
    [InlineData("opens,closes", "9:00,", 540, None)]
    [InlineData("window", "8 am to 1 pm", 480, 780)]
    [InlineData("window", "1:00-3:00 PM", 780, 900)]
    [InlineData("window", "11-1pm", 660, 780)]
    [InlineData("window", "before 10:00", 0, 600)]
    [InlineData("window", "After 2 pm", 840, None)]
    [InlineData("window", "from 9:00 to 10:00", 540, 600)]
    [InlineData("Due date,Latest arrival time", "04/03/2031,9:00", 0, 540)]
    [InlineData("To,Ship To Address,window", "12 High St,1 Dock Rd,9-11am", 540, 660)]
    [InlineData("window", "any time", 0, None)]
    public void A_window_becomes_minutes(string headings, string cells, double opens, double closes)
    {
        var problem = Texts.Read($"id,lat,lon,{headings}\nd,1,1,{cells}");

        Assert.Equal((opens, closes), (problem.Opens(0), problem.Closes(0)));
    }

    [Fact]
    public void On_a_plane_times_are_the_numbers_that_they_are()
    {
        var problem = Texts.Read("id,x,y,opens,closes\nd,0,0,0,20\na,3,4,0.5,8");

        Assert.Equal((0.5, 8, 5), (problem.Opens(1), problem.Closes(1), problem.TravelTime(0, 1)));
        Assert.False(problem.Data.ClockTimes);
    }

    [Fact]
    public void A_degree_across_the_date_line_is_111_kilometres_at_the_given_speed()
    {
        var problem = Texts.Read("id,lat,lon\nd,0,179.5\na,0,-179.5", new ReadOptions { Speed = 30 });

        Assert.Equal(111.195, problem.Distance(0, 1), 0.001);
        Assert.Equal(222.39, problem.TravelTime(0, 1), 0.001);
    }

    [Theory]
    [InlineData("depot", "", "x", null, "d a")]
    [InlineData("Is depot", "FALSE", "TRUE", null, "d a")]
    [InlineData("type", "shop", "Dépôt", null, "d a")]
    [InlineData("type", "shop", "shop", null, "a d")]
    [InlineData("note", "", "", "d", "d a")]
    public void The_depot_comes_from_a_column_an_option_or_the_first_row(
        string heading, string first, string second, string? option, string ids)
    {
        var problem = Texts.Read($"id,x,y,{heading}\na,3,4,{first}\nd,0,0,{second}", new ReadOptions { Depot = option });

        Assert.Equal((ids, 1), (string.Join(' ', problem.Data.Ids), problem.DepotCount));
    }

    [Fact]
    public void The_first_row_keeps_its_demand_when_the_option_names_another_depot() =>
        Assert.Equal(7, Texts.Read("id,x,y,demand\na,3,4,7\nd,0,0,", new ReadOptions { Depot = "d" }).Demand(1));

    [Fact]
    public void A_depot_that_no_row_has_is_refused() => Assert.Contains(
        "--depot names 'z', but no row has that id.", Texts.Refusal("id,x,y\na,3,4", new ReadOptions { Depot = "z" }));

    [Fact]
    public void Every_number_is_read_as_the_runtime_parses_it()
    {
        var random = new Random(3);
        var cells = Enumerable.Range(0, 20_000)
            .Select(index => ((random.NextDouble() - 0.5) * Math.Pow(10, index % 11)).ToString($"F{index % 13}", null));

        Assert.All(cells, cell => Assert.Equal(double.Parse(cell, null), NumberText.Of(cell)?.Value));
    }

    [Fact]
    public void Each_of_several_depots_gets_vehicles()
    {
        var problem = Texts.Read("id,x,y,depot\na,3,4,\nn,0,9,yes\ns,0,0,yes");

        Assert.Equal(["n", "s", "a"], problem.Data.Ids);
        Assert.Equal([("n", 0), ("s", 1)], problem.Fleet.Select(type => (type.Name, type.Start)));
    }

    [Theory]
    [InlineData("Volume (m³),Weight_kg", "weight (kg)|volume (m3)", "")]
    [InlineData("demand frozen,demand chilled", "chilled|frozen", "")]
    [InlineData("load1,load2", "load 1|load 2", "")]
    [InlineData("demand,weight", "load", "weight")]
    [InlineData("Amount,No. of pallets", "pallets", "Amount")]
    [InlineData("Load number,kg", "weight (kg)", "Load number")]
    public void Loads_are_told_from_other_numbers(string headings, string loads, string carried)
    {
        var data = Texts.Read($"id,x,y,{headings}\nd,0,0,0,0\na,3,4,1,2").Data;

        Assert.Equal((loads, carried), (string.Join('|', data.LoadNames), string.Join('|', data.CarriedNames)));
    }

    [Fact]
    public void A_blank_penalty_means_that_the_stop_must_be_served() =>
        Assert.Equal([None, 40, None], Texts.Read("id,x,y,penalty\nd,0,0,\na,3,4,€40\nb,1,1,").Data.Penalties);

    [Theory]
    [InlineData("name,x,y\nd,0,0\nMill,1,1\nMill,2,2", "d|Mill|Mill (2)", "A name that repeats is another stop")]
    [InlineData("order no,name,x,y\n,Yard,0,0\n007,Mill,1,1", "Yard|007", "A row with no id goes by its name")]
    [InlineData("name,no,x,y\nYard,4,0,0\nMill,4,1,1", "Yard|Mill", "not used in planning: 'no'")]
    [InlineData("x,y\n0,0\n1,1", "1|2", "the rows are numbered from 1")]
    [InlineData("name,x,y\nd,1,1\nTotal,5,7", "d|Total", "Read 2 rows")]
    [InlineData("id,x,y,note\nd,0,0,\na,1,1,12\" pizza\nb,2,2,\"Chez\" nous", "d|a|b", "Read 3 rows")]
    [InlineData("id,x,y,demand\nd,0,0,\na,1,1,", "d|a", "A blank in the column 'demand' counts as 0: line 3.")]
    [InlineData("id,x,y,closes\nd,0,0,9\na,1,1", "d|a", "the last ones count as blank: line 3.")]
    [InlineData("id,x,y\na,0,0\nDepot,1,1", "a|Depot", "So 'Depot' is a stop, unless you pass --depot Depot.")]
    [InlineData("id,x,y\nd,4.81,45.7\na,4.82,45.8\nb,4.9,45.75", "d|a|b", "If they are degrees")]
    [InlineData("id,lat,lon\nd,45,4\na,45.1,4\nb,45,4.1\nc,45.1,4.1\ne,0,0", "d|a|b|c|e", "coordinates: 'e' (0, 0).")]
    public void What_is_assumed_is_said(string sheet, string ids, string notice)
    {
        var reading = Texts.Reading(sheet);

        Assert.Equal(ids, string.Join('|', reading.Problem.Data.Ids));
        Assert.Contains(notice, string.Join('\n', reading.Notices));
    }

    [Fact]
    public void Unnamed_and_like_named_columns_are_carried_under_names_of_their_own() => Assert.Equal(
        ["note", "note (2)", "column F"], Texts.Read("id,x,y,note,note,\nd,0,0,a,b,c").Data.CarriedNames);

    [Theory]
    [InlineData("8 - 12 Uhr", 480)]
    [InlineData("8.30-12.00 Uhr", 510)]
    [InlineData("8-12h", 480)]
    public void The_word_after_a_window_serves_both_its_ends(string window, double opens)
    {
        var problem = Texts.Read($"id,lat,lon,window\nd,52.5,13.4,\na,52.6,13.5,{window}");

        Assert.Equal((opens, 720), (problem.Opens(1), problem.Closes(1)));
    }

    [Theory]
    [InlineData("crates", "#N/A")]
    [InlineData("service", "#REF!")]
    [InlineData("until", "#NAME?")]
    public void A_column_of_failed_formulas_is_refused_and_not_just_carried(string heading, string cell) =>
        Assert.Contains($"'{heading}' has '{cell}'", Texts.Refusal($"id,x,y,{heading}\nd,0,0,\na,1,1,{cell}"));

    [Fact]
    public void More_rows_than_the_limit_are_refused() => Assert.Contains(
        "the limit is 1,000,000 stops", Texts.Refusal("x,y\n" + string.Concat(Enumerable.Repeat("1,1\n", 1_020_000))));
}
